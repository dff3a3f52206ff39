package org.nacre.mesher.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;

class SheetsTest {
    private static final int SIDE = 24;

    /** A wavy surface that is pulled about until it runs through itself. */
    @Property(seed = "1", tries = 40)
    void theSameTrianglesAreCrossedAsWhenEveryOneIsTested(@ForAll long seed) {
        Random random = new Random(seed);
        double pull = 3 * random.nextDouble();
        double phase = random.nextDouble();
        double[] xyz = points((u, v) -> new Vec3(
                u + pull * Math.sin(u / 2 + phase), v + pull * Math.sin(u / 3), 2 * Math.cos(u / 2 + v / 7 + phase)));
        assertThat(crossed(xyz)).containsExactly(crossedByTestingAll(xyz));
    }

    /** Every triangle faces up, and yet the second turn cuts the first. */
    @Test
    void aRampThatWindsThroughItselfIsCrossed() {
        double[] xyz = points(
                (u, v) -> new Vec3((20 + v) * Math.cos(u / 2.1), (20 + v) * Math.sin(u / 2.1), 0.01 * u * (v - 11.3)));
        assertThat(crossed(xyz)).isNotEmpty().containsExactly(crossedByTestingAll(xyz));
    }

    @Test
    void onlyTheRimOfAGentleHillIsExposed() {
        try (Workers workers = new Workers(2, () -> false)) {
            double[] xyz = points((u, v) -> new Vec3(u, v, Math.sin(u / 4) * Math.sin(v / 4)));
            assertThat(new Sheets(xyz, triangles(), workers).exposed(1)).hasSize(4 * (SIDE - 1) - 2);
        }
    }

    private static int[] crossed(double[] xyz) {
        try (Workers workers = new Workers(2, () -> false)) {
            return new Sheets(xyz, triangles(), workers).crossed();
        }
    }

    private static int[] crossedByTestingAll(double[] xyz) {
        Crossings crossings = new Crossings(xyz, triangles());
        return IntStream.range(0, triangles().length / 3)
                .filter(t -> crossings.isCrossed(t, other -> true))
                .toArray();
    }

    private static double[] points(BiFunction<Double, Double, Vec3> surface) {
        double[] xyz = new double[3 * SIDE * SIDE];
        for (int i = 0; i < SIDE * SIDE; i++) {
            surface.apply((double) (i % SIDE), (double) (i / SIDE)).store(xyz, 3 * i);
        }
        return xyz;
    }

    private static int[] triangles() {
        return IntStream.range(0, SIDE * (SIDE - 1))
                .filter(i -> i % SIDE < SIDE - 1)
                .flatMap(i -> IntStream.of(i, i + 1, i + SIDE + 1, i, i + SIDE + 1, i + SIDE))
                .toArray();
    }
}
