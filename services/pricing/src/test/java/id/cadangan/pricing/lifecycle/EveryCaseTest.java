package id.cadangan.pricing.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Terminated.Reason;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.book.Terms;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A field, an event or a choice that is added to the contracts must not be taken for another, or left out. */
class EveryCaseTest {
    private static final Set<String> NOT_PRICED =
            Set.of("policyId", "annualPremium", "indexAtIssue", "count", "deathDate");

    /** The contracts' own tests see to it that these use every field. */
    private static List<PolicyDocument> policies() throws IOException {
        Path file = Path.of("../../contracts/src/test/resources/every-field/policies.json");
        return Stream.of(Json.read(Files.readAllBytes(file), BookedPolicy[].class))
                .map(BookedPolicy::policy)
                .toList();
    }

    @Test
    void aChangeOfAnyFieldButTheNamedOnesIsPricedAgain() throws IOException {
        Map<String, Boolean> repriced = new TreeMap<>();
        for (PolicyDocument one : policies()) {
            for (PolicyDocument other : policies()) {
                for (String field : fieldsOf(PolicyDocument.class)) {
                    PolicyDocument changed = withFieldOf(other, field, one, PolicyDocument.class);
                    repriced.merge(field, !Terms.samePriced(one, changed), Boolean::logicalOr);
                }
                for (String field : fieldsOf(PolicyDocument.Life.class)) {
                    List<PolicyDocument.Life> lives = new ArrayList<>(one.lives());
                    lives.set(0, withFieldOf(other.lives().get(0), field, lives.get(0), PolicyDocument.Life.class));
                    repriced.merge(field, !Terms.samePriced(one, one.withLives(lives)), Boolean::logicalOr);
                }
            }
        }

        assertThat(repriced)
                .isNotEmpty()
                .allSatisfy((field, priced) -> assertThat(priced).as(field).isEqualTo(!NOT_PRICED.contains(field)));
    }

    private static List<String> fieldsOf(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    private static <T> T withFieldOf(T source, String field, T target, Class<T> type) {
        ObjectNode json = Json.mapper().valueToTree(target);
        json.set(field, Json.mapper().valueToTree(source).get(field));
        return Json.readStored(Json.write(json), type);
    }

    @Test
    void everyPolicyEventHasAKind() {
        assertThat(Stream.of(EventKind.values()).<Class<?>>map(EventKind::type))
                .containsExactlyInAnyOrder(PolicyEvent.class.getPermittedSubclasses());
    }

    @Test
    void aRestoreKnowsEveryEventThatItReadsBack() {
        assertThat(LedgerEvent.Entry.class.getPermittedSubclasses())
                .as("Handle a new entry in PolicyRecord.replay, then name it here")
                .containsExactlyInAnyOrder(
                        LedgerEvent.PolicyPriced.class,
                        LedgerEvent.PolicyChanged.class,
                        LedgerEvent.PolicyCorrected.class);
        assertThat(IntakeEvent.class.getPermittedSubclasses())
                .as("Handle a new event in IntakeRestore, then name it here")
                .containsExactlyInAnyOrder(
                        IntakeEvent.Rejected.class, IntakeEvent.Resolved.class, IntakeEvent.Counted.class);
    }

    @Test
    void aRecordKeepsEveryFieldEveryReasonAndTermsOfAnyLength() throws IOException {
        List<PolicyDocument> all = new ArrayList<>(policies());
        all.add(Examples.terms().toBuilder().product("long".repeat(20_000)).build());
        for (PolicyDocument terms : all) {
            List<PolicyEvent> changes = Stream.of(Reason.values())
                    .<PolicyEvent>map(
                            reason -> new PolicyEvent.Terminated(terms.policyId(), terms.issueDate(), reason, null))
                    .toList();
            List<Revision> revisions = List.of(new Revision(1, terms, null));

            PolicyRecord read = PolicyRecordFormat.decode(
                    terms.policyId(), PolicyRecordFormat.encode(new PolicyRecord(revisions, changes)));

            assertThat(read.revisions()).isEqualTo(revisions);
            assertThat(read.changes()).isEqualTo(changes);
        }
    }

    @Test
    void aChangeOrAReasonOfALaterReleaseIsRefused() {
        assertThatThrownBy(() -> PolicyRecordFormat.decode("P", new byte[] {1, 0, 0, 'Z', 0, 0, 0, 0, 0}))
                .hasMessageContaining("newer release");
        assertThatThrownBy(() -> PolicyRecordFormat.decode("P", new byte[] {1, 0, 0, 'T', 0, 0, 0, 0, 99}))
                .hasMessageContaining("newer release");
    }
}
