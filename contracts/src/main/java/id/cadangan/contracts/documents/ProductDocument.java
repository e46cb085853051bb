package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.FormulaOf;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.SinceFormat;
import id.cadangan.contracts.json.Validated;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a policy pays, and how it is priced and reserved. Reading ignores what a GET adds, so that a PUT takes it back.
 *
 * @param name for people; empty if absent
 * @param pricingBasis a stored basis; empty if absent, which only a product inside a calculation may be
 * @param valuationBasis likewise
 * @param premiumPattern what the yearly premium is multiplied by in each policy year, the last entry repeating; empty for 1
 * @param premiumPatternFormula a formula in place of the figures of {@code premiumPattern}
 * @param defaults the attributes of a policy that lacks them
 * @param lookups what the product's formulas may call, by name: each in place, or the name of a stored one
 */
@JsonIgnoreProperties({
    "code",
    "version",
    "storedAt",
    "author",
    "lookupVersions",
    "attributes",
    "warnings",
    "doubts",
    "dryRun",
    "changed",
    "archived",
    "corrects",
    "reason",
    "policies",
    "preview"
})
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
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String valuationBasis,

        @SinceFormat(2)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        List<Double> premiumPattern,

        @SinceFormat(2) @FormulaOf("premiumPattern") @Nullable
        String premiumPatternFormula,

        @SinceFormat(2)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonDeserialize(contentUsing = NumberOrText.Reader.class)
        Map<String, Object> defaults,

        @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Map<String, Reference<LookupDocument>> lookups)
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
        premiumPattern = Canonical.list(premiumPattern).stream().allMatch(share -> share == 1)
                ? List.of()
                : List.copyOf(premiumPattern);
        defaults = NumberOrText.canonical(defaults);
        lookups = Canonical.sorted(lookups);
    }

    /** A product with level premiums, and no defaults or lookups. */
    public ProductDocument(
            String name,
            String currency,
            Status status,
            AgeBasis ageBasis,
            List<BenefitDocument> benefits,
            @Nullable IndexLink indexLink,
            MethodDocument reserveMethod,
            ReserveFloor reserveFloor,
            String pricingBasis,
            String valuationBasis) {
        this(
                name,
                currency,
                status,
                ageBasis,
                benefits,
                indexLink,
                reserveMethod,
                reserveFloor,
                pricingBasis,
                valuationBasis,
                List.of(),
                null,
                Map.of(),
                Map.of());
    }

    /** As {@link #validate()}, for a product that is to be stored and so must name its bases. */
    public void validateForStorage() {
        var checks = new Checks();
        check(checks);
        boolean sound = checks.errors().isEmpty();
        if (sound
                && (premiumPatternFormula != null || !premiumPattern.isEmpty())
                && !reserveMethod.toModel().type().takesAnyPremiums()) {
            checks.fail(
                    "reserveMethod",
                    reserveMethod.type()
                            + " is defined for level premiums, so it does not go with a premiumPattern; use NET_LEVEL or GROSS_PREMIUM");
        }
        checks.required("pricingBasis", pricingBasis);
        checks.required("valuationBasis", valuationBasis);
        checks.throwIfAny();
    }

    /** The attributes that its formulas name, whether or not it has defaults for them. */
    public List<String> attributeNames() {
        return Formulas.attributes(
                Stream.concat(benefits.stream().map(BenefitDocument::amountFormula), Stream.of(premiumPatternFormula)));
    }

    /** What looks like a slip in its formulas. */
    public List<String> formulaWarnings() {
        return Formulas.warnings(attributeNames(), lookups.keySet());
    }

    /** The stored lookups that it refers to, each as it is written: {@code tariff} or {@code tariff@2}. */
    public Set<String> lookupNames() {
        return Formulas.storedNames(lookups);
    }

    /** @throws InvalidInputException if the model refuses the product, or it refers to a stored lookup */
    public Product toModel() {
        return toModel(name -> null);
    }

    /**
     * The product as the model takes it.
     *
     * @param stored gives the lookup for each of {@link #lookupNames}, or null if there is none
     * @throws InvalidInputException for an unknown lookup, or what the model refuses
     */
    public Product toModel(Function<String, @Nullable LookupDocument> stored) {
        Map<String, LookupTable> called = Formulas.toModel(lookups, stored);
        List<Benefit> legs = new ArrayList<>();
        for (BenefitDocument benefit : benefits) {
            legs.add(Refusals.under("benefits[" + legs.size() + "]", () -> benefit.toModel(called)));
        }
        return Refusals.under(
                "",
                () -> Product.builder()
                        .status(id.cadangan.actuarial.contract.Status.valueOf(status.name()))
                        .ageBasis(id.cadangan.actuarial.contract.AgeBasis.valueOf(ageBasis.name()))
                        .benefits(legs)
                        .premiumPattern(premiumPattern.isEmpty() ? ByYear.of(1) : ByYear.of(premiumPattern))
                        .premiumPatternFormula(Formulas.toModel("premiumPattern", premiumPatternFormula, called))
                        .defaults(NumberOrText.toModel("defaults", defaults))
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
        checks.allBetween("premiumPattern", premiumPattern, 0, Limits.MULTIPLE);
        Formulas.check(checks, "premiumPattern", premiumPatternFormula, !premiumPattern.isEmpty());
        NumberOrText.checkAttributes(checks, "defaults", defaults);
        Formulas.checkLookups(checks, lookups);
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
                .valuationBasis(valuationBasis)
                .premiumPattern(premiumPattern)
                .premiumPatternFormula(premiumPatternFormula)
                .defaults(defaults)
                .lookups(lookups);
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
        private List<Double> premiumPattern = List.of();
        private @Nullable String premiumPatternFormula;
        private Map<String, Object> defaults = Map.of();
        private Map<String, Reference<LookupDocument>> lookups = Map.of();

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

        public Builder premiumPattern(List<Double> value) {
            premiumPattern = value;
            return this;
        }

        public Builder premiumPatternFormula(@Nullable String value) {
            premiumPatternFormula = value;
            return this;
        }

        public Builder defaults(Map<String, Object> value) {
            defaults = value;
            return this;
        }

        public Builder lookups(Map<String, Reference<LookupDocument>> value) {
            lookups = value;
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
                    valuationBasis,
                    premiumPattern,
                    premiumPatternFormula,
                    defaults,
                    lookups);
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
