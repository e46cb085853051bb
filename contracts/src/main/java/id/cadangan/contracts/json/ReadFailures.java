package id.cadangan.contracts.json;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns Jackson's exceptions, which speak of Java classes, into errors that speak of the sender's fields. */
final class ReadFailures {
    private ReadFailures() {}

    static InvalidInputException explain(Exception failure, @Nullable JsonParser parser) {
        String field = failure instanceof JsonMappingException mapping ? path(mapping) : "";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidInputException invalid) {
                return invalid.under(field);
            }
            if (cause instanceof StreamConstraintsException limit) {
                String message = limit.getOriginalMessage().replaceAll(", from `[^`]*`", "");
                return new InvalidInputException(field, "is over a limit: " + message);
            }
            if (cause instanceof StreamReadException syntax) {
                return syntax(syntax, parser);
            }
        }
        if (failure instanceof InvalidTypeIdException type) {
            return new InvalidInputException(FieldError.join(field, "type"), unknownType(type));
        }
        return new InvalidInputException(field, message(failure));
    }

    private static InvalidInputException syntax(StreamReadException failure, @Nullable JsonParser parser) {
        String cause = failure.getOriginalMessage();
        if (cause.startsWith("Duplicate field") && parser != null) {
            return new InvalidInputException(position(parser), "is given twice");
        }
        if (cause.startsWith("Non-standard token") && parser != null) {
            return new InvalidInputException(position(parser), "must be a finite number");
        }
        JsonLocation at = failure.getLocation();
        String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String brief = cause.replaceAll(
                "(?s) \\((start marker|for \\w+ starting|not recognized|consider enabling).*|: enable `.*", "");
        return new InvalidInputException("", "not valid JSON" + where + ": " + brief);
    }

    private static String message(Exception failure) {
        if (failure instanceof UnrecognizedPropertyException unknown) {
            List<String> known = Objects.requireNonNullElse(unknown.getKnownPropertyIds(), List.of()).stream()
                    .map(String::valueOf)
                    .filter(Predicate.not(FormulaFields.of(unknown.getReferringClass())::containsValue))
                    .toList();
            return "unknown field \"" + unknown.getPropertyName() + "\""
                    + Spelling.nearest(unknown.getPropertyName(), known)
                            .map(name -> "; the nearest known one is \"" + name + "\"")
                            .orElse("");
        }
        if (failure instanceof InvalidNullException) {
            return "must not be null";
        }
        if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            String given =
                    mismatch instanceof InvalidFormatException format ? ", not \"" + format.getValue() + "\"" : "";
            return "must be " + wanted(mismatch.getTargetType()) + given;
        }
        if (failure instanceof JsonProcessingException other) {
            return other.getOriginalMessage();
        }
        return failure instanceof NumberFormatException ? "holds a number that is too large" : "not valid UTF-8 JSON";
    }

    private static String wanted(Class<?> type) {
        if (type.isEnum()) {
            return oneOf(Arrays.asList(type.getEnumConstants()));
        }
        return type.isArray() || Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    }

    private static String unknownType(InvalidTypeIdException failure) {
        JsonSubTypes types = failure.getBaseType().getRawClass().getAnnotation(JsonSubTypes.class);
        if (types == null) {
            return "is missing or not the type expected here";
        }
        String choices =
                oneOf(Arrays.stream(types.value()).map(JsonSubTypes.Type::name).toList());
        return failure.getTypeId() == null
                ? "is required, in an object: " + choices
                : "must be " + choices + ", not \"" + failure.getTypeId() + "\"";
    }

    private static String oneOf(List<?> choices) {
        return "one of "
                + String.join(", ", choices.stream().map(String::valueOf).toList());
    }

    private static String path(JsonMappingException failure) {
        String path = "";
        for (JsonMappingException.Reference step : failure.getPath()) {
            path = FieldError.join(
                    path, step.getFieldName() != null ? step.getFieldName() : "[" + step.getIndex() + "]");
        }
        return path;
    }

    private static String position(JsonParser parser) {
        String path = "";
        for (var at = parser.getParsingContext(); at != null && !at.inRoot(); at = at.getParent()) {
            String step = at.inArray() ? "[" + at.getCurrentIndex() + "]" : Objects.toString(at.getCurrentName(), "");
            path = FieldError.join(step, path);
        }
        return path;
    }
}
