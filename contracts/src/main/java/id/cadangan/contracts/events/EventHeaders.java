package id.cadangan.contracts.events;

/** The names of record headers. Those that begin with {@code ce_} are CloudEvents attributes, in binary mode. */
public final class EventHeaders {
    public static final String ID = "ce_id";
    public static final String TYPE = "ce_type";

    /** Above 1 only on a record that an older reader would misread; {@link EventFormat} gives it. */
    public static final String FORMAT_VERSION = "ce_formatversion";

    /** The format of a record that every release reads. The newest that this one reads is {@link EventFormat#newest}. */
    public static final int CURRENT_FORMAT = 1;

    /** On a policy event sent over HTTP: who sent it. */
    public static final String AUTHOR = "ce_author";

    /** On a policy event from a file: the id of the import. */
    public static final String IMPORT = "ce_import";

    /** On a policy event from a file: the number of its row. */
    public static final String ROW = "ce_row";

    private EventHeaders() {}
}
