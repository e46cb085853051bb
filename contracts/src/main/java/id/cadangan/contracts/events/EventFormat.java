package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import id.cadangan.contracts.json.SinceFormat;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of {@code ce_formatversion}: the highest {@link SinceFormat} among the parts that an event uses. */
public final class EventFormat {
    private static final int FIRST = EventHeaders.CURRENT_FORMAT;

    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return Layout.of(type);
        }
    };

    private static final int NEWEST = newestIn(PlatformEvent.class, new HashSet<>());

    private EventFormat() {}

    /** The newest format that this release reads. */
    public static int newest() {
        return NEWEST;
    }

    /** The format of an event, or of any part of one. */
    public static int of(@Nullable Object value) {
        if (value == null) {
            return FIRST;
        }
        if (value instanceof Map<?, ?> entries) {
            return of(entries.values());
        }
        if (value instanceof Collection<?> values) {
            return values.stream().mapToInt(EventFormat::of).max().orElse(FIRST);
        }
        if (value instanceof Enum<?> choice) {
            Layout layout = LAYOUTS.get(choice.getDeclaringClass());
            return Math.max(layout.since(), layout.constants().getOrDefault(choice.name(), FIRST));
        }
        Layout layout = LAYOUTS.get(value.getClass());
        int format = layout.since();
        for (Component component : layout.components()) {
            format = Math.max(format, component.formatIn(value));
        }
        return format;
    }

    /** The highest format that any value of a type can have. */
    static int newestIn(Type type, Set<Type> seen) {
        if (!seen.add(type)) {
            return FIRST;
        }
        List<Type> inner = new ArrayList<>();
        List<AnnotatedElement> declarations = new ArrayList<>();
        if (type instanceof ParameterizedType generic) {
            inner.add(generic.getRawType());
            inner.addAll(List.of(generic.getActualTypeArguments()));
        } else if (type instanceof Class<?> plain) {
            declarations.add(plain);
            declarations.addAll(constantsOf(plain));
            for (RecordComponent component : componentsOf(plain)) {
                declarations.add(component);
                inner.add(component.getGenericType());
            }
            inner.addAll(subtypesOf(plain));
        }
        return Math.max(
                declarations.stream().mapToInt(EventFormat::declaredOn).max().orElse(FIRST),
                inner.stream().mapToInt(each -> newestIn(each, seen)).max().orElse(FIRST));
    }

    private static List<? extends Class<?>> subtypesOf(Class<?> type) {
        JsonSubTypes listed = type.getAnnotation(JsonSubTypes.class);
        if (listed != null) {
            return Stream.of(listed.value()).map(JsonSubTypes.Type::value).toList();
        }
        return type.isSealed() ? List.of(type.getPermittedSubclasses()) : List.of();
    }

    private static List<RecordComponent> componentsOf(Class<?> type) {
        return type.isRecord() ? List.of(type.getRecordComponents()) : List.of();
    }

    private static List<Field> constantsOf(Class<?> type) {
        return type.isEnum()
                ? Stream.of(type.getFields()).filter(Field::isEnumConstant).toList()
                : List.of();
    }

    private static int declaredOn(AnnotatedElement element) {
        SinceFormat since = element.getAnnotation(SinceFormat.class);
        return since == null ? FIRST : since.value();
    }

    /** Holds only the components that can raise a format, so that a million ledger entries are not walked in vain. */
    private record Layout(int since, Map<String, Integer> constants, List<Component> components) {
        static Layout of(Class<?> type) {
            return new Layout(
                    declaredOn(type),
                    constantsOf(type).stream().collect(Collectors.toMap(Field::getName, EventFormat::declaredOn)),
                    componentsOf(type).stream()
                            .filter(Layout::canRaise)
                            .map(Component::of)
                            .toList());
        }

        private static boolean canRaise(RecordComponent component) {
            return declaredOn(component) > FIRST
                    || component.getDeclaringRecord().getTypeParameters().length > 0
                    || newestIn(component.getGenericType(), new HashSet<>()) > FIRST;
        }
    }

    private record Component(Method accessor, int since) {
        static Component of(RecordComponent component) {
            Method accessor = component.getAccessor();
            accessor.trySetAccessible();
            return new Component(accessor, declaredOn(component));
        }

        int formatIn(Object holder) {
            try {
                Object value = accessor.invoke(holder);
                return isUsed(value) ? Math.max(since, EventFormat.of(value)) : FIRST;
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("Could not read " + accessor, e);
            }
        }

        private boolean isUsed(@Nullable Object value) {
            if (accessor.getReturnType().isPrimitive()) {
                return value instanceof Number number ? number.doubleValue() != 0 : !Boolean.FALSE.equals(value);
            }
            return value != null
                    && !"".equals(value)
                    && !(value instanceof Collection<?> values && values.isEmpty())
                    && !(value instanceof Map<?, ?> entries && entries.isEmpty());
        }
    }
}
