package id.cadangan.files.policies;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyDocument.Life;
import id.cadangan.files.policies.CellType.Evidence;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The field that a column stands for: where an export finds its value, and where a cell's value goes. */
sealed interface ColumnField {
    Evidence evidence();

    /** The value in a policy, or in the life at that place in it; null for an empty cell. */
    @Nullable
    Object valueIn(PolicyDocument policy, int life);

    /** A field of the policy that its own cell decides. */
    static <T> ColumnField ofPolicy(
            CellType<T> type,
            Function<PolicyDocument, @Nullable Object> getter,
            BiConsumer<PolicyDocument.Builder, T> setter) {
        return new OfPolicy(type.evidence(), getter, Reader.of(type, setter));
    }

    /** A field of a life that its own cell decides. */
    static <T> ColumnField ofLife(
            CellType<T> type, Function<Life, @Nullable Object> getter, BiConsumer<Life.Builder, T> setter) {
        return new OfLife(type.evidence(), getter, Reader.of(type, setter));
    }

    /** A field of the policy that {@link RowParser} reads itself, since an option or another cell has a say in it. */
    static ColumnField ofPolicyByParser(Evidence evidence, Function<PolicyDocument, @Nullable Object> getter) {
        return new OfPolicy(evidence, getter, (row, column, policy) -> {});
    }

    /** Likewise for a field of a life. */
    static ColumnField ofLifeByParser(Evidence evidence, Function<Life, @Nullable Object> getter) {
        return new OfLife(evidence, getter, (row, column, life) -> {});
    }

    /** Puts the value of a cell into a builder. An empty or wrong cell leaves the builder as it is. */
    interface Reader<B> {
        void read(RowCells row, PolicyColumn column, B builder);

        private static <B, T> Reader<B> of(CellType<T> type, BiConsumer<B, T> setter) {
            return (row, column, builder) -> {
                T value = type.reader().apply(row, column);
                if (value != null) {
                    setter.accept(builder, value);
                }
            };
        }
    }

    record OfPolicy(
            Evidence evidence, Function<PolicyDocument, @Nullable Object> getter, Reader<PolicyDocument.Builder> reader)
            implements ColumnField {
        @Override
        public @Nullable Object valueIn(PolicyDocument policy, int life) {
            return getter.apply(policy);
        }
    }

    record OfLife(Evidence evidence, Function<Life, @Nullable Object> getter, Reader<Life.Builder> reader)
            implements ColumnField {
        @Override
        public @Nullable Object valueIn(PolicyDocument policy, int life) {
            return life < policy.lives().size() ? getter.apply(policy.lives().get(life)) : null;
        }
    }
}
