package id.cadangan.files.lookups;

/** How a lookup lies on a sheet. */
enum LookupLayout {
    /** A column for each key, and then the value. */
    LONG,
    /** The first key down the left, the second across the top, and the values between them. */
    GRID
}
