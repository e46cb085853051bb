package id.cadangan.service.work;

/** A bean with work to do once Kafka answers, before the service takes requests or records. */
public interface Preparation {
    /**
     * Brings a schema that is empty, or that has gone back in time, up to the topics. Nothing else works on the schema
     * meanwhile. It runs again from the start if it is cut short.
     */
    default void restore() {}

    /** Runs at every start of every instance, and after each {@link #restore}; it is tried again until it returns. */
    default void prepare() {}
}
