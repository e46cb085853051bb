package id.cadangan.reporting.status;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.TopicAnswer;
import id.cadangan.contracts.documents.Remark;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Spelling;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.AboutThePlatform;
import id.cadangan.service.http.Problem;
import id.cadangan.service.http.Query;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.outbox.TopicRegister;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.topics.TopicCheck;
import id.cadangan.service.topics.TopicFacts;
import id.cadangan.service.topics.Topics;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows the topics as the platform knows them, and takes an operator's word that a loss has been dealt with. */
@Path("/api/v1/topics")
@Produces(MediaType.APPLICATION_JSON)
public class TopicResource {
    private final Topics topics;
    private final TopicRegister register;
    private final TopicReader reader;
    private final Caller caller;

    TopicResource(Topics topics, TopicRegister register, TopicReader reader, Caller caller) {
        this.reader = reader;
        this.topics = topics;
        this.register = register;
        this.caller = caller;
    }

    @GET
    @AboutThePlatform
    @RolesAllowed(Roles.VIEWER)
    public Page<TopicAnswer> list(UriInfo request) {
        Query query = Query.of(request, "limit", "after", "readThrough");
        boolean readThrough = query.flag("readThrough");
        String after = Objects.requireNonNullElse(query.after(), "");
        return Page.of(
                topics.survey().stream()
                        .map(check -> answer(check, readThrough ? gapIn(check) : Optional.empty()))
                        .filter(topic -> topic.name().compareTo(after) > 0)
                        .sorted(Comparator.comparing(TopicAnswer::name))
                        .toList(),
                query.limit(),
                TopicAnswer::name);
    }

    @POST
    @Path("{name}/accept")
    @AboutThePlatform
    @RolesAllowed(Roles.ADMIN)
    public TopicAnswer accept(@PathParam("name") String name, UriInfo request, byte @Nullable [] body) {
        Query.of(request);
        String reason = body == null || body.length == 0
                ? null
                : Json.read(body, Remark.class).reason();
        Topic topic = Topic.named(name)
                .orElseThrow(() -> Problem.notFound("Cadangan has no topic named \"" + name + "\""
                        + Spelling.nearest(
                                        name,
                                        Stream.of(Topic.values())
                                                .map(Topic::topicName)
                                                .toList())
                                .map(nearest -> "; the nearest is \"" + nearest + "\".")
                                .orElse(". GET /api/v1/topics lists them.")));
        return answer(register.accept(topic, caller.name(), reason), Optional.empty());
    }

    private Optional<Fault> gapIn(TopicCheck check) {
        try {
            if (check.topic().holdsTheBook() && check.isWhole()) {
                reader.requireWhole(check.topic());
            }
            return Optional.empty();
        } catch (FaultException e) {
            return Optional.of(e.fault());
        }
    }

    private static TopicAnswer answer(TopicCheck check, Optional<Fault> gap) {
        TopicFacts facts = check.facts();
        return new TopicAnswer(
                check.topic().topicName(),
                facts == null ? null : facts.id(),
                facts == null ? 0 : facts.partitions().size(),
                facts == null ? List.of() : facts.firstOffsets(),
                check.isWhole() && gap.isEmpty(),
                check.topic().neededToRebuild(),
                check.recorded(),
                Stream.concat(gap.stream(), check.faults().stream()).toList());
    }
}
