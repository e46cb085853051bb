package id.cadangan.reporting.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.json.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyOrderTest {
    @Test
    void aCursorGivesItsPlaceBack() {
        PolicyOrder order = PolicyOrder.named("-reserve");
        PolicyOrder.Place place = new PolicyOrder.Place(-150, "a:b");

        assertThat(order.place(order.cursor(place))).isEqualTo(place);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P-1", "reserve:5:P-1", "-issueDate:5:P-1", "-reserve:five:P-1", "-reserve:5"})
    void aCursorOfAnotherOrderIsRefused(String cursor) {
        assertThatThrownBy(() -> PolicyOrder.named("-reserve").place(cursor))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("sort=-reserve");
    }

    @ParameterizedTest
    @ValueSource(strings = {"premium", "-", "--reserve"})
    void anUnknownOrderIsRefusedWithTheKnownOnes(String sort) {
        assertThatThrownBy(() -> PolicyOrder.named(sort))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("policyId, reserve, sumAssured, issueDate");
    }
}
