package id.cadangan.pricing.imports;

/** What a file means for the book. */
public enum ImportMode {
    /** Each row is a policy to issue. */
    ISSUE,
    /** The file is the whole book in force on a date. */
    SNAPSHOT,
    /** Each row mends some fields of a policy in the book. */
    CORRECTIONS
}
