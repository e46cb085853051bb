package id.cadangan.service.topics;

import id.cadangan.contracts.events.Fault;

/** Work cannot go on, for a cause that is known and that the caller or the operator should read. */
public final class FaultException extends LogUnavailableException {
    private static final long serialVersionUID = 1L;

    private final transient Fault fault;

    public FaultException(Fault fault) {
        super(fault.message());
        this.fault = fault;
    }

    public FaultException(Fault fault, Throwable cause) {
        super(fault.message(), cause);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }

    public boolean is(Fault.Kind kind) {
        return fault.kind() == kind;
    }
}
