package id.cadangan.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuildersIT {
    @Test
    void aRecordThatHasABuilderIsMadeOnlyThroughIt() {
        List<JavaClass> records = ArchitectureIT.CODE.stream()
                .filter(type ->
                        type.isRecord() && type.tryGetMethod("toBuilder").isPresent())
                .toList();

        assertThat(records).isNotEmpty();
        assertThat(records.stream()
                        .flatMap(type -> type.getConstructors().stream())
                        .flatMap(constructor -> constructor.getAccessesToSelf().stream())
                        .filter(use -> !isItsOwn(use))
                        .map(JavaAccess::getDescription))
                .as("A positional constructor drops every component that is added later. Use builder() or toBuilder()")
                .isEmpty();
    }

    /** The builder itself, or a released constructor that passes on to the full one. */
    private static boolean isItsOwn(JavaAccess<?> use) {
        JavaClass record = use.getTargetOwner();
        return use.getOriginOwner().getName().equals(record.getName() + "$Builder")
                || (use.getOriginOwner().equals(record) && use.getOrigin().isConstructor());
    }
}
