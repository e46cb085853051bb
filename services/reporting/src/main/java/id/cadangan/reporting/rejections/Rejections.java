package id.cadangan.reporting.rejections;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.PlatformStatus;
import id.cadangan.contracts.answers.Rejection;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the rejections and the counts. */
@Singleton
public class Rejections {
    private final Database database;

    Rejections(Database database) {
        this.database = database;
    }

    /** Text that sorts by when an event arrived; it is also the cursor of the list. */
    static String arrival(Origin origin) {
        return String.format(
                        Locale.ROOT,
                        "%019d-%05d-%019d",
                        Math.max(0, origin.receivedAt().toEpochMilli()),
                        origin.partition(),
                        origin.offset())
                + (origin.generation() == null ? "" : "-" + origin.generation());
    }

    public PlatformStatus.EventCounts counts() {
        return database.first(
                        """
                select coalesce(sum(applied), 0), coalesce(sum(duplicates), 0), coalesce(sum(rejected), 0),
                       (select count(*) from rejection where waiting) from intake_count""",
                        row -> new PlatformStatus.EventCounts(
                                row.getLong(1) + row.getLong(2) + row.getLong(3),
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                row.getLong(4)))
                .orElseThrow();
    }

    /** Newest first, narrowed by whichever of the first three is given. */
    Page<Rejection> list(
            @Nullable String policyId,
            @Nullable String code,
            @Nullable Boolean waiting,
            @Nullable String after,
            int limit) {
        Map<String, @Nullable Object> conditions = new LinkedHashMap<>();
        conditions.put("policy_id =", policyId);
        conditions.put("code =", code);
        conditions.put("waiting =", waiting);
        conditions.put("arrival <", after);
        conditions.values().removeIf(Objects::isNull);
        String where = conditions.keySet().stream()
                .map(condition -> " and " + condition + " ?")
                .collect(Collectors.joining());
        // A page ends early rather than hold more bytes than a small heap can; its cursor leads on.
        List<Rejection> found = new ArrayList<>();
        List<Boolean> fitted = database.query(
                "select case when sum(octet_length(event)) over (order by arrival desc) - octet_length(event) < "
                        + Limits.BODY_BYTES + " then event end"
                        + " from (select arrival, event from rejection where true" + where
                        + " order by arrival desc limit " + (limit + 1) + ") page order by arrival desc",
                row -> row.getBytes(1) != null
                        && found.add(answer(Json.readStored(row.getBytes(1), IntakeEvent.Rejected.class))),
                conditions.values().toArray());
        int size = Math.min(limit, found.size());
        return new Page<>(
                found.subList(0, size),
                fitted.size() > size ? arrival(found.get(size - 1).origin()) : null);
    }

    private static Rejection answer(IntakeEvent.Rejected event) {
        return new Rejection(
                event.id(),
                event.policyId(),
                event.code(),
                event.message(),
                event.errors(),
                event.waiting(),
                event.origin(),
                event.bytes(),
                new String(event.bytes(), StandardCharsets.UTF_8),
                event.size());
    }
}
