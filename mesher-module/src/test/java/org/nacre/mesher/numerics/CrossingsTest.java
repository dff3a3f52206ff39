package org.nacre.mesher.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossingsTest {
    @ParameterizedTest
    @CsvSource({
        "through the middle,   0.2, 0.2, -1, 0.2, 0.2, 1,   true",
        "through a side,       0.5, 0.5, -1, 0.5, 0.5, 1,   true",
        "ending on it,         0.2, 0.2, 0, 0.2, 0.2, 1,    true",
        "ending just above it, 0.2, 0.2, 1e-300, 0.2, 0.2, 1, false",
        "beside it,            0.6, 0.6, -1, 0.6, 0.6, 1,   false",
        "slanting past it,     0.1, 0.1, 1, 2, 2, -1,       false"
    })
    void aSegmentMeetsATriangle(
            String name, double x0, double y0, double z0, double x1, double y1, double z1, boolean meets) {
        double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, x0, y0, z0, x1, y1, z1};

        assertThat(new Crossings(xyz, new int[] {0, 1, 2}).isPiercedBy(3, 4))
                .as(name)
                .isEqualTo(meets);
    }

    @Test
    void trianglesWithACommonCornerCrossOnlyIfOneCutsTheOther() {
        double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0.3, 0.3, 1, 0.3, 0.3, -1, -1, -1, 0};

        assertThat(new Crossings(xyz, new int[] {0, 1, 2, 0, 3, 4}).isCrossed(0, other -> true))
                .isTrue();
        assertThat(new Crossings(xyz, new int[] {0, 1, 2, 0, 3, 5}).isCrossed(0, other -> true))
                .isFalse();
    }

    @Property(seed = "3")
    void theTreeFindsTheSameBoxesAsAScan(@ForAll @IntRange(max = 200) int count, @ForAll long seed) {
        Random random = new Random(seed);
        double[] boxes = new double[6 * count];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = i % 6 < 3 ? random.nextInt(8) : boxes[i - 3] + random.nextInt(2);
        }
        Set<Integer> found = new TreeSet<>();

        new BoxTree(boxes).any(new double[] {2, 2, 2, 4, 4, 4}, item -> !found.add(item));

        assertThat(found)
                .containsExactlyElementsOf(IntStream.range(0, count)
                        .filter(i -> IntStream.range(0, 3)
                                .allMatch(axis -> boxes[6 * i + axis] <= 4 && boxes[6 * i + 3 + axis] >= 2))
                        .boxed()
                        .toList());
    }
}
