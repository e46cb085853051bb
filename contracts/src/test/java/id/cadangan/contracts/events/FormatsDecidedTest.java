package id.cadangan.contracts.events;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.json.SinceFormat;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Everything that an event about policies, assumptions or figures can hold is either known to a release, or says its format. */
class FormatsDecidedTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-formats.txt");

    /**
     * A field, a choice or a type.
     *
     * @param declared 0 if it declares no format
     * @param ignorable whether an older reader passes over it, as it does a field but not a choice
     */
    private record Member(int declared, boolean ignorable) {}

    enum Floor {
        ZERO,
        ACCOUNT,
        @SinceFormat(1)
        UNREADABLE,
        @SinceFormat(3)
        LATER
    }

    record Terms(
            int years,
            Floor floor,
            int months,
            @SinceFormat(1) String remark,
            @SinceFormat(2) int count,
            @SinceFormat(2) int tooLate,
            @SinceFormat(3) int moved) {}

    @Test
    void everyFieldAndChoiceHasItsFormatDecided() throws IOException {
        assertThat(undecided(
                        Files.readAllLines(RELEASED),
                        LedgerEvent.class,
                        AssumptionEvent.class,
                        TaskEvent.class,
                        RunEvent.class,
                        ResultEvent.class,
                        PremiumsRecalculated.class))
                .as(
                        "Put @SinceFormat on each of these: one more than the highest format in %s, or 1 on a field that"
                                + " an older reader may ignore without getting a figure wrong",
                        RELEASED)
                .isEmpty();
    }

    @Test
    void aMissingAReleasedOrAChangedFormatIsFound() {
        String home = "FormatsDecidedTest.";
        List<String> released = List.of(
                "1 " + home + "Terms.years int",
                "1 " + home + "Terms.floor " + home + "Floor",
                "1 " + home + "Floor.ZERO",
                "2 " + home + "Terms.count int",
                "2 " + home + "Terms.moved int");

        assertThat(undecided(released, Terms.class))
                .containsExactly(
                        home + "Floor.ACCOUNT",
                        home + "Floor.UNREADABLE",
                        home + "Terms.months int",
                        home + "Terms.moved int",
                        home + "Terms.tooLate int");
    }

    private static List<String> undecided(List<String> lines, Class<?>... roots) {
        Map<String, Integer> released = new TreeMap<>();
        lines.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2))
                .forEach(parts -> released.put(parts[1], Integer.valueOf(parts[0])));
        int highest = released.values().stream().max(Integer::compare).orElse(1);
        Map<String, Member> members = new TreeMap<>();
        Set<Type> seen = new HashSet<>();
        for (Class<?> root : roots) {
            collect(root, members, seen);
        }
        List<String> undecided = new ArrayList<>();
        members.forEach((name, member) -> {
            boolean decided = released.containsKey(name)
                    ? Math.max(1, member.declared()) == released.get(name)
                    : member.declared() > highest || (member.declared() == 1 && member.ignorable());
            if (!decided) {
                undecided.add(name);
            }
        });
        return undecided;
    }

    /** What is declared on a type holds for all that is in it, so a new record needs only one annotation. */
    private static void collect(Type type, Map<String, Member> members, Set<Type> seen) {
        if (type instanceof ParameterizedType generic) {
            collect(generic.getRawType(), members, seen);
            List.of(generic.getActualTypeArguments()).forEach(argument -> collect(argument, members, seen));
        }
        if (!(type instanceof Class<?> plain) || !seen.add(plain)) {
            return;
        }
        if (plain.isRecord()) {
            for (RecordComponent component : plain.getRecordComponents()) {
                members.put(
                        name(plain) + "." + component.getName() + " " + name(component.getGenericType()),
                        new Member(Math.max(declaredOn(component), declaredOn(plain)), true));
                collect(component.getGenericType(), members, seen);
            }
        } else if (plain.isEnum()) {
            for (Field constant : plain.getFields()) {
                if (constant.isEnumConstant()) {
                    members.put(
                            name(plain) + "." + constant.getName(),
                            new Member(Math.max(declaredOn(constant), declaredOn(plain)), declaredOn(plain) == 1));
                }
            }
        } else if (plain.isInterface() && plain.isSealed()) {
            for (Class<?> subtype : plain.getPermittedSubclasses()) {
                members.put(
                        name(subtype), new Member(declaredOn(subtype), PlatformEvent.class.isAssignableFrom(subtype)));
                collect(subtype, members, seen);
            }
        }
    }

    private static int declaredOn(AnnotatedElement element) {
        SinceFormat since = element.getAnnotation(SinceFormat.class);
        return since == null ? 0 : since.value();
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b[a-z]+\\.", "").replace('$', '.');
    }
}
