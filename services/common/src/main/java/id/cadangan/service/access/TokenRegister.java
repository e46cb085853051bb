package id.cadangan.service.access;

import id.cadangan.contracts.events.AccessEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.service.log.UnhandledCaseException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the access topic says. Of two tokens issued under one name at the same moment, the first in the log counts. */
final class TokenRegister {
    private final Set<String> seenHashes = new HashSet<>();
    private final Map<String, NamedToken> byHash = new LinkedHashMap<>();
    private final Map<String, String> hashInUseByName = new HashMap<>();

    synchronized void apply(PlatformEvent event) {
        if (event instanceof AccessEvent.TokenIssued issued) {
            if (seenHashes.add(issued.hash()) && hashInUseByName.putIfAbsent(issued.name(), issued.hash()) == null) {
                byHash.put(
                        issued.hash(),
                        new NamedToken(
                                issued.name(),
                                issued.role(),
                                issued.author(),
                                issued.issuedAt(),
                                null,
                                null,
                                null,
                                issued.expiresAt()));
            }
        } else if (event instanceof AccessEvent.TokenRevoked revoked) {
            if (hashInUseByName.remove(revoked.name(), revoked.hash())) {
                byHash.computeIfPresent(
                        revoked.hash(), (hash, token) -> token.revoked(revoked.revokedAt(), revoked.author()));
            }
        } else if (event instanceof AccessEvent) {
            throw new UnhandledCaseException(event);
        }
    }

    synchronized void forget() {
        seenHashes.clear();
        byHash.clear();
        hashInUseByName.clear();
    }

    /** The token with this hash, revoked or not. */
    synchronized Optional<NamedToken> find(String hash) {
        return Optional.ofNullable(byHash.get(hash));
    }

    /** A token holds its name until it is revoked, also once it has expired: what the log says depends on no clock. */
    synchronized Optional<String> hashInUse(String name) {
        return Optional.ofNullable(hashInUseByName.get(name));
    }

    /** Oldest first, the revoked ones included. */
    synchronized List<NamedToken> all() {
        return List.copyOf(byHash.values());
    }
}
