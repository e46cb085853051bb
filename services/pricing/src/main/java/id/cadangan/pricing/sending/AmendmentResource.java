package id.cadangan.pricing.sending;

import id.cadangan.contracts.answers.Preview;
import id.cadangan.contracts.documents.AmendmentRequest;
import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.intake.Attempts;
import id.cadangan.pricing.intake.IntakeProgress;
import id.cadangan.pricing.intake.PolicyEventSender;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.pricing.lifecycle.RejectionCode;
import id.cadangan.pricing.previews.Previews;
import id.cadangan.pricing.previews.Trial;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Problem;
import id.cadangan.service.http.Query;
import id.cadangan.service.log.Publisher;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Amends one policy for a person, who need not know its revisions. */
@Path("/api/v1/amendments")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.PRODUCER)
public class AmendmentResource {

    private static final Set<MethodDocument.Type> WITH_PART_YEARS =
            EnumSet.of(MethodDocument.Type.NET_LEVEL, MethodDocument.Type.GROSS_PREMIUM);

    private final StoredPolicies policies;
    private final Catalog catalog;
    private final IntakeProgress intake;
    private final Attempts attempts;
    private final Previews previews;
    private final PolicyEventSender sender;
    private final Publisher publisher;
    private final Caller caller;

    AmendmentResource(
            StoredPolicies policies,
            Catalog catalog,
            IntakeProgress intake,
            Attempts attempts,
            Previews previews,
            PolicyEventSender sender,
            Publisher publisher,
            Caller caller) {
        this.policies = policies;
        this.catalog = catalog;
        this.intake = intake;
        this.attempts = attempts;
        this.previews = previews;
        this.sender = sender;
        this.publisher = publisher;
        this.caller = caller;
    }

    @POST
    public Response post(UriInfo uri, byte[] body) {
        Query query = Query.of(uri, "dryRun", Previews.DATE);
        AmendmentRequest request = Json.read(body, AmendmentRequest.class);
        boolean dryRun = query.flag("dryRun");
        if (!dryRun && (request.reason() == null || request.reason().isBlank())) {
            throw new InvalidInputException("reason", "is required");
        }
        intake.awaitForRequest();
        Trial trial = previews.begin(query.date(Previews.DATE));
        AmendmentPlan plan = AmendmentPlan.of(request, issued(request.policyId()), this::takesPartYears);
        List<PolicyEvent> events = attempts.next(plan.events());
        Preview preview = trial.add(events).result(plan.warnings());
        if (dryRun) {
            return Response.ok(preview).build();
        }
        if (preview.refused() > 0) {
            // Some of the events without the others would leave the policy on terms that nobody asked for.
            throw new InvalidInputException(
                    "", RejectionCode.withoutWaiting(preview.refusals().get(0).message()));
        }
        String author = caller.name();
        publisher.publish(
                events.stream().map(event -> sender.written(event, author)).toList());
        return Response.accepted(preview).build();
    }

    private PolicyRecord issued(String policyId) {
        PolicyRecord record = policies.records(List.of(policyId)).get(policyId);
        if (record == null || !record.isIssued()) {
            throw Problem.notFound("There is no policy " + policyId + " in the book.");
        }
        return record;
    }

    private boolean takesPartYears(PolicyDocument terms) {
        ProductDocument product =
                catalog.products().find(terms.product(), null).orElseThrow().product();
        return WITH_PART_YEARS.contains(product.reserveMethod().type())
                && product.indexLink() == null
                && terms.premiumFrequency() != Frequency.CONTINUOUS;
    }
}
