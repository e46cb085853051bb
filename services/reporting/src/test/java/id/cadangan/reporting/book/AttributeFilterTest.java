package id.cadangan.reporting.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.json.InvalidInputException;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttributeFilterTest {
    private static final Map<String, Object> ATTRIBUTES = Map.of(
            "branch",
            "Medan",
            "agent",
            "007",
            "loanRate",
            new BigDecimal("0.12"),
            "units",
            new BigDecimal("100"),
            "opens",
            "09:30");

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource({
        "branch:Medan, true", "BRANCH:medan, true", "branch:Med, false", "ranch:Medan, false", "agent:Medan, false",
                "branch:, false",
        "agent:007, true", "agent:7, false", "loanrate:0.120, true", "loanRate:12, false", "units:100.0, true",
                "units:10, false",
        "opens:09:30, true", "units:100e2147483647, false"
    })
    void aTextMatchesWholeAndANumberByItsValue(String asked, boolean takes) {
        assertThat(AttributeFilter.parse(asked).takes(ATTRIBUTES)).isEqualTo(takes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch", ":Medan", "units:\t1E+2"})
    void anythingButANameAndAValueIsRefused(String asked) {
        assertThatThrownBy(() -> AttributeFilter.parse(asked))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("branch:Medan");
    }
}
