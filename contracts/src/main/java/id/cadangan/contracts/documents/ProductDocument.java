package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.Validated;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a policy pays, and how it is priced and reserved. Reading ignores what a GET adds, so that a PUT takes it back.
 *
 * @param name for people; empty if absent
 * @param pricingBasis a stored basis; empty if absent, which only a product inside a calculation may be
 * @param valuationBasis likewise
 */
@JsonIgnoreProperties({"code", "version", "storedAt", "author"})
public record ProductDocument(
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String name,
        String currency,
        Status status,
        AgeBasis ageBasis,
        List<BenefitDocument> benefits,
        @Nullable IndexLink indexLink,
        MethodDocument reserveMethod,
        ReserveFloor reserveFloor,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String pricingBasis,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String valuationBasis)
        implements Validated {

    private static final String DEFAULT_CURRENCY = "IDR";
    private static final MethodDocument DEFAULT_METHOD = MethodDocument.of(MethodDocument.Type.NET_LEVEL);

    /** Which lives must be alive for the contract to hold. */
    public enum Status {
        SINGLE,
        JOINT,
        LAST_SURVIVOR
    }

    /** How a birth date becomes an age at issue. */
    public enum AgeBasis {
        LAST_BIRTHDAY,
        NEAREST_BIRTHDAY
    }

    /** The least that the book holds for a policy. */
    public enum ReserveFloor {
        NONE,
        ZERO,
        SURRENDER_VALUE;

        public id.cadangan.actuarial.contract.ReserveFloor toModel() {
            return id.cadangan.actuarial.contract.ReserveFloor.valueOf(name());
        }
    }

    public ProductDocument {
        name = Canonical.text(name);
        currency = Objects.requireNonNullElse(currency, DEFAULT_CURRENCY);
        status = Objects.requireNonNullElse(status, Status.SINGLE);
        ageBasis = Objects.requireNonNullElse(ageBasis, AgeBasis.LAST_BIRTHDAY);
        benefits = Canonical.list(benefits);
        reserveMethod = Objects.requireNonNullElse(reserveMethod, DEFAULT_METHOD);
        reserveFloor = Objects.requireNonNullElse(reserveFloor, ReserveFloor.NONE);
        pricingBasis = Canonical.text(pricingBasis);
        valuationBasis = Canonical.text(valuationBasis);
    }

    /** As {@link #validate()}, for a product that is to be stored and so must name its bases. */
    public void validateForStorage() {
        var checks = new Checks();
        check(checks);
        checks.required("pricingBasis", pricingBasis);
        checks.required("valuationBasis", valuationBasis);
        checks.throwIfAny();
    }

    /** @throws InvalidInputException if the model refuses the product */
    public Product toModel() {
        List<Benefit> legs = new ArrayList<>();
        for (BenefitDocument benefit : benefits) {
            legs.add(Refusals.under("benefits[" + legs.size() + "]", benefit::toModel));
        }
        return Refusals.under(
                "",
                () -> Product.builder()
                        .status(id.cadangan.actuarial.contract.Status.valueOf(status.name()))
                        .ageBasis(id.cadangan.actuarial.contract.AgeBasis.valueOf(ageBasis.name()))
                        .benefits(legs)
                        .indexLink(indexLink == null ? null : Refusals.under("indexLink", indexLink::toModel))
                        .build());
    }

    @Override
    public void check(Checks checks) {
        if (!currency.matches("[A-Z]{3}")) {
            checks.fail("currency", "must be three capital letters, such as IDR");
        }
        if (benefits.isEmpty()) {
            checks.fail("benefits", "needs at least one benefit");
        }
        checks.each("benefits", benefits, Limits.LEGS_PER_PRODUCT);
        for (int i = 0; i < benefits.size(); i++) {
            checkFit(checks, "benefits[" + i + "]", benefits.get(i));
        }
        checks.nested("indexLink", indexLink);
        checks.nested("reserveMethod", reserveMethod);
        checks.name("pricingBasis", pricingBasis);
        checks.name("valuationBasis", valuationBasis);
    }

    private void checkFit(Checks checks, String field, BenefitDocument benefit) {
        if (benefit.indexed() && indexLink == null) {
            checks.fail(field + ".indexed", "needs the product to have an \"indexLink\"");
        }
        if (status == Status.SINGLE && benefit.condition() == BenefitDocument.While.LIFE_2) {
            checks.fail(field + ".while", "cannot be LIFE_2 on a product with one life");
        }
        if (status != Status.SINGLE && benefit.type() == BenefitDocument.Type.DECREMENT) {
            checks.fail(field + ".type", "DECREMENT is for single-life products only, not for two lives");
        }
    }

    /** A builder that needs the benefits. The rest starts as in JSON that leaves it out. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value, for a copy with some parts changed. */
    public Builder toBuilder() {
        return builder()
                .name(name)
                .currency(currency)
                .status(status)
                .ageBasis(ageBasis)
                .benefits(benefits)
                .indexLink(indexLink)
                .reserveMethod(reserveMethod)
                .reserveFloor(reserveFloor)
                .pricingBasis(pricingBasis)
                .valuationBasis(valuationBasis);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private String name = "";
        private String currency = DEFAULT_CURRENCY;
        private Status status = Status.SINGLE;
        private AgeBasis ageBasis = AgeBasis.LAST_BIRTHDAY;
        private @Nullable List<BenefitDocument> benefits;
        private @Nullable IndexLink indexLink;
        private MethodDocument reserveMethod = DEFAULT_METHOD;
        private ReserveFloor reserveFloor = ReserveFloor.NONE;
        private String pricingBasis = "";
        private String valuationBasis = "";

        private Builder() {}

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder currency(String value) {
            currency = value;
            return this;
        }

        public Builder status(Status value) {
            status = value;
            return this;
        }

        public Builder ageBasis(AgeBasis value) {
            ageBasis = value;
            return this;
        }

        public Builder benefits(List<BenefitDocument> value) {
            benefits = value;
            return this;
        }

        public Builder indexLink(@Nullable IndexLink value) {
            indexLink = value;
            return this;
        }

        public Builder reserveMethod(MethodDocument value) {
            reserveMethod = value;
            return this;
        }

        public Builder reserveFloor(ReserveFloor value) {
            reserveFloor = value;
            return this;
        }

        public Builder pricingBasis(String value) {
            pricingBasis = value;
            return this;
        }

        public Builder valuationBasis(String value) {
            valuationBasis = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public ProductDocument build() {
            return new ProductDocument(
                    name,
                    currency,
                    status,
                    ageBasis,
                    Required.part("benefits", benefits),
                    indexLink,
                    reserveMethod,
                    reserveFloor,
                    pricingBasis,
                    valuationBasis);
        }
    }

    /** Point-to-point terms: the share of the index's growth that is paid, a guaranteed floor, and perhaps a cap. */
    public record IndexLink(
            String index,
            Double participation,
            double guaranteeShare,
            double guaranteeRate,
            @Nullable Double capRate) implements Validated {
        id.cadangan.actuarial.contract.IndexLink toModel() {
            return new id.cadangan.actuarial.contract.IndexLink(
                    index, participation, guaranteeShare, guaranteeRate, capRate);
        }

        @Override
        public void check(Checks checks) {
            checks.required("index", index);
            checks.name("index", index);
            checks.required("participation", participation);
            checks.above("participation", participation, 0, Limits.MULTIPLE);
            checks.between("guaranteeShare", guaranteeShare, 0, Limits.MULTIPLE);
            checks.above("guaranteeRate", guaranteeRate, -1, Limits.RATE);
            checks.above("capRate", capRate, -1, Limits.RATE);
        }
    }
}
