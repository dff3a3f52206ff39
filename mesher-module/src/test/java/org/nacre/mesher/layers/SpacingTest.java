package org.nacre.mesher.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacingTest {
    @Test
    void aGeometricStackIsFoundFromItsThickness() {
        Spacing spacing = Spacing.geometricWithin(5, 2, 242);

        assertThat(spacing.height(0)).isEqualTo(2);
        assertThat(spacing.height(4)).isCloseTo(162, within(1e-9));
    }

    @Test
    void tanhLevelsFollowVinokursLaw() {
        DoubleUnaryOperator level = k -> 7 * (1 + Math.tanh(2.5 * (k / 20 - 1)) / Math.tanh(2.5));

        Spacing spacing = Spacing.tanh(20, level.applyAsDouble(1), 7);

        for (int k = 0; k < 20; k++) {
            assertThat(spacing.height(k)).isCloseTo(level.applyAsDouble(k + 1) - level.applyAsDouble(k), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"14, 1, 7, 4", "9, 1, 3, 4", "4, 1, 1, 4", "1.9, 1, 0.3, 4", "1.27, 1, 0.09, 3", "0.75, 0.6, 0.05, 1"})
    void theOuterLayersAreThinnedFirst(double thickness, double first, double last, int worthHaving) {
        Spacing thinned = Spacing.geometric(4, 1, 2).within(thickness, 4);
        assertThat(thinned.total()).isCloseTo(thickness, within(1e-12));
        assertThat(thinned.height(0)).isCloseTo(first, within(1e-12));
        assertThat(thinned.height(3)).isCloseTo(last, within(1e-12));
        assertThat(Spacing.geometric(4, 1, 2).countWithin(thickness)).isEqualTo(worthHaving);
    }
}
