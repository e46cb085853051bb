package id.cadangan.contracts.documents;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a figure that JSON leaves out as NaN, so that it cannot be taken for zero. */
final class AbsentFigure extends JsonDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return context.readValue(parser, Double.class);
    }

    @Override
    public Double getNullValue(DeserializationContext context) {
        return Double.NaN;
    }

    /** Jackson leaves out a value that its filter is equal to. */
    static final class Filter {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Double figure && figure.isNaN();
        }

        @Override
        public int hashCode() {
            return Double.hashCode(Double.NaN);
        }
    }
}
