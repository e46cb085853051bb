package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.json.FieldError;
import java.util.List;

/** What the intake decides about one event. */
public sealed interface Decision {
    Kind kind();

    /** The decisions as they are counted. */
    enum Kind {
        APPLIED,
        DUPLICATE,
        REJECTED
    }

    /** It enters the ledger. */
    record Applied(PolicyRecord record, LedgerEvent.Entry entry) implements Decision {
        @Override
        public Kind kind() {
            return Kind.APPLIED;
        }
    }

    /** The policy has it already. */
    record Duplicate() implements Decision {
        @Override
        public Kind kind() {
            return Kind.DUPLICATE;
        }
    }

    /** It is not taken, or not yet. */
    record Rejected(RejectionCode code, List<FieldError> errors) implements Decision {
        public Rejected(RejectionCode code, String field, String message) {
            this(code, List.of(new FieldError(field, message)));
        }

        @Override
        public Kind kind() {
            return Kind.REJECTED;
        }
    }
}
