package id.cadangan.tabular;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that settle how a file is read, by name, as they come from a query string or a command line. */
public final class FileOptions {
    /** Options that every kind of file takes. */
    public static final List<String> COMMON = List.of("sheet", "encoding", "separator", "decimal");

    private final Map<String, String> values;

    /** Refuses a name that is neither common nor among {@code known}: a misspelt option must not pass unnoticed. */
    public FileOptions(Map<String, String> values, List<String> known) {
        List<String> names = Stream.concat(COMMON.stream(), known.stream()).toList();
        for (String name : values.keySet()) {
            if (!names.contains(name)) {
                throw new UnreadableFileException(
                        name, "There is no option " + name + ". The options are " + String.join(", ", names) + ".");
            }
        }
        this.values = Map.copyOf(values);
    }

    public static FileOptions none() {
        return new FileOptions(Map.of(), List.of());
    }

    public @Nullable String text(String name) {
        return values.get(name);
    }

    /** The entries of an option that has commas between them; none if it is absent or empty. */
    public List<String> list(String name) {
        return Arrays.stream(values.getOrDefault(name, "").split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /** True for {@code name=true} and for the bare name. */
    public boolean flag(String name) {
        return switch (values.getOrDefault(name, "false").toLowerCase(Locale.ROOT)) {
            case "", "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw new UnreadableFileException(name, name + " must be true or false.");
        };
    }

    /** The constant that the option names, in any letter case, with or without hyphens. */
    public <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        String value = values.get(name);
        if (value == null) {
            return null;
        }
        for (E constant : type.getEnumConstants()) {
            if (constant.name().replace("_", "").equalsIgnoreCase(value.replaceAll("[-_ ]", ""))) {
                return constant;
            }
        }
        String choices =
                Arrays.stream(type.getEnumConstants()).map(FileOptions::spell).collect(Collectors.joining(", "));
        throw new UnreadableFileException(name, name + " must be one of " + choices + ".");
    }

    /** A constant as the value of an option: {@code per-mille}. */
    public static String spell(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
