package org.nacre.mesher.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;

class SizeFieldTest {
    @Property(seed = "4")
    void theSizeIsTheLeastThatAnySourceAsksFor(@ForAll @IntRange(max = 300) int count, @ForAll long seed) {
        Random random = new Random(seed);
        List<Source> sources = Stream.generate(
                        () -> new Source(point(random), random.nextDouble(), 0.01 + random.nextDouble()))
                .limit(count)
                .toList();
        Vec3 point = point(random);

        double expected = sources.stream()
                .mapToDouble(source ->
                        source.size() + Math.log(1.3) * Math.max(0, point.distance(source.centre()) - source.radius()))
                .reduce(0.9, Math::min);

        assertThat(new SizeField(sources, 1.3).at(point, 0.9)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void theGreaterPrincipalCurvatureCountsInAnyParameterisation() {
        // z = (3 x² - 5 y²) / 2 at the origin, with x = 2u + v and y = v.
        double[] derivatives = {0, 0, 0, 2, 0, 0, 1, 1, 0, 0, 0, 12, 0, 0, 6, 0, 0, -2};

        assertThat(Curvature.greatest(derivatives)).isCloseTo(5, within(1e-12));
    }

    private static Vec3 point(Random random) {
        return Vec3.at(random.doubles(3, 0, 10).toArray(), 0);
    }
}
