package id.cadangan.cli.broker;

import id.cadangan.contracts.events.PlatformService;
import id.cadangan.contracts.events.Topic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.metadata.authorizer.StandardAcl;
import org.apache.kafka.metadata.authorizer.StandardAuthorizer;
import org.apache.kafka.server.authorizer.Action;
import org.apache.kafka.server.authorizer.AuthorizableRequestContext;
import org.apache.kafka.server.authorizer.AuthorizationResult;

/**
 * Kafka's own authorizer, with the stack's ACLs built in. They are not stored, so they hold from the first request,
 * and a start with other options leaves none behind. ACLs that the admin stores count beside them.
 */
public final class StackAuthorizer extends StandardAuthorizer {
    static final String LOGIN_REQUIRED = "cadangan.login.required";

    private static final String PLATFORM = "cadangan.";
    private static final String ANY = "*";
    private static final Set<String> OUTSIDERS = Set.of(Guest.USER, KafkaLogin.CLIENT.user());
    /** A topic and a service. No ACL can say that, and one on the prefix would take other people's groups too. */
    private static final Pattern PLATFORM_GROUP = Pattern.compile(Stream.of(PlatformService.values())
            .map(PlatformService::serviceName)
            .collect(Collectors.joining("|", "cadangan\\..+\\.(", ")")));

    private final Map<Uuid, StandardAcl> builtIn = new HashMap<>();

    @Override
    public void configure(Map<String, ?> settings) {
        super.configure(settings);
        for (ResourceType type : List.of(ResourceType.TOPIC, ResourceType.GROUP, ResourceType.TRANSACTIONAL_ID)) {
            allow(KafkaLogin.SERVICES.principal(), AclOperation.ALL, type, PatternType.PREFIXED, PLATFORM);
        }
        allowToProduceAndConsume(KafkaLogin.CLIENT.principal());
        if (!"true".equals(settings.get(LOGIN_REQUIRED))) {
            allowToProduceAndConsume("User:" + Guest.USER);
        }
        loadSnapshot(Map.of());
    }

    @Override
    public void loadSnapshot(Map<Uuid, StandardAcl> stored) {
        Map<Uuid, StandardAcl> all = new HashMap<>(builtIn);
        all.putAll(stored);
        super.loadSnapshot(all);
    }

    @Override
    public List<AuthorizationResult> authorize(AuthorizableRequestContext request, List<Action> actions) {
        String user = request.principal().getName();
        boolean outsider = OUTSIDERS.contains(user);
        if (!outsider && !user.equals(KafkaLogin.SERVICES.user())) {
            // The admin, or a login that the owner has set up in config/kafka.properties.
            return Collections.nCopies(actions.size(), AuthorizationResult.ALLOWED);
        }
        List<AuthorizationResult> results = new ArrayList<>(super.authorize(request, actions));
        for (int i = 0; i < actions.size(); i++) {
            if (outsider && usesPlatformGroup(actions.get(i))) {
                results.set(i, AuthorizationResult.DENIED);
            }
        }
        return results;
    }

    private static boolean usesPlatformGroup(Action action) {
        return action.resourcePattern().resourceType() == ResourceType.GROUP
                && action.operation() != AclOperation.DESCRIBE
                && isPlatformGroup(action.resourcePattern().name());
    }

    static boolean isPlatformGroup(String group) {
        return PLATFORM_GROUP.matcher(group).matches();
    }

    private void allowToProduceAndConsume(String principal) {
        allow(principal, AclOperation.WRITE, ResourceType.TOPIC, PatternType.LITERAL, Topic.POLICY_EVENTS.topicName());
        allow(principal, AclOperation.WRITE, ResourceType.TRANSACTIONAL_ID, PatternType.LITERAL, ANY);
        allow(principal, AclOperation.READ, ResourceType.TOPIC, PatternType.LITERAL, ANY);
        allow(principal, AclOperation.DESCRIBE_CONFIGS, ResourceType.TOPIC, PatternType.LITERAL, ANY);
        allow(principal, AclOperation.READ, ResourceType.GROUP, PatternType.LITERAL, ANY);
    }

    private void allow(String principal, AclOperation operation, ResourceType type, PatternType match, String name) {
        builtIn.put(
                Uuid.randomUuid(),
                new StandardAcl(type, name, match, principal, ANY, operation, AclPermissionType.ALLOW));
    }
}
