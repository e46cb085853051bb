package id.cadangan.pricing.sending;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.pricing.intake.Attempts;
import id.cadangan.pricing.intake.IntakeProgress;
import id.cadangan.pricing.intake.PolicyEventSender;
import id.cadangan.pricing.intake.PostedEvents;
import id.cadangan.pricing.previews.Previews;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.IntStream;

/** Takes policy events over HTTP, all of a request or none. */
@Path("/api/v1/policy-events")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.PRODUCER)
public class PolicyEventResource {
    private final PolicyEventSender sender;
    private final Publisher publisher;
    private final IntakeProgress intake;
    private final Attempts attempts;
    private final Previews previews;
    private final Caller caller;

    @SuppressWarnings("ArrayRecordComponent")
    private record Posted(PolicyEvent event, byte[] bytes) {}

    /** How many events Kafka has kept. What becomes of each shows in the book or among the rejections. */
    public record Receipt(int accepted) {}

    PolicyEventResource(
            PolicyEventSender sender,
            Publisher publisher,
            IntakeProgress intake,
            Attempts attempts,
            Previews previews,
            Caller caller) {
        this.intake = intake;
        this.attempts = attempts;
        this.previews = previews;
        this.sender = sender;
        this.publisher = publisher;
        this.caller = caller;
    }

    @POST
    public Response post(UriInfo request, byte[] body) {
        Query query = Query.of(request, "dryRun", "again", Previews.DATE);
        boolean dryRun = query.flag("dryRun");
        boolean again = query.flag("again");
        List<Posted> posted = PostedEvents.read(body, Posted::new);
        if (dryRun || again) {
            intake.awaitForRequest();
        }
        List<PolicyEvent> asSent = posted.stream().map(Posted::event).toList();
        if (again
                && asSent.stream()
                        .anyMatch(event -> event instanceof PolicyEvent.Amended amended && amended.group() != null)) {
            throw new InvalidInputException(
                    "again",
                    "does not go with an amendment that is one of a group, since the others would not follow; edit the terms anew");
        }
        List<PolicyEvent> events = again ? attempts.next(asSent) : asSent;
        if (dryRun) {
            return Response.ok(previews.begin(query.date(Previews.DATE))
                            .add(events)
                            .result(List.of()))
                    .build();
        }
        String author = caller.name();
        List<Outgoing> records = IntStream.range(0, events.size())
                .mapToObj(place -> again && !events.get(place).equals(asSent.get(place))
                        ? sender.written(events.get(place), author)
                        : sender.posted(events.get(place), posted.get(place).bytes(), author))
                .toList();
        publisher.publish(records);
        return Response.accepted(new Receipt(records.size())).build();
    }
}
