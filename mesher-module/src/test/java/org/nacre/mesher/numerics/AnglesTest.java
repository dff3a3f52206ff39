package org.nacre.mesher.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AnglesTest {
    @Test
    void everyAngleIsThatOfTheLibrary() {
        for (int i = 0; i <= 18_000; i++) {
            double sine = 7 * Math.sin(Math.toRadians(i / 100.0));
            double cosine = 7 * Math.cos(Math.toRadians(i / 100.0));
            assertThat(Angles.degrees(sine, cosine)).isCloseTo(Math.toDegrees(Math.atan2(sine, cosine)), within(1e-13));
        }
        assertThat(Angles.degrees(0, 0)).isZero();
        assertThat(Angles.degrees(Double.NaN, 1)).isNaN();
    }
}
