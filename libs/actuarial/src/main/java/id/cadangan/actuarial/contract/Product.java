package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The benefits that the policies of a product share. A new product is a new list of benefits.
 *
 * @param status the condition on the lives
 * @param ageBasis how birth dates become ages
 * @param benefits what is paid
 * @param indexLink the terms of the benefits that are indexed
 */
public record Product(
        Status status,
        AgeBasis ageBasis,
        List<Benefit> benefits,
        @Nullable IndexLink indexLink) {
    /** Refuses benefits that do not fit the status or lack their index link. */
    public Product {
        benefits = List.copyOf(benefits);
        if (benefits.isEmpty()) {
            throw new RefusedException("benefits", "a product needs at least one benefit");
        }
        for (int i = 0; i < benefits.size(); i++) {
            Benefit benefit = benefits.get(i);
            String field = "benefits[" + i + "]";
            if (benefit.indexed() && indexLink == null) {
                throw new RefusedException(field + ".indexed", "an indexed benefit needs the product's indexLink");
            }
            if (benefit.paidWhile() == PaidWhile.LIFE_2 && status == Status.SINGLE) {
                throw new RefusedException(field + ".while", "LIFE_2 needs two lives, but the status is SINGLE");
            }
            if (benefit instanceof Benefit.OnDecrement && status != Status.SINGLE) {
                throw new RefusedException(
                        field + ".cause", "other decrements are for one life, but the status " + status + " has two");
            }
        }
    }

    /** A single-life product, by age last birthday. */
    public static Product of(Benefit... benefits) {
        return builder().benefits(List.of(benefits)).build();
    }

    /** A product on the given status, by age last birthday. */
    public static Product of(Status status, Benefit... benefits) {
        return builder().status(status).benefits(List.of(benefits)).build();
    }

    /** Whether any benefit follows the index. */
    public boolean isIndexed() {
        return benefits.stream().anyMatch(Benefit::indexed);
    }

    /** The surrender value in a policy year, counted from 0. */
    public double surrenderValue(int year, double sumAssured) {
        double value = 0;
        for (Benefit benefit : benefits) {
            if (benefit instanceof Benefit.Surrender) {
                value += benefit.size().at(year, sumAssured);
            }
        }
        return value;
    }

    /** A builder that needs the benefits. It starts with one life, by age last birthday. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value, for a copy with some parts changed. */
    public Builder toBuilder() {
        return builder().status(status).ageBasis(ageBasis).benefits(benefits).indexLink(indexLink);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private Status status = Status.SINGLE;
        private AgeBasis ageBasis = AgeBasis.LAST_BIRTHDAY;
        private @Nullable List<Benefit> benefits;
        private @Nullable IndexLink indexLink;

        private Builder() {}

        public Builder status(Status value) {
            status = value;
            return this;
        }

        public Builder ageBasis(AgeBasis value) {
            ageBasis = value;
            return this;
        }

        public Builder benefits(List<Benefit> value) {
            benefits = value;
            return this;
        }

        public Builder indexLink(@Nullable IndexLink value) {
            indexLink = value;
            return this;
        }

        /** Refuses a required part that is missing, and whatever the constructor refuses. */
        public Product build() {
            return new Product(status, ageBasis, Require.present("benefits", benefits), indexLink);
        }
    }
}
