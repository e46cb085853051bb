package id.cadangan.service.work;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.PlatformService;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Backoff;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.TopicRegister;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.Refusals;
import id.cadangan.service.topics.Topics;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Starts and stops a service's work on the log, waiting for Kafka and PostgreSQL for as long as it takes. */
@Singleton
public class Service {
    private static final Logger LOG = Logger.getLogger(Service.class);
    private static final String PREPARING = "prepare the database";
    private static final String KEEPING_IN_STEP = "keep the database and Kafka in step";
    private static final Duration BETWEEN_CHORES = Duration.ofSeconds(1);
    private static final Duration BETWEEN_SURVEYS = Duration.ofSeconds(5);
    /** Rights that were only just granted may take a moment to reach every broker. */
    private static final Duration PATIENCE_WITH_REFUSAL = Duration.ofSeconds(10);

    private final String name;
    private final KafkaClients clients;
    private final Topics topics;
    private final TopicRegister register;
    private final Recovery recovery;
    private final Checkpoints checkpoints;
    private final Outbox outbox;
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final Map<String, Fault> failing = new ConcurrentSkipListMap<>();
    private volatile boolean prepared;
    private volatile boolean subscribed;

    Service(
            @ConfigProperty(name = "quarkus.application.name") String name,
            KafkaClients clients,
            Topics topics,
            TopicRegister register,
            Recovery recovery,
            Checkpoints checkpoints,
            Outbox outbox) {
        this.name = name;
        this.clients = clients;
        this.topics = topics;
        this.register = register;
        this.recovery = recovery;
        this.checkpoints = checkpoints;
        this.outbox = outbox;
    }

    /** The consumer group in which a service reads a topic. */
    public static String groupOf(String service, Topic topic) {
        return topic.topicName() + "." + service;
    }

    /** {@code /status} goes by the list: it would overlook a subscriber that is not there, and wait for ever for one too many. */
    static void requireListed(String service, List<Topic> subscribed) {
        List<Topic> listed = PlatformService.named(service)
                .orElseThrow(() -> new IllegalStateException("PlatformService has no service named " + service))
                .subscriptions();
        List<Topic> found = subscribed.stream().sorted().toList();
        if (!found.equals(listed)) {
            throw new IllegalStateException(
                    service + " has subscribers to " + found + ", but Topic.subscribers() lists it for " + listed
                            + ". Give it one subscriber for each topic that lists it.");
        }
    }

    /** Whether the schema is whole, so that requests may be answered from it. */
    public boolean isPrepared() {
        return prepared;
    }

    /** Whether every subscriber has also joined its group. */
    public boolean isStarted() {
        return prepared && subscribed && subscriptions.stream().allMatch(Subscription::isStarted);
    }

    /** What keeps the schema from being prepared until an operator acts. The service stays up to say so. */
    public Optional<Fault> obstacle() {
        return Optional.ofNullable(failing.get(PREPARING))
                .filter(fault -> !fault.kind().mayPass() && fault.kind() != Fault.Kind.KAFKA_REFUSED);
    }

    /** False once a thread has died, which only a restart mends. */
    public boolean isAlive() {
        return threads.stream().allMatch(Thread::isAlive)
                && subscriptions.stream().allMatch(Subscription::isAlive);
    }

    public int stuckPartitions() {
        return subscriptions.stream()
                .mapToInt(subscription -> subscription.troubles().size())
                .sum();
    }

    /** Why some of this instance's work is not getting on; empty when all is well. */
    public List<Fault> troubles() {
        return Stream.concat(
                        failing.values().stream(),
                        subscriptions.stream().flatMap(subscription -> oneOfEachKind(subscription.troubles())))
                .distinct()
                .toList();
    }

    /** The partitions of a topic tend to fail alike, and one of them says enough. */
    private static Stream<Fault> oneOfEachKind(List<Fault> faults) {
        return faults.stream()
                .collect(Collectors.toMap(
                        Fault::kind, fault -> fault, BinaryOperator.minBy(Comparator.comparing(Fault::message))))
                .values()
                .stream();
    }

    void start(
            @Observes StartupEvent event,
            Instance<Preparation> preparations,
            Instance<Subscriber> subscribers,
            Instance<Chore> chores) {
        requireListed(name, subscribers.stream().map(Subscriber::topic).toList());
        spawn("outbox", () -> {
            Runnable recover = () -> recovery.run(
                    preparations.stream().toList(),
                    subscribers.stream().map(Subscriber::topic).toList());
            prepare(recover);
            for (Subscriber subscriber : subscribers) {
                subscriptions.add(new Subscription(
                        subscriber,
                        clients.follower(subscriber.topic(), groupOf(name, subscriber.topic())),
                        topics,
                        register,
                        checkpoints,
                        outbox));
            }
            subscribed = true;
            spawn("topics", () -> repeat("check the topics", BETWEEN_SURVEYS, this::checkTopics));
            for (Chore chore : chores) {
                String title = chore.getClass().getSimpleName();
                spawn(title, () -> repeat("run " + title, BETWEEN_CHORES, chore::run));
            }
            repeat(KEEPING_IN_STEP, BETWEEN_CHORES, () -> keepInStep(recover));
        });
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        threads.forEach(Thread::interrupt);
        subscriptions.forEach(Subscription::stop);
        for (Subscription subscription : subscriptions) {
            subscription.awaitStop();
        }
    }

    private void checkTopics() {
        topics.survey();
        register.reconcile();
    }

    private void keepInStep(Runnable recover) throws InterruptedException {
        if (recovery.isDue()) {
            LOG.warn("The database lacks some of what this service has published");
            failing.remove(KEEPING_IN_STEP);
            prepare(recover);
        }
        subscriptions.forEach(Subscription::review);
        outbox.flush();
        outbox.report();
    }

    private void prepare(Runnable recover) throws InterruptedException {
        prepared = false;
        Backoff backoff = new Backoff(LOG, PREPARING);
        Instant giveUp = Instant.now().plus(PATIENCE_WITH_REFUSAL);
        while (!attempt(PREPARING, recover::run, backoff)) {
            Fault fault = Objects.requireNonNull(failing.get(PREPARING));
            if (!subscribed
                    && fault.kind() == Fault.Kind.KAFKA_REFUSED
                    && Instant.now().isAfter(giveUp)) {
                // A service that Kafka turns away may have no other way to be heard.
                LOG.errorf("Cannot start. %s", fault.message());
                Quarkus.asyncExit(1);
                throw new InterruptedException();
            }
        }
        prepared = true;
    }

    private void repeat(String work, Duration pause, Task task) throws InterruptedException {
        Backoff backoff = new Backoff(LOG, work);
        while (true) {
            if (attempt(work, task, backoff)) {
                Thread.sleep(pause.toMillis());
            }
        }
    }

    private boolean attempt(String work, Task task, Backoff backoff) throws InterruptedException {
        try {
            task.run();
            failing.remove(work);
            backoff.reset();
            return true;
        } catch (RuntimeException e) {
            failing.put(work, Refusals.faultOf(work, e));
            backoff.after(e);
            return false;
        }
    }

    private interface Task {
        void run() throws InterruptedException;
    }

    private void spawn(String title, Task task) {
        Thread thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (InterruptedException e) {
                        LOG.debugf("Stopped %s", title);
                    }
                },
                title);
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
    }
}
