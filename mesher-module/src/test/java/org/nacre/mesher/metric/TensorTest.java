package org.nacre.mesher.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;

class TensorTest {
    private static Vec3 direction(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    /** Its sizes differ by up to 10,000. */
    private static Spectrum spectrum(Random random) {
        Vec3 first = direction(random);
        Vec3 second = first.cross(direction(random)).unit();
        return new Spectrum(
                new Vec3(
                        Math.pow(1e8, random.nextDouble()),
                        Math.pow(1e8, random.nextDouble()),
                        Math.pow(1e8, random.nextDouble())),
                first,
                second,
                first.cross(second));
    }

    @Property(seed = "1", tries = 300)
    void eigenvaluesDensityLogarithmAndSolutionHoldAtGreatAspectRatios(@ForAll long seed) {
        Spectrum known = spectrum(new Random(seed));
        Tensor metric = known.map(value -> value);
        Vec3 values = known.values();

        assertThat(Spectrum.of(metric).least()).isCloseTo(known.least(), withinPercentage(1e-4));
        assertThat(Spectrum.of(metric).greatest()).isCloseTo(known.greatest(), withinPercentage(1e-10));
        assertThat(metric.density()).isCloseTo(Math.sqrt(values.x() * values.y() * values.z()), withinPercentage(1e-4));
        assertThat(metric.solve(known.second()).dot(known.second())).isCloseTo(1 / values.y(), withinPercentage(1e-4));
        for (Vec3 axis : List.of(known.first(), known.second(), known.third())) {
            assertThat(metric.log().exp().length(axis)).isCloseTo(metric.length(axis), withinPercentage(1e-3));
        }
    }

    @Property(seed = "2", tries = 300)
    void anIntersectionIsAtLeastAsFineAsBothAndTheSameEitherWay(@ForAll long seed) {
        Random random = new Random(seed);
        Tensor one = spectrum(random).map(Math::sqrt);
        Tensor other = spectrum(random).map(Math::sqrt);
        Vec3 edge = direction(random);
        double length = one.intersect(other).length(edge);

        assertThat(length)
                .isBetween(
                        Math.max(one.length(edge), other.length(edge)) * (1 - 1e-9),
                        Math.hypot(one.length(edge), other.length(edge)));
        assertThat(other.intersect(one).length(edge)).isCloseTo(length, withinPercentage(1e-5));
    }

    @Test
    void alignedMetricsIntersectAxisByAxis() {
        Tensor both = new Tensor(1, 9, 4, 0, 0, 0).intersect(new Tensor(4, 1, 4, 0, 0, 0));

        assertThat(new double[] {both.xx(), both.yy(), both.zz(), both.xy()})
                .containsExactly(new double[] {4, 9, 4, 0}, within(1e-14));
    }

    @Test
    void onlyAPositiveDefiniteTensorHasADensity() {
        assertThat(new Tensor(1, -1, -1, 0, 0, 0).density()).isNaN();
        assertThat(new Tensor(1, 1, 1, 2, 0, 0).density()).isNaN();
        assertThat(Tensor.ZERO.density()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.0001, 1.49, 1.51, 0.01, 300})
    void lengthAndPositionAgreeWithTheIntegralOfAGeometricSize(double ratio) {
        DoubleUnaryOperator upTo = end -> IntStream.range(0, 20000)
                .mapToDouble(i -> 2 * Math.pow(ratio, end * (i + 0.5) / 20000) * end / 20000)
                .sum();

        assertThat(Measures.length(2, 2 * ratio)).isCloseTo(upTo.applyAsDouble(1), withinPercentage(1e-5));
        assertThat(upTo.applyAsDouble(Measures.position(2, 2 * ratio, 0.4)))
                .isCloseTo(0.4 * upTo.applyAsDouble(1), withinPercentage(1e-5));
    }

    @Test
    void aTetrahedronIsRegularInItsOwnMetricAndACubesCornerHasItsKnownQuality() {
        double[] xyz = {0, 0, 0, 3, 0.1, 0, 1, 0.5, 0.2, 0.4, 0.1, 0.3};
        Tensor own = Spectrum.of(Measures.spread(Vec3.at(xyz, 0), Vec3.at(xyz, 3), Vec3.at(xyz, 6), Vec3.at(xyz, 9)))
                .map(value -> 1 / value);
        double[] metric = new double[7];
        own.store(metric, 0);
        metric[6] = own.density();

        assertThat(own.length(Vec3.at(xyz, 6).minus(Vec3.at(xyz, 3)))).isCloseTo(1, within(1e-12));
        assertThat(Measures.shape(xyz, 0, 1, 2, 3, metric, 0)).isCloseTo(1, within(1e-12));
        assertThat(Measures.shape(xyz, 1, 0, 2, 3, metric, 0)).isCloseTo(-1, within(1e-12));
        double corner = Measures.shape(
                new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, 0, 1, 2, 3, new double[] {1, 1, 1, 0, 0, 0, 1}, 0);
        assertThat(Measures.quality(corner))
                .isCloseTo(36 / Math.cbrt(3) * Math.pow(1.0 / 6, 2.0 / 3) / 9, within(1e-12));
    }

    @Test
    void boundsClampSizesAndShortenTheLongOnes() {
        Tensor bounded = new Bounds(0.01, 5, 100).apply(new Tensor(1e6, 4, 0, 0, 0, 0));

        assertThat(new double[] {bounded.xx(), bounded.yy(), bounded.zz()})
                .containsExactly(new double[] {1e4, 4, 1}, within(1e-9));
        assertThat(new Bounds(0, 5, 100).apply(Tensor.ZERO).xx()).isCloseTo(0.04, within(1e-15));
    }
}
