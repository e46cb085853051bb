package id.cadangan.contracts.schema;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.documents.InterestDocument;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.PlatformService;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.events.UnknownEvent;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.FormulaOf;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Validated;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Derives the JSON Schema of a package from its records. What users send is closed to unknown fields, as the reader is;
 * what the platform writes is open, so that a later release may add to it.
 */
final class SchemaWriter {
    private static final Set<Class<?>> WITHOUT_SCHEMA =
            Set.of(Reference.class, Page.class, PlatformService.class, Topic.class, UnknownEvent.class);

    private final String subject;

    /** For {@code documents}, {@code events} or {@code answers}. */
    SchemaWriter(String subject) {
        this.subject = subject;
    }

    ObjectNode write() throws IOException, ClassNotFoundException {
        ObjectNode schema = object().put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Cadangan " + subject);
        ObjectNode definitions = schema.putObject("$defs");
        for (Class<?> type : types()) {
            ObjectNode definition = definitions.putObject(name(type));
            describe(definition, Javadoc.of(type).summary());
            definition.setAll(define(type));
        }
        return schema;
    }

    static String name(Class<?> type) {
        return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
    }

    private List<Class<?>> types() throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>(subject.equals("documents") ? List.of(FieldError.class) : List.of());
        try (Stream<Path> files = Files.list(Javadoc.SOURCES.resolve("id/cadangan/contracts/" + subject))) {
            for (Path file :
                    files.filter(path -> !path.endsWith("package-info.java")).toList()) {
                String simpleName = file.getFileName().toString().replace(".java", "");
                types.addAll(List.of(Class.forName("id.cadangan.contracts." + subject + "." + simpleName)
                        .getNestMembers()));
            }
        }
        return types.stream()
                .filter(type -> Modifier.isPublic(type.getModifiers()) && !WITHOUT_SCHEMA.contains(type))
                .filter(type -> type.isRecord() || type.isEnum() || type.isSealed())
                .sorted(Comparator.comparing(SchemaWriter::name))
                .toList();
    }

    private ObjectNode define(Class<?> type) {
        if (type.isEnum()) {
            return object().set("enum", Json.mapper().valueToTree(type.getEnumConstants()));
        }
        if (type.isInterface()) {
            return oneOf(Stream.of(type.getPermittedSubclasses()).map(this::use).toArray(ObjectNode[]::new));
        }
        ObjectNode record = defineRecord(type);
        if (type == MethodDocument.class) {
            return oneOf(use(MethodDocument.Type.class), record);
        }
        if (type == InterestDocument.class) {
            record.withObjectProperty("properties").remove("rate");
            return oneOf(use(double.class), record.put("minProperties", 1).put("maxProperties", 1));
        }
        return record;
    }

    private ObjectNode defineRecord(Class<?> type) {
        ObjectNode schema = typed("object");
        ObjectNode properties = schema.putObject("properties");
        List<String> required = new ArrayList<>();
        String eventType = eventType(type);
        if (eventType != null) {
            properties.putObject("type").put("const", eventType);
            required.add("type");
        }
        addComponents(type, properties, required);
        JsonIgnoreProperties addedByGet = type.getAnnotation(JsonIgnoreProperties.class);
        for (String name : addedByGet == null ? new String[0] : addedByGet.value()) {
            describe(properties.putObject(name).put("readOnly", true), "added to an answer, and ignored by a PUT");
        }
        if (!required.isEmpty()) {
            schema.set("required", Json.mapper().valueToTree(required));
        }
        return Validated.class.isAssignableFrom(type) ? schema.put("additionalProperties", false) : schema;
    }

    private void addComponents(Class<?> type, ObjectNode properties, List<String> required) {
        Javadoc comment = Javadoc.of(type);
        for (RecordComponent component : type.getRecordComponents()) {
            boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (annotation(component, JsonUnwrapped.class).isPresent()) {
                addComponents(component.getType(), properties, nullable ? new ArrayList<>() : required);
                continue;
            }
            FormulaOf figures = component.getAnnotation(FormulaOf.class);
            if (figures != null) {
                addFormula(properties, figures.value());
                continue;
            }
            String name = annotation(component, JsonProperty.class)
                    .map(JsonProperty::value)
                    .filter(given -> !given.isEmpty())
                    .orElse(component.getName());
            JsonInclude.Include included = annotation(component, JsonInclude.class)
                    .map(JsonInclude::value)
                    .orElse(JsonInclude.Include.NON_NULL);
            ObjectNode schema = use(component.getGenericType());
            if (annotation(component, JsonFormat.class).isPresent()) {
                schema = oneOf((ObjectNode) schema.get("items"), schema);
            }
            if (included == JsonInclude.Include.ALWAYS && nullable) {
                schema = oneOf(schema, typed("null"));
            }
            properties.set(name, describe(schema, comment.parameters().getOrDefault(component.getName(), "")));
            boolean alwaysThere = Validated.class.isAssignableFrom(type)
                    ? !nullable && isRefusedWhenAbsent(type, name)
                    : included == JsonInclude.Include.ALWAYS || (!nullable && included == JsonInclude.Include.NON_NULL);
            if (alwaysThere) {
                required.add(name);
            }
        }
    }

    /** A formula is one more form of the field whose figures it stands in for. */
    private static void addFormula(ObjectNode properties, String field) {
        ObjectNode figures = (ObjectNode) properties.get(field);
        JsonNode description = figures.remove("description");
        ObjectNode forms = figures.has("oneOf") ? figures : oneOf(figures);
        forms.withArrayProperty("oneOf").add(describe(typed("string"), "a formula"));
        properties.set(field, describe(forms, description == null ? "" : description.asText()));
    }

    /** Asks the document's own validation, so that the schema cannot disagree with it. */
    private static boolean isRefusedWhenAbsent(Class<?> type, String field) {
        String eventType = eventType(type);
        String bare = eventType == null ? "{}" : "{\"type\":\"" + eventType + "\"}";
        return ((Validated) Json.readStored(bare, type))
                .errors().stream()
                        .anyMatch(error ->
                                error.field().equals(field) && !error.message().startsWith("is required, or"));
    }

    private static String eventType(Class<?> type) {
        if (PlatformEvent.class.isAssignableFrom(type)) {
            return type.getAnnotation(JsonTypeName.class).value();
        }
        return Stream.of(PolicyEvent.class.getAnnotation(JsonSubTypes.class).value())
                .filter(kind -> kind.value() == type)
                .map(JsonSubTypes.Type::name)
                .findAny()
                .orElse(null);
    }

    private ObjectNode use(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type last = arguments[arguments.length - 1];
            boolean scalar = last == Object.class && subject.equals("documents");
            ObjectNode element = scalar ? oneOf(typed("number"), typed("string")) : use(last);
            if (generic.getRawType() == Reference.class) {
                return oneOf(element, use(String.class));
            }
            return generic.getRawType() == Map.class
                    ? typed("object").set("additionalProperties", element)
                    : typed("array").set("items", element);
        }
        Class<?> plain = (Class<?>) type;
        return switch (plain.getSimpleName()) {
            case "String" -> typed("string");
            case "boolean", "Boolean" -> typed("boolean");
            case "int", "Integer", "long", "Long" -> typed("integer");
            case "double", "Double", "BigDecimal" -> typed("number");
            case "LocalDate" -> typed("string").put("format", "date");
            case "Instant" -> typed("string").put("format", "date-time");
            case "byte[]" -> typed("string").put("contentEncoding", "base64");
            case "JsonNode", "Object" -> object();
            default -> plain.isArray() ? typed("array").set("items", use(plain.getComponentType())) : reference(plain);
        };
    }

    private ObjectNode reference(Class<?> type) {
        String home =
                type == FieldError.class ? "documents" : type.getPackageName().replace("id.cadangan.contracts.", "");
        return object().put("$ref", (home.equals(subject) ? "" : home + ".schema.json") + "#/$defs/" + name(type));
    }

    private static <A extends Annotation> Optional<A> annotation(RecordComponent component, Class<A> kind) {
        return Optional.ofNullable(component.getAccessor().getAnnotation(kind));
    }

    private static ObjectNode describe(ObjectNode schema, String text) {
        return text.isEmpty() ? schema : schema.put("description", text);
    }

    private static ObjectNode oneOf(ObjectNode... choices) {
        ObjectNode schema = object();
        schema.putArray("oneOf").addAll(List.of(choices));
        return schema;
    }

    private static ObjectNode typed(String type) {
        return object().put("type", type);
    }

    private static ObjectNode object() {
        return Json.mapper().createObjectNode();
    }
}
