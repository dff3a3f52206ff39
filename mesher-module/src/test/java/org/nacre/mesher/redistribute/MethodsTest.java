package org.nacre.mesher.redistribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nacre.mesher.redistribute.Grids.point;
import static org.nacre.mesher.redistribute.Grids.shock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.job.Redistribution;
import org.nacre.mesher.job.Redistribution.Method;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.IndexBox;

/** What every way of moving points must do. */
class MethodsTest {
    private static final Redistribution DEFAULTS = Redistribution.AUTOMATIC;
    private static final int ROUND = 48;

    @TempDir
    Path folder;

    /** An O-grid round the unit cylinder, with a first cell that is 1300 times as long as it is high. */
    private static Block cylinder(int nk) {
        return Grids.block(ROUND + 1, 25, nk, (i, j, k) -> {
            double radius = 1 + 1e-4 * (Math.pow(1.45, j) - 1) / 0.45;
            double angle = -2 * Math.PI * (i % ROUND) / ROUND;
            return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), 0.2 * k);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"ALGEBRAIC", "ELLIPTIC", "PARABOLIC"})
    void aPlaneFrontGetsTheSpacingOfTheEquidistributionLaw(Method method) throws IOException {
        int n = 41;
        double[] q = IntStream.range(0, n).mapToDouble(i -> shock(i - 14.5)).toArray();
        double[] first = new double[n];
        double[] second = new double[n];
        for (int i = 1; i < n - 1; i++) {
            first[i] = Math.abs(q[i + 1] - q[i - 1]) / 2 / (q[i] + 0.1 * q[n - 1]);
            second[i] = Math.abs(q[i + 1] - 2 * q[i] + q[i - 1]) / (q[i] + 0.1 * q[n - 1]);
        }
        double[] sum = new double[n];
        Arrays.setAll(sum, i -> 1 - (1 - first[i] / greatest(first)) * (1 - second[i] / greatest(second)));
        double[] integral = new double[n];
        for (int i = 1; i < n; i++) {
            integral[i] = integral[i - 1]
                    + Math.pow(1 + sum[i - 1] / greatest(sum), 3)
                    + Math.pow(1 + sum[i] / greatest(sum), 3);
        }

        Block moved = Grids.moved(
                        folder,
                        List.of(Grids.block(n, 6, 1, (i, j, k) -> new Vec3(i, j, 0))),
                        point -> shock(point.x() - 14.5),
                        DEFAULTS.withMethod(method)
                                .withStrength(3)
                                .withSmoothing(0)
                                .withWallLayers(0))
                .get(0);

        for (int point = 0; point < moved.pointCount(); point++) {
            double x = moved.point(point).x();
            int cell = Math.min(n - 2, (int) x);
            double reached = integral[cell] + (x - cell) * (integral[cell + 1] - integral[cell]);
            assertThat(reached / integral[n - 1] * (n - 1)).isCloseTo(point % n, within(1e-3));
            assertThat(moved.point(point).y()).isCloseTo(Math.floorDiv(point, n), within(1e-3));
        }
    }

    private static double greatest(double[] values) {
        return Math.max(0.1, Arrays.stream(values).max().orElseThrow());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTOMATIC")
    void aConstantSolutionLeavesEveryBitOfTheGrid(Method method) throws IOException {
        Block given = cylinder(4);

        List<Block> moved = Grids.moved(folder, List.of(given), point -> 1.3, DEFAULTS.withMethod(method));

        assertThat(Grids.gap(moved.get(0), given)).isZero();
    }

    @Test
    void noiseIsNotTakenForAFeature() throws IOException {
        Block given = cylinder(1);

        List<Block> moved = Grids.moved(folder, List.of(given), p -> 1 + 1e-9 * Math.sin(1e4 * p.x()), DEFAULTS);

        assertThat(Grids.gap(moved.get(0), given)).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"ALGEBRAIC,1", "ELLIPTIC,1", "PARABOLIC,1", "LAPLACIAN,1", "ELLIPTIC,5", "PARABOLIC,5", "LAPLACIAN,5"})
    void pointsSlideRoundACylinderAndKeepTheirWallSpacing(Method method, int nk) throws IOException {
        Block given = cylinder(nk);
        Predicate<Vec3> inShock = point -> Math.abs(point.x() - 0.6) < 0.15;

        List<Block> moved =
                Grids.moved(folder, List.of(given), p -> shock(8 * (p.x() - 0.6)), DEFAULTS.withMethod(method));

        assertThat((double) Grids.count(moved, inShock)).isGreaterThan(1.3 * Grids.count(List.of(given), inShock));
        for (int i = 0; i <= ROUND; i++) {
            Vec3 wall = point(moved.get(0), i, 0, nk / 2);
            Vec3 up = point(moved.get(0), i, 1, nk / 2).minus(wall);
            // The middle of a chord would be 2e-3 inside.
            assertThat(Math.hypot(wall.x(), wall.y())).isCloseTo(1, within(3e-5));
            assertThat(up.length()).isCloseTo(1e-4, withinPercentage(1));
            assertThat(Math.toDegrees(up.angle(new Vec3(wall.x(), wall.y(), 0))))
                    .isLessThan(3);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTOMATIC")
    void theFootOfAShallowRampStaysAndItsWallsStayFlat(Method method) throws IOException {
        DoubleUnaryOperator floor = x -> Math.max(0, x - 1) * Math.tan(Math.toRadians(10));
        Block given = Grids.block(31, 21, 3, (i, j, k) -> {
            double share = (Math.pow(1.2, j) - 1) / (Math.pow(1.2, 20) - 1);
            return new Vec3(i / 10.0, floor.applyAsDouble(i / 10.0) * (1 - share) + 1.5 * share, 0.1 * k);
        });

        Block moved = Grids.moved(
                        folder, List.of(given), p -> shock(12 * (p.x() - 1.3 - p.y())), DEFAULTS.withMethod(method))
                .get(0);

        assertThat(point(moved, 10, 0, 0)).isEqualTo(point(given, 10, 0, 0));
        assertThat(point(moved, 30, 20, 2)).isEqualTo(point(given, 30, 20, 2));
        assertThat(point(moved, 17, 0, 1).x()).isLessThan(1.65);
        for (int i = 0; i < 31; i++) {
            Vec3 wall = point(moved, i, 0, 1);
            assertThat(wall.y()).isCloseTo(floor.applyAsDouble(wall.x()), within(1e-12));
            assertThat(point(moved, i, 20, 1).y()).isCloseTo(1.5, within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTOMATIC")
    void theSolutionFollowsPointsIntoOtherBlocksOnAnyNumberOfThreads(Method method) throws IOException {
        Block whole = Grids.block(25, 13, 9, (i, j, k) -> new Vec3(i + 0.2 * j, j, k));
        List<Block> blocks = Stream.of(
                        Grids.part(whole, new IndexBox(0, 0, 0, 0, 11, 13, 9), "012", 0),
                        Grids.part(whole, new IndexBox(0, 10, 0, 0, 15, 13, 9), "120", 5))
                .map(block -> Grids.solved(block, p -> shock(p.x() - 17 + 0.2 * p.z()), p -> Vec3.ZERO))
                .toList();
        Job job = Grids.job(folder, blocks, DEFAULTS.withMethod(method));

        List<Block> moved = job.withThreads(1).run(Progress.NONE).mesh().blocks();
        List<Block> again = job.withThreads(3).run(Progress.NONE).mesh().blocks();

        assertThat(Grids.count(moved.subList(0, 1), p -> p.x() - 0.2 * p.y() > 11))
                .isPositive();
        for (int b = 0; b < 2; b++) {
            Block block = moved.get(b);
            assertThat(Grids.gap(block, again.get(b))).isZero();
            assertThat(block.constants()).containsEntry("Mach", 2.0);
            for (int point = 0; point < block.pointCount(); point++) {
                assertThat(block.fields().get(0).value(point, 0)).isBetween(1 - 1e-12, 2 + 1e-12);
                assertThat(block.fields().get(2).value(point, 0))
                        .isCloseTo(Grids.linear(block.point(point)), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTOMATIC")
    void tooMuchStrengthHoldsPointsBackAndInvertsNothing(Method method) throws IOException {
        List<Block> given = List.of(Grids.block(31, 31, 1, (i, j, k) -> new Vec3(i, j, 0)));
        ToDoubleFunction<Vec3> step = p -> Math.hypot(p.x() - 8, p.y() - 11) < 13 ? 1 : 5;
        Redistribution options = DEFAULTS.withMethod(method).withStrength(8).withSmoothing(0);

        Map<String, Object> figures = Grids.run(folder, given, step, options).figures();

        assertThat(Grids.gap(Grids.moved(folder, given, step, options).get(0), given.get(0)))
                .isGreaterThan(1);
        assertThat((double) figures.get("held_back_pct")).isPositive();
        assertThat((double) figures.get("min_scaled_jacobian_after")).isGreaterThanOrEqualTo(0.25);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTOMATIC")
    void heldPointsAndHolesStay(Method method) throws IOException {
        Block plain = Grids.block(31, 15, 1, (i, j, k) -> new Vec3(i, j, 0));
        int[] blanking = IntStream.range(0, plain.pointCount())
                .map(p -> p == plain.index(20, 7, 0) ? 0 : 1)
                .toArray();

        Block moved = Grids.moved(
                        folder,
                        List.of(plain.withBlanking(blanking)),
                        p -> shock(p.x() - 15),
                        DEFAULTS.withMethod(method).withHolds(List.of("1:9-11,1")))
                .get(0);

        assertThat(point(moved, 9, 0, 0)).isEqualTo(new Vec3(9, 0, 0));
        assertThat(point(moved, 9, 14, 0).x()).isGreaterThan(10);
        assertThat(point(moved, 20, 7, 0)).isEqualTo(new Vec3(20, 7, 0));
        assertThat(moved.blanking(plain.index(20, 7, 0))).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"ELLIPTIC", "LAPLACIAN"})
    void aWeakShearLayerIsNotDrownedByAStrongShock(Method method) throws IOException {
        Block given = Grids.solved(
                Grids.block(61, 4, 1, (i, j, k) -> new Vec3(i, j, 0)),
                p -> 1000 * (5.5 + 4.5 * Math.tanh(p.x() - 15)),
                p -> new Vec3(0, 1e-3 * shock(p.x() - 45), 0));
        Predicate<Vec3> inLayer = p -> Math.abs(p.x() - 45) < 2.5;
        Redistribution options = DEFAULTS.withMethod(method);

        Mesh both =
                Grids.job(folder, List.of(given), options).run(Progress.NONE).mesh();
        Mesh one = Grids.job(folder, List.of(given), options.withVariables(List.of("density")))
                .run(Progress.NONE)
                .mesh();

        assertThat(Grids.count(both.blocks(), inLayer)).isGreaterThanOrEqualTo(4 * 8);
        assertThat(Grids.count(one.blocks(), inLayer)).isLessThanOrEqualTo(4 * 5);
    }

    @ParameterizedTest
    @EnumSource(names = {"ELLIPTIC", "LAPLACIAN"})
    void modifiedWeightsFavourTheShockInTheLargeCells(Method method) throws IOException {
        List<Block> given = List.of(Grids.block(61, 4, 1, (i, j, k) -> new Vec3(Math.pow(1.05, i), 0.2 * j, 0)));
        ToDoubleFunction<Vec3> index = p -> Math.log(p.x()) / Math.log(1.05);
        ToDoubleFunction<Vec3> density = p -> shock(index.applyAsDouble(p) - 15) * shock(index.applyAsDouble(p) - 45);
        Predicate<Vec3> inFine = p -> Math.abs(index.applyAsDouble(p) - 15) < 3.5;
        Predicate<Vec3> inCoarse = p -> Math.abs(index.applyAsDouble(p) - 45) < 3.5;

        List<Block> plain = Grids.moved(folder, given, density, DEFAULTS.withMethod(method));
        List<Block> modified = Grids.moved(
                folder, given, density, DEFAULTS.withMethod(method).withWeights(Redistribution.Weights.MODIFIED));

        assertThat(Grids.count(modified, inFine)).isLessThan(Grids.count(plain, inFine));
        assertThat((double) Grids.count(modified, inCoarse)).isGreaterThan(1.5 * Grids.count(modified, inFine));
    }
}
