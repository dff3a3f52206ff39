package org.nacre.mesher.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;

class SearchTest {
    /** The coordinates are coarse, so that many boxes are the same. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9, 100, 40_000})
    void aTreeFindsTheBoxesThatMeetOneOnAnyNumberOfThreads(int count) {
        Random random = new Random(count);
        double[] boxes = new double[6 * count];
        Arrays.setAll(boxes, i -> i % 6 < 3 ? random.nextInt(20) - 10 : boxes[i - 3] + random.nextInt(3));
        double[] box = {-3, -8, 0, 4, 2, 5};
        IntArrayList found = new IntArrayList();
        IntArrayList again = new IntArrayList();
        new BoxTree(boxes).any(box, item -> !found.add(item));
        try (Workers workers = new Workers(3, () -> false)) {
            new BoxTree(boxes, workers).any(box, item -> !again.add(item));
        }
        assertThat(again.toIntArray()).isEqualTo(found.toIntArray());
        assertThat(found.intStream().sorted().toArray())
                .isEqualTo(IntStream.range(0, count)
                        .filter(i -> IntStream.range(0, 3)
                                .allMatch(k -> boxes[6 * i + k] <= box[k + 3] && boxes[6 * i + k + 3] >= box[k]))
                        .toArray());
    }

    /** Half of the points lie too close together for the upper bits of their keys to tell them apart. */
    @Test
    void pointsOnALineAreSortedAlongIt() {
        int[] steps = IntArrays.shuffle(IntStream.range(0, 2000).toArray(), new Random(1));
        int[] order = SpatialOrder.of(steps.length, i -> new Vec3(steps[i] < 1000 ? steps[i] : 500 * steps[i], 0, 0));
        assertThat(Arrays.stream(order).map(i -> steps[i]).toArray())
                .isEqualTo(IntStream.range(0, 2000).toArray());
    }
}
