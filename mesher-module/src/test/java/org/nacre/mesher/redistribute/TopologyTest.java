package org.nacre.mesher.redistribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.mesher.redistribute.Grids.point;
import static org.nacre.mesher.redistribute.Grids.shock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.job.Redistribution;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.IndexBox;

/** Blocks that meet in every way. */
class TopologyTest {
    private static final Redistribution DEFAULTS = Redistribution.AUTOMATIC;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ELLIPTIC,PLAIN", "ELLIPTIC,MODIFIED", "ALGEBRAIC,PLAIN"})
    void cutsOverPartsOfFacesAndInAnyOrientationDoNotChangeTheGrid(
            Redistribution.Method method, Redistribution.Weights weights) throws IOException {
        Block whole = Grids.block(21, 17, 13, (i, j, k) -> {
            double radius = 1 + 0.002 * (Math.pow(1.35, j) - 1) / 0.35;
            return new Vec3(radius * Math.sin(0.07 * i), radius * Math.cos(0.07 * i), 0.08 * k);
        });
        List<IndexBox> boxes = List.of(
                new IndexBox(0, 0, 0, 0, 8, 17, 13),
                new IndexBox(0, 7, 0, 0, 14, 2, 13),
                new IndexBox(0, 7, 1, 0, 14, 16, 5),
                new IndexBox(0, 7, 1, 4, 6, 16, 9),
                new IndexBox(0, 12, 1, 4, 9, 9, 9),
                new IndexBox(0, 12, 9, 4, 9, 8, 9));
        List<String> orders = List.of("012", "120", "201", "102", "021", "210");
        Function<Block, List<Block>> cut = block -> IntStream.range(0, boxes.size())
                .mapToObj(b -> Grids.part(block, boxes.get(b), orders.get(b), b + 2))
                .toList();
        ToDoubleFunction<Vec3> density = p -> shock(10 * (p.x() - 0.5 * p.z() - 0.3 * p.y()));
        Redistribution options = DEFAULTS.withMethod(method).withWeights(weights);

        Block moved = Grids.moved(folder, List.of(whole), density, options).get(0);
        List<Block> parts = Grids.moved(folder, cut.apply(whole), density, options);

        assertThat(Grids.gap(moved, whole)).isGreaterThan(0.05);
        for (int b = 0; b < boxes.size(); b++) {
            assertThat(Grids.gap(parts.get(b), cut.apply(moved).get(b))).isLessThan(1e-5);
        }
    }

    @ParameterizedTest
    @EnumSource(Redistribution.Weights.class)
    void theSeamOfARingIsNowhereSpecial(Redistribution.Weights weights) throws IOException {
        IntFunction<List<Block>> ring = start -> List.of(Grids.block(41, 9, 1, (i, j, k) -> {
            double angle = 2 * Math.PI * ((i + start) % 40) / 40;
            return new Vec3(Math.cos(angle), Math.sin(angle), 0).times(1 + 0.15 * j);
        }));
        ToDoubleFunction<Vec3> density = p -> shock(6 * (p.x() + 0.3 * p.y() - 1.2));

        Block one = Grids.moved(folder, ring.apply(0), density, DEFAULTS.withWeights(weights))
                .get(0);
        Block other = Grids.moved(folder, ring.apply(7), density, DEFAULTS.withWeights(weights))
                .get(0);

        assertThat(point(one, 0, 4, 0)).isEqualTo(point(one, 40, 4, 0));
        assertThat(Grids.gap(other, Grids.block(41, 9, 1, (i, j, k) -> point(one, (i + 7) % 40, j, 0))))
                .isLessThan(1e-3);
    }

    /** A regular polygon, as a block at each of its corners. */
    @ParameterizedTest
    @CsvSource({"3,1,ELLIPTIC", "5,1,ALGEBRAIC", "6,1,PARABOLIC", "3,15,ELLIPTIC", "5,15,ELLIPTIC"})
    void whereNotFourBlocksMeetPointsMoveOnlyAlongThatEdge(int sides, int nk, Redistribution.Method method)
            throws IOException {
        IntFunction<Vec3> corner = c ->
                new Vec3(Math.cos(2 * Math.PI * (c % sides) / sides), Math.sin(2 * Math.PI * (c % sides) / sides), 0);
        List<Block> blocks = IntStream.range(1, sides + 1)
                .mapToObj(c -> Grids.block(
                        9,
                        9,
                        nk,
                        (i, j, k) -> corner.apply(c - 1)
                                .plus(corner.apply(c))
                                .times(i * (8 - j) / 128.0)
                                .plus(j * (8 - i) / 128.0, corner.apply(c).plus(corner.apply(c + 1)))
                                .plus(i * j / 64.0, corner.apply(c))
                                .plus(new Vec3(0, 0, 0.08 * k))))
                .toList();
        ToDoubleFunction<Vec3> front = p -> p.x() + p.z() - 0.25;

        List<Block> moved =
                Grids.moved(folder, blocks, p -> shock(12 * front.applyAsDouble(p)), DEFAULTS.withMethod(method));

        Predicate<Vec3> inShock = p -> Math.abs(front.applyAsDouble(p)) < 0.1;
        assertThat((double) Grids.count(moved, inShock)).isGreaterThan(1.2 * Grids.count(blocks, inShock));
        Vec3 centre = point(moved.get(0), 0, 0, nk / 2);
        assertThat(Math.hypot(centre.x(), centre.y())).isLessThan(1e-12);
        assertThat(centre.z()).isLessThanOrEqualTo(nk == 1 ? 0 : 0.52); // half a cell towards the shock
    }

    @Test
    void thePointsOfAPolarAxisSlideAlongItAsOne() throws IOException {
        Block given = Grids.block(
                9,
                17,
                21,
                (i, j, k) ->
                        new Vec3(0.1 * i * Math.cos(Math.PI * j / 8), 0.1 * i * Math.sin(Math.PI * j / 8), 0.1 * k));

        Block moved = Grids.moved(folder, List.of(given), p -> shock(10 * (p.z() - 0.6 + 0.3 * p.x())), DEFAULTS)
                .get(0);

        Vec3 onAxis = point(moved, 0, 0, 11);
        assertThat(Math.hypot(onAxis.x(), onAxis.y())).isZero();
        assertThat(onAxis.z()).isLessThan(1);
        assertThat(IntStream.range(0, 17).mapToObj(j -> point(moved, 0, j, 11))).containsOnly(onAxis);
    }

    /** The parabola's cusp makes no corner in the grid line along the wake and the wall. */
    @Test
    void theTrailingEdgeOfACGridStaysAndItsWakeMoves() throws IOException {
        Block given = Grids.block(61, 13, 1, (i, j, k) -> {
            double s = (i - 30) / 20.0;
            double t = 0.05 * j + 0.1 * Math.pow(Math.max(0, 1 - s * s), 3);
            return new Vec3(s * s - t * t, 2 * s * t, 0);
        });

        Block moved = Grids.moved(folder, List.of(given), p -> shock(8 * (p.x() + p.y() - 1.3)), DEFAULTS)
                .get(0);

        assertThat(point(moved, 10, 0, 0).distance(new Vec3(1, 0, 0))).isZero();
        assertThat(point(moved, 4, 0, 0)).isEqualTo(point(moved, 56, 0, 0));
        assertThat(point(moved, 4, 0, 0).distance(point(given, 4, 0, 0))).isGreaterThan(0.02);
    }

    @Test
    void theCornerOfAStepStaysAndNoPointEntersTheStep() throws IOException {
        List<Block> blocks = List.of(
                Grids.block(31, 11, 1, (i, j, k) -> new Vec3(i, 8 + j, 0)),
                Grids.block(13, 9, 1, (i, j, k) -> new Vec3(i, j, 0)));

        List<Block> moved = Grids.moved(folder, blocks, p -> shock(p.x() - p.y() + 1), DEFAULTS);

        assertThat(point(moved.get(1), 12, 8, 0)).isEqualTo(new Vec3(12, 8, 0));
        assertThat(Grids.count(moved, p -> p.x() > 12 && p.y() < 8)).isZero();
        assertThat(point(moved.get(1), 6, 8, 0).distance(new Vec3(6, 8, 0))).isGreaterThan(0.3);
    }

    @Test
    void theRimOfAPatchStaysSoThatBoundaryConditionsKeepTheirPlace() throws IOException {
        Patch plate = new Patch("plate", Patch.Kind.WALL);
        Block given = Grids.solved(Grids.block(25, 9, 4, Vec3::new), p -> shock(p.x() - 14), p -> Vec3.ZERO)
                .withRegions(List.of(new Block.Region(plate, 8, 0, 0, 24, 0, 3)));
        Path file = folder.resolve("plate.cgns");
        MeshFiles.write(Mesh.of(List.of(given), Optional.empty()), List.of(file), () -> false, warning -> {});

        Block moved = Job.redistribute(file).run(Progress.NONE).mesh().blocks().get(0);

        assertThat(point(moved, 8, 0, 1).x()).isEqualTo(8);
        assertThat(point(moved, 8, 8, 1).x()).isGreaterThan(9);
        assertThat(moved.regions()).extracting(Block.Region::patch).contains(plate);
    }

    @Test
    void patchesThatAreHeldByNameStayStill() throws IOException {
        Block given = Grids.solved(
                        Grids.block(25, 9, 7, Vec3::new), p -> shock(p.x() - 14 + 0.5 * p.y()), p -> Vec3.ZERO)
                .withRegions(List.of(
                        new Block.Region(new Patch("low", Patch.Kind.OPEN), 0, 0, 0, 24, 0, 6),
                        new Block.Region(new Patch("high", Patch.Kind.OPEN), 0, 8, 0, 24, 8, 6),
                        new Block.Region(new Patch("floor", Patch.Kind.WALL), 0, 0, 0, 24, 8, 0)));

        Path file = folder.resolve("channel.cgns");
        MeshFiles.write(Mesh.of(List.of(given), Optional.empty()), List.of(file), () -> false, warning -> {});

        Mesh mesh = Job.redistribute(file)
                .withRedistribution(DEFAULTS.withHolds(List.of("floor", "low", "high")))
                .run(Progress.NONE)
                .mesh();

        Block moved = mesh.blocks().get(0);
        for (int i = 0; i < 25; i++) {
            assertThat(point(moved, i, 0, 3)).isEqualTo(new Vec3(i, 0, 3));
            assertThat(point(moved, i, 8, 3)).isEqualTo(new Vec3(i, 8, 3));
            assertThat(point(moved, i, 4, 0)).isEqualTo(new Vec3(i, 4, 0));
        }
        assertThat(Grids.gap(moved, given)).isGreaterThan(0.5);
    }
}
