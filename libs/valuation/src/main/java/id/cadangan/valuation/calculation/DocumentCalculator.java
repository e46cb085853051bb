package id.cadangan.valuation.calculation;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.valuation.Calculator;
import id.cadangan.actuarial.valuation.Step;
import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.Refusals;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.valuation.doubts.ProductDoubts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers calculation requests, by way of the model's {@link Calculator}. It holds no state of its own, so one serves any number of threads. */
public final class DocumentCalculator {
    private static final int PREMIUM_AND_EXPENSE_LEGS = 6;
    private static final int FIGURES_PER_EXPLAINED_LEG = 3;

    private final Lookup<TableDocument> tables;
    private final Lookup<LookupDocument> lookups;
    private final Lookup<ProductDocument> products;
    private final Lookup<Basis> bases;

    public DocumentCalculator(StoredDocuments stored) {
        this.tables = stored.tables();
        this.lookups = stored.lookups();
        this.products = stored.products();
        this.bases = stored.bases();
    }

    /** With no stored lookups. */
    public DocumentCalculator(Lookup<TableDocument> tables, Lookup<ProductDocument> products, Lookup<Basis> bases) {
        this(new StoredDocuments(tables, Lookup.of(Map.of()), products, bases));
    }

    /** For requests that carry their own product and basis. */
    public static DocumentCalculator withTables(Map<String, TableDocument> tables) {
        return new DocumentCalculator(Lookup.of(tables), Lookup.of(Map.of()), Lookup.of(Map.of()));
    }

    /**
     * @param explain adds the working to each reserve
     * @throws InvalidInputException for a name that is not stored, or a contract that the model refuses
     */
    public CalculationAnswer calculate(CalculationRequest request, boolean explain) {
        ProductDocument product = product(request);
        Basis basis = basis(request, product);
        List<MethodDocument> methods =
                request.methods().isEmpty() ? List.of(product.reserveMethod()) : request.methods();
        checkSize(request, methods.size(), product.benefits().size(), explain);
        CalculationAnswer answer = Refusals.under("", () -> {
            var contract = new Contract(
                    Refusals.under("product", () -> product.toModel(this::lookup)),
                    Refusals.under("policy", request.policy()::toModel));
            List<ReserveMethod> chosen =
                    methods.stream().map(MethodDocument::toModel).toList();
            return CalculationAnswer.of(Calculator.of(contract, basis, otherPricingBasis(request, product))
                    .calculate(chosen, Step.valueOf(request.step().name()), request.valuationDate(), explain));
        });
        return answer.withMoreWarnings(Doubt.messages(
                ProductDoubts.ofAttributes(product, request.policy().attributes())));
    }

    /** Null if the product names none, or the calculation is on that very basis. */
    private static @Nullable String otherPricingBasis(CalculationRequest request, ProductDocument product) {
        Reference<BasisDocument> given = request.basis();
        String used = given == null ? product.valuationBasis() : given.name();
        return product.pricingBasis().isEmpty() || product.pricingBasis().equals(used) ? null : product.pricingBasis();
    }

    private static void checkSize(CalculationRequest request, int methods, int benefits, boolean explain) {
        int years = mostYears(request.policy());
        long rows = 1L + (request.step() == CalculationRequest.Step.MONTH ? 12 * years : years);
        long figures =
                methods * rows * (benefits + PREMIUM_AND_EXPENSE_LEGS) * (explain ? FIGURES_PER_EXPLAINED_LEG : 1);
        if (explain && request.valuationDate() != null) {
            // The working behind a reserve at a date is by month, whatever the step.
            figures = Math.max(figures, methods * 12L * years * (benefits + PREMIUM_AND_EXPENSE_LEGS));
        }
        if (figures > Limits.FIGURES_PER_CALCULATION) {
            throw new InvalidInputException(
                    "methods",
                    "would give about " + figures + " figures; the limit is " + Limits.FIGURES_PER_CALCULATION
                            + ". Ask for fewer methods at a time, or for yearly steps");
        }
    }

    private static int mostYears(PolicyDocument policy) {
        Integer months = policy.termMonths();
        return months != null
                ? (months + 11) / 12
                : Objects.requireNonNullElse(
                        policy.termYears(), Objects.requireNonNullElse(policy.termToAge(), Limits.TERM_YEARS));
    }

    private ProductDocument product(CalculationRequest request) {
        Reference<ProductDocument> given = request.product();
        if (given == null) {
            return stored(products, Reference.named(request.policy().product()), "policy.product", "product");
        }
        ProductDocument inline = given.inline();
        return inline != null ? inline : stored(products, given, "product", "product");
    }

    private Basis basis(CalculationRequest request, ProductDocument product) {
        Reference<BasisDocument> given = request.basis();
        if (given == null) {
            if (product.valuationBasis().isEmpty()) {
                throw new InvalidInputException("basis", "is required, as the product names no valuationBasis");
            }
            return stored(bases, Reference.named(product.valuationBasis()), "product.valuationBasis", "basis");
        }
        BasisDocument inline = given.inline();
        return inline != null
                ? Refusals.under("basis", () -> inline.toModel(this::table, this::lookup))
                : stored(bases, given, "basis", "basis");
    }

    private @Nullable TableDocument table(String name) {
        Reference<TableDocument> reference = Reference.named(name);
        TableDocument stored = tables.find(reference.name(), reference.version());
        return stored != null ? stored : BuiltInTables.all().get(name);
    }

    private @Nullable LookupDocument lookup(String name) {
        Reference<LookupDocument> reference = Reference.named(name);
        return lookups.find(reference.name(), reference.version());
    }

    private static <T> T stored(Lookup<T> lookup, Reference<?> reference, String field, String kind) {
        T found = lookup.find(reference.name(), reference.version());
        if (found == null) {
            String version = reference.version() == null ? "" : "version " + reference.version() + " of a ";
            throw new InvalidInputException(
                    field, "there is no " + version + kind + " named \"" + reference.name() + "\"");
        }
        return found;
    }
}
