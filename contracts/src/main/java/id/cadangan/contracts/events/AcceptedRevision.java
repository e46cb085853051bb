package id.cadangan.contracts.events;

import id.cadangan.contracts.json.SinceFormat;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The product version and the premium on which one revision of a policy's terms was accepted.
 *
 * @param pricedOn the basis that gave the premium, as {@code name@version}; absent if it was stated or kept
 */
@SinceFormat(2)
public record AcceptedRevision(
        int revision,
        int productVersion,
        BigDecimal contractPremium,
        @Nullable String pricedOn) {}
