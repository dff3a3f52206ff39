package org.nacre.mesher.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.Vec3;

class DistributionTest {
    /** A straight line of length 2 whose parameter runs unevenly. */
    private static final Ruler LINE = new Ruler(t -> new Vec3(t + t * t * t, 0, 0), new double[] {0, 1}, 1000);

    @Test
    void evenPointsAreEvenInSpace() {
        double[] shares = LINE.spread(11, Clustering.EVEN);
        for (int i = 0; i < 11; i++) {
            double t = LINE.parameter(shares[i]);
            assertThat(t + t * t * t).isCloseTo(0.2 * i, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-6, 0.01", "0.1, 0.08", "1e-4, 0", "0, 0.003", "0, 0.07"})
    void tanhSpacingHasExactlyItsEndIntervalsAndGrowsSmoothly(double start, double end) {
        double[] shares = LINE.spread(41, new Clustering(0, List.of(), start, end));
        if (start > 0) {
            assertThat(2 * shares[1]).isCloseTo(start, withinPercentage(1e-6));
        }
        if (end > 0) {
            assertThat(2 * (1 - shares[39])).isCloseTo(end, withinPercentage(1e-6));
        }
        for (int i = 1; i < 40; i++) {
            assertThat((shares[i + 1] - shares[i]) / (shares[i] - shares[i - 1]))
                    .isBetween(0.55, 1.9);
        }
    }

    @Test
    void attractorsGetTheirSpacing() {
        List<Clustering.Attractor> attractors =
                List.of(new Clustering.Attractor(0.3, 0.002), new Clustering.Attractor(0.8, 0.005));
        double[] shares = LINE.spread(101, new Clustering(0, attractors, 0, 0));
        for (Clustering.Attractor attractor : attractors) {
            int after = -Arrays.binarySearch(shares, attractor.share()) - 1;
            assertThat(2 * (shares[after] - shares[after - 1])).isCloseTo(attractor.size(), withinPercentage(5));
        }
    }

    @Test
    void theSpacingOnAnEllipseIsAsTheMixOfLengthAndTurningSays() {
        Ruler ellipse = new Ruler(t -> new Vec3(2 * Math.cos(t), Math.sin(t), 0), new double[] {0, Math.PI / 2}, 1000);
        double[] shares = ellipse.spread(201, new Clustering(1, List.of(), 0, 0));
        double perTurn = 2.422112 / (Math.PI / 2);
        assertThat((1 - shares[199]) / shares[1]).isCloseTo((1 + 2 * perTurn) / (1 + perTurn / 4), withinPercentage(1));
    }
}
