package id.cadangan.contracts.json;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The format that a reader must know in order to read an event that uses this record component, enum constant or type.
 * Format 1 says that an older reader may ignore it and still get every figure right.
 *
 * <p>A component is used unless it is null, an empty text, list or map, or a primitive that is 0 or false. So a
 * document keeps a new component's default as one of those, and events that do not need the component stay readable.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.TYPE})
public @interface SinceFormat {
    int value();
}
