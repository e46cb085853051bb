package id.cadangan.actuarial.internal.methods;

/**
 * Three factors for each key, side by side in one array, since a book's lookups are bound by cache misses and a map of
 * objects has several for each. It starts afresh when it is full.
 */
final class FactorTable {
    static final int ABSENT = -1;

    private static final int WIDTH = 4;
    private static final int FIRST_SLOTS = 16;
    private static final long EMPTY = 0;

    private final int mostSlots;
    private long[] cells = new long[WIDTH * FIRST_SLOTS];
    private int size;

    /** The number of slots is a power of two, and three quarters of them can be filled. */
    FactorTable(int mostSlots) {
        this.mostSlots = mostSlots;
    }

    /** The place of a key's factors, which holds until the next {@link #put}; or {@link #ABSENT}. */
    int find(long key) {
        int place = placeFor(key);
        return cells[place] == EMPTY ? ABSENT : place;
    }

    double factor(int place, int column) {
        return Double.longBitsToDouble(cells[place + 1 + column]);
    }

    /** Stores a key that is absent and is not zero, and gives its place. */
    int put(long key, double first, double second, double third) {
        int slots = cells.length / WIDTH;
        if (size >= slots / 4 * 3) {
            if (slots < mostSlots) {
                grow();
            } else {
                clear();
            }
        }
        int place = placeFor(key);
        cells[place] = key;
        cells[place + 1] = Double.doubleToRawLongBits(first);
        cells[place + 2] = Double.doubleToRawLongBits(second);
        cells[place + 3] = Double.doubleToRawLongBits(third);
        size++;
        return place;
    }

    void clear() {
        cells = new long[WIDTH * FIRST_SLOTS];
        size = 0;
    }

    private int placeFor(long key) {
        int mask = cells.length - WIDTH;
        int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
        while (cells[place] != key && cells[place] != EMPTY) {
            place = (place + WIDTH) & mask;
        }
        return place;
    }

    private void grow() {
        long[] old = cells;
        cells = new long[2 * old.length];
        for (int place = 0; place < old.length; place += WIDTH) {
            if (old[place] != EMPTY) {
                System.arraycopy(old, place, cells, placeFor(old[place]), WIDTH);
            }
        }
    }
}
