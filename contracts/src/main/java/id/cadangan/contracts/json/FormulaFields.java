package id.cadangan.contracts.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes each {@link FormulaOf} under the name of the figures that it stands in for. */
final class FormulaFields {
    private FormulaFields() {}

    static SimpleModule module() {
        return new SimpleModule("formula-fields")
                .setDeserializerModifier(new Reading())
                .setSerializerModifier(new Writing());
    }

    /** The names of a record's formulas, by the names of their figures. */
    static Map<String, String> of(Class<?> type) {
        Map<String, String> formulas = new HashMap<>();
        for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            FormulaOf figures = component.getAnnotation(FormulaOf.class);
            if (figures != null) {
                formulas.put(figures.value(), component.getName());
            }
        }
        return formulas;
    }

    private static final class Reading extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> plain) {
            Map<String, String> formulas = of(bean.getBeanClass());
            return formulas.isEmpty() ? plain : new Reader(plain, formulas);
        }
    }

    /** Hands the record's own reader the same object, with each field that holds a text under its formula's name. */
    private static final class Reader extends DelegatingDeserializer {
        private static final long serialVersionUID = 1L;

        private final transient Map<String, String> formulas;

        Reader(JsonDeserializer<?> plain, Map<String, String> formulas) {
            super(plain);
            this.formulas = formulas;
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> plain) {
            return new Reader(plain, formulas);
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!parser.isExpectedStartObjectToken()) {
                return super.deserialize(parser, context);
            }
            TokenBuffer renamed = context.bufferForInputBuffering(parser);
            renamed.writeStartObject();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                boolean text = parser.nextToken() == JsonToken.VALUE_STRING;
                if (formulas.containsValue(name)) {
                    throw UnrecognizedPropertyException.from(
                            parser, handledType(), name, new ArrayList<>(formulas.keySet()));
                }
                renamed.writeFieldName(text ? formulas.getOrDefault(name, name) : name);
                renamed.copyCurrentStructure(parser);
            }
            renamed.writeEndObject();
            try (JsonParser again = renamed.asParserOnFirstToken()) {
                return super.deserialize(again, context);
            }
        }
    }

    private static final class Writing extends BeanSerializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public List<BeanPropertyWriter> orderProperties(
                SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
            List<BeanPropertyWriter> merged = new ArrayList<>(properties);
            of(bean.getBeanClass()).forEach((figures, formula) -> {
                BeanPropertyWriter text = merged.remove(placeOf(formula, merged));
                int place = placeOf(figures, merged);
                merged.set(place, new Writer(merged.get(place), text));
            });
            return merged;
        }

        private static int placeOf(String name, List<BeanPropertyWriter> properties) {
            return properties.stream().map(BeanPropertyWriter::getName).toList().indexOf(name);
        }
    }

    private static final class Writer extends BeanPropertyWriter {
        private static final long serialVersionUID = 1L;

        private final BeanPropertyWriter formula;

        Writer(BeanPropertyWriter figures, BeanPropertyWriter formula) {
            super(figures);
            this.formula = formula;
        }

        @Override
        public void serializeAsField(Object record, JsonGenerator out, SerializerProvider provider) throws Exception {
            if (formula.get(record) instanceof String text) {
                out.writeStringField(getName(), text);
            } else {
                super.serializeAsField(record, out, provider);
            }
        }
    }
}
