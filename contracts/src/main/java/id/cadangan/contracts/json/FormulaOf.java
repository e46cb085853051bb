package id.cadangan.contracts.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the text of a formula that JSON gives in place of another component's figures, under that component's name. So
 * {@code "amount": 100} and {@code "amount": "account"} are one field in JSON, while each accessor keeps one type.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.PARAMETER, ElementType.FIELD})
@JacksonAnnotationsInside
@JsonDeserialize(using = StringDeserializer.class)
public @interface FormulaOf {
    /** The name of the component that holds the figures. */
    String value();
}
