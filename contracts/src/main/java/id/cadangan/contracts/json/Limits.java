package id.cadangan.contracts.json;

import java.math.BigDecimal;
import java.time.LocalDate;

/** The most that the platform takes. Each is well above real use; past it comes a refusal that names it. */
public final class Limits {
    /** A JSON request body, or a table, curve or price file. */
    public static final int BODY_BYTES = 16 * 1024 * 1024;

    /** A policy file. */
    public static final long FILE_BYTES = 2L * 1024 * 1024 * 1024;

    /** One policy event. */
    public static final int EVENT_BYTES = 64 * 1024;

    /** A retraction, which holds a whole event and a reason. */
    public static final int RETRACTION_BYTES = EVENT_BYTES + 16 * 1024;

    public static final int JSON_DEPTH = 32;

    /** Values, names and brackets in one JSON text, which bounds the memory that reading it takes. */
    public static final int JSON_TOKENS = 500_000;

    /** Characters in a number. */
    public static final int NUMBER_LENGTH = 100;

    /** Characters in any string but a formula, whose limits are the model's. */
    public static final int STRING_LENGTH = 2_000;

    /** Characters in a policy id, an event id or the name of a stored document. */
    public static final int NAME_LENGTH = 128;

    /** Entries in any list of a document: enough for monthly discount factors over 200 years. */
    public static final int LIST_LENGTH = 2_500;

    /** Benefits of one product. */
    public static final int LEGS_PER_PRODUCT = 50;

    /** Decrements, and indices, of one basis. */
    public static final int ENTRIES_PER_BASIS = 100;

    /** Attributes of one policy, and defaults of one product. */
    public static final int ATTRIBUTES = 100;

    /** Characters in a text that is an attribute or the key of a lookup. */
    public static final int TEXT_LENGTH = 256;

    /** Lookups of one product or basis. */
    public static final int LOOKUPS_PER_DOCUMENT = 50;

    /** Rows of one lookup: enough for every entry age and policy year of both sexes, twice over. */
    public static final int LOOKUP_ROWS = 40_000;

    /** The equal policies or members that one policy stands for. */
    public static final int COUNT = 10_000_000;

    public static final int METHODS_PER_CALCULATION = 20;

    /** Methods × rows × legs of one answer, which is built in memory: the other limits together would allow too much. */
    public static final int FIGURES_PER_CALCULATION = 1_000_000;

    public static final int TERM_YEARS = 150;

    public static final int AGE = 150;

    /** A sum assured, a premium, a benefit or an expense of one policy. */
    public static final BigDecimal AMOUNT = BigDecimal.valueOf(1_000_000_000_000_000L);

    /** A multiplier, or a share of the sum assured or of a premium. */
    public static final int MULTIPLE = 1_000;

    /** A yearly rate of interest, inflation or growth: 10 is 1,000%. */
    public static final int RATE = 10;

    public static final LocalDate FIRST_DATE = LocalDate.of(1850, 1, 1);
    public static final LocalDate LAST_DATE = LocalDate.of(2299, 12, 31);

    /** Runs asked for and not yet finished. */
    public static final int QUEUED_RUNS = 100;

    /** A what-if, with the bases that it gives in place. */
    public static final int WHAT_IF_BYTES = 2 * 1024 * 1024;

    /** Stored products. The sums of all of them travel in one record. */
    public static final int PRODUCTS = 750;

    private Limits() {}
}
