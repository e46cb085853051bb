package id.cadangan.actuarial.internal;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map that starts afresh when it is full. What it holds can always be computed again, to the same bits. */
public final class BoundedCache<K, V> {
    private final Map<K, V> entries;
    private final int capacity;

    private BoundedCache(Map<K, V> entries, int capacity) {
        this.entries = entries;
        this.capacity = capacity;
    }

    public static <K, V> BoundedCache<K, V> byEquality(int capacity) {
        return new BoundedCache<>(new HashMap<>(), capacity);
    }

    public static <K, V> BoundedCache<K, V> byIdentity(int capacity) {
        return new BoundedCache<>(new IdentityHashMap<>(), capacity);
    }

    public @Nullable V get(K key) {
        return entries.get(key);
    }

    public boolean isFull() {
        return entries.size() >= capacity;
    }

    public void clear() {
        entries.clear();
    }

    /** Stores a value, and returns it. */
    public V put(K key, V value) {
        if (isFull()) {
            clear();
        }
        entries.put(key, value);
        return value;
    }
}
