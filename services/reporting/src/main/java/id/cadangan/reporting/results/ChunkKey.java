package id.cadangan.reporting.results;

import java.util.Optional;

/** The chunk of a run's rows that a record's key names. A tombstone has nothing else to go by. */
record ChunkKey(long runId, int partition, int chunk) {
    /** Empty for the key of any other result. */
    static Optional<ChunkKey> parse(String key) {
        String[] parts = key.split("/", -1);
        return parts[0].equals("rows")
                ? Optional.of(
                        new ChunkKey(Long.parseLong(parts[1]), Integer.parseInt(parts[2]), Integer.parseInt(parts[3])))
                : Optional.empty();
    }
}
