package id.cadangan.reporting.sums;

import id.cadangan.contracts.answers.Projection;
import id.cadangan.contracts.events.ProjectedYear;
import id.cadangan.contracts.events.RunDefinition;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shapes the stored run-off into its answer. */
@Singleton
public class Projections {
    private final SumStore sums;

    Projections(SumStore sums) {
        this.sums = sums;
    }

    /** Of the whole book, or of one product. */
    public Projection of(RunDefinition run, Scope scope, @Nullable String currency, @Nullable String product) {
        String chosen = Currencies.choose(currency, Currencies.of(sums.totals(run.id(), scope)));
        List<Projection.OfProduct> products = new ArrayList<>();
        List<ProjectedYear> total = new ArrayList<>();
        sums.projection(run.id(), scope, chosen).forEach((code, years) -> {
            if ((product == null || product.equals(code)) && !years.stream().allMatch(Projections::isZero)) {
                products.add(new Projection.OfProduct(code, endingInOneZero(years)));
                for (ProjectedYear year : years) {
                    if (year.year() == total.size()) {
                        total.add(zero(year.year()));
                    }
                    total.set(year.year(), plus(total.get(year.year()), year));
                }
            }
        });
        return new Projection(run.id(), run.pins().valuationDate(), chosen, endingInOneZero(total), products);
    }

    private static List<ProjectedYear> endingInOneZero(List<ProjectedYear> years) {
        int length = years.size();
        while (length > 0 && isZero(years.get(length - 1))) {
            length--;
        }
        // Adding to zero gives every figure one spelling, however it was reached.
        return Stream.concat(
                        years.subList(0, length).stream().map(year -> plus(zero(year.year()), year)),
                        Stream.of(zero(length)))
                .toList();
    }

    private static boolean isZero(ProjectedYear year) {
        return year.figures().stream().allMatch(figure -> figure.signum() == 0);
    }

    private static ProjectedYear zero(int year) {
        return ProjectedYear.of(year, place -> BigDecimal.valueOf(0, 6));
    }

    private static ProjectedYear plus(ProjectedYear one, ProjectedYear other) {
        List<BigDecimal> these = one.figures();
        List<BigDecimal> those = other.figures();
        return ProjectedYear.of(one.year(), place -> these.get(place).add(those.get(place)));
    }
}
