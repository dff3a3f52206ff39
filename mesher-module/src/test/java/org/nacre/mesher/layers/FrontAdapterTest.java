package org.nacre.mesher.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.StandardCells;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;

class FrontAdapterTest {
    private static final Spacing THICK = Spacing.geometric(12, 0.02, 1.2);

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void everyTemplateTilesItsFaceWithConvexPieces(int size) {
        List<Vec3> points = new ArrayList<>();
        IntStream.range(0, size)
                .forEach(i ->
                        points.add(new Vec3(Math.cos(2 * Math.PI * i / size), Math.sin(2 * Math.PI * i / size), 0)));
        IntStream.range(0, size)
                .forEach(i -> points.add(
                        points.get(i).plus(points.get((i + 1) % size)).times(0.5)));
        points.add(Vec3.ZERO);
        for (int split = 1; split < 1 << size; split++) {
            int marks = split;
            int[] middles = IntStream.range(0, size)
                    .map(i -> (marks >> i) % 2 == 1 ? size + i : Wall.NONE)
                    .toArray();
            Set<List<Integer>> border = new HashSet<>();
            for (int[] face : Templates.of(IntStream.range(0, size).toArray(), middles, 2 * size)) {
                for (int i = 0; i < face.length; i++) {
                    int next = face[(i + 1) % face.length];
                    Vec3 corner = points.get(next);
                    assertThat(corner.minus(points.get(face[i]))
                                    .cross(points.get(face[(i + 2) % face.length])
                                            .minus(corner))
                                    .z())
                            .isGreaterThan(0.1);
                    if (!border.remove(List.of(next, face[i]))) {
                        border.add(List.of(face[i], next));
                    }
                }
            }
            assertThat(border)
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, size)
                            .boxed()
                            .flatMap(i -> middles[i] == Wall.NONE
                                    ? Stream.of(List.of(i, (i + 1) % size))
                                    : Stream.of(List.of(i, middles[i]), List.of(middles[i], (i + 1) % size)))
                            .toList());
        }
    }

    /** The limits are what the paper reaches on quadrilaterals alone, and on its mixed surface. */
    @ParameterizedTest
    @CsvSource({"0, 2.5", "0.5, 3.1", "1, 3.1"})
    void aThickStackInAndRoundCornersKeepsAGoodFront(double triangleShare, double aspectRatio, @TempDir Path folder)
            throws IOException {
        Mesh step = Walls.sheet(
                30,
                triangleShare,
                0,
                1,
                p -> new Vec3(
                        Math.min(4.5 * p.x(), 1.5) + Math.max(0, 4.5 * p.x() - 3),
                        4.5 * p.y(),
                        Math.max(0, Math.min(1.5, 4.5 * p.x() - 1.5))));
        Stack adapted = extrude(step, THICK, false, Stacks.Choice.ADAPT_FRONT);
        FrontShape front = Walls.survey(adapted).shapes().get(THICK.count() - 1);
        FrontShape plain = Walls.survey(extrude(step, THICK, false)).shapes().get(THICK.count() - 1);
        assertThat(front.aspectRatio()).isLessThan(aspectRatio).isLessThan(plain.aspectRatio());
        assertThat(front.marchingRatio()).isLessThan(1.5).isLessThan(plain.marchingRatio());
        assertThat(Walls.survey(adapted).shapes().stream()
                        .mapToInt(FrontShape::faces)
                        .max()
                        .orElseThrow())
                .as("refined")
                .isGreaterThan(step.faceCount());
        assertThat(front.faces()).as("collapsed").isLessThan(step.faceCount());
        assertThat(Walls.survey(adapted).coverage().ofWalls().firstHeight()).isEqualTo(1);
        assertThat(CheckMesh.run(adapted.toMesh(), folder).faults()).isEmpty();
    }

    @Property(seed = "3", tries = 12)
    void polyhedraMatchAndCanBeCutIntoValidStandardCells(@ForAll long seed) {
        Random random = new Random(seed);
        double waves = 3 + 6 * random.nextDouble();
        Mesh wall = random.nextBoolean()
                ? Walls.sheet(
                        12,
                        random.nextDouble(),
                        0.2,
                        seed,
                        p -> new Vec3(p.x(), p.y(), 0.15 * Math.sin(waves * p.x()) * Math.cos(waves * p.y())).times(2))
                : Walls.cube(8, random.nextDouble(), p -> p.times(1.3));
        Mesh mesh = extrude(wall, THICK, random.nextBoolean(), Stacks.Choice.ADAPT_FRONT)
                .toMesh();
        Mesh standard = StandardCells.of(mesh);
        assertThat(StandardCells.areNeeded(mesh)).isTrue();
        assertThat(StandardCells.areNeeded(standard)).isFalse();
        assertThat(Integrity.assertSound(standard)).isCloseTo(Integrity.assertSound(mesh), withinPercentage(1e-9));
        try (Workers workers = new Workers(2, () -> false)) {
            assertThat(CellCheck.of(mesh, workers).invalidCount()).isZero();
            assertThat(CellCheck.of(standard, workers).invalidCount()).isZero();
        }
    }

    @Test
    void thinLayersKeepTheWallsFaces() {
        Mesh mesh = extrude(
                        Walls.cube(8, 0.5, p -> p), Spacing.geometric(8, 0.001, 1.2), false, Stacks.Choice.ADAPT_FRONT)
                .toMesh();
        assertThat(StandardCells.areNeeded(mesh)).isFalse();
    }

    /** A flat triangle in the middle of a square, with a triangle or another flat one beyond its long edge. */
    @ParameterizedTest
    @CsvSource({"-0.8, 6", "-0.35, 4"})
    void anObtuseTriangleIsSnappedAway(double beyond, int facesLeft) {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        double[] xy = {-1, 0, 1, 0, 0, 0.35, 0, beyond, 0, 1.5, 0, -2};
        IntStream.range(0, 6).forEach(v -> builder.addVertex(new Vec3(xy[2 * v], xy[2 * v + 1], 0)));
        int patch = builder.addPatch(new Patch("wall", Patch.Kind.WALL));
        for (int[] face : new int[][] {{0, 1, 2}, {1, 0, 3}, {0, 2, 4}, {2, 1, 4}, {3, 0, 5}, {1, 3, 5}}) {
            builder.addFace(patch, 0, face);
        }
        Stack stack = extrude(builder.build(), Spacing.geometric(2, 0.15, 1), false, Stacks.Choice.ADAPT_FRONT);
        Mesh front = stack.front();
        assertThat(front.faceCount()).isEqualTo(facesLeft);
        assertThat(IntStream.range(0, front.vertexCount()).mapToObj(front::point))
                .anyMatch(p -> p.distance(new Vec3(0, 0, 0.3)) < 1e-9);
        assertThat(Integrity.assertSound(stack.toMesh())).isCloseTo(3.5 * 0.3, within(1e-9));
    }

    private static Stack extrude(Mesh wall, Spacing spacing, boolean inwards, Stacks.Choice... choices) {
        try (Workers workers = new Workers(2, () -> false)) {
            return Extruder.extrude(
                    wall, Stacks.of(spacing, choices), inwards, SideRules.FLOATING, workers, share -> {});
        }
    }
}
