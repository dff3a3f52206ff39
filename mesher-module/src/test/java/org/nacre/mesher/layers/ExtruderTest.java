package org.nacre.mesher.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.SurfaceFacts;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;

class ExtruderTest {
    private static final Spacing STACK = Spacing.geometric(12, 0.002, 1.25);
    private static final int LEVELS = 13;
    private static final Vec3 UP = new Vec3(0, 0, 1);

    @Property(seed = "5", tries = 30)
    void aFlatWallMarchesExactlyStraight(@ForAll @DoubleRange(max = 1) double triangleShare, @ForAll long seed) {
        Vec3 u = new Vec3(2, 1, -2).unit();
        Vec3 v = new Vec3(1, 0, 1).unit();
        Mesh wall = Walls.sheet(
                8, triangleShare, 0.2, seed, p -> u.times(p.x() + p.x() * p.x()).plus(p.y(), v));

        Mesh mesh = extrude(wall, Spacing.geometric(12, 0.01, 1.3), false, SideRules.FLOATING)
                .toMesh();

        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            int level = vertex % LEVELS;
            Vec3 expected = mesh.point(vertex - level).plus(0.01 * (Math.pow(1.3, level) - 1) / 0.3, u.cross(v));
            assertThat(mesh.point(vertex).distance(expected)).isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.5, false", "1, false", "0, true", "1, true"})
    void aSphereStaysASphere(double triangleShare, boolean inwards) {
        Spacing spacing = Spacing.geometric(12, inwards ? 0.005 : 0.02, 1.25);

        Mesh mesh = extrude(Walls.cube(12, triangleShare, Vec3::unit), spacing, inwards, SideRules.FLOATING)
                .toMesh();

        DoubleSummaryStatistics radii = IntStream.range(0, mesh.vertexCount() / LEVELS)
                .mapToDouble(column -> mesh.point(LEVELS * column + LEVELS - 1).length())
                .summaryStatistics();
        assertThat((radii.getMax() - radii.getMin()) / radii.getAverage()).isLessThan(0.01);
        assertThat(Math.abs(radii.getAverage() - 1)).isCloseTo(spacing.total(), withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {40, 60, 90, 135, 225, 270, 330, 350})
    void aWedgeGetsItsFirstHeightAlongEveryFacesNormal(double degrees) {
        for (double triangleShare : new double[] {0, 1}) {
            Stack stack = extrude(Walls.wedge(degrees, triangleShare), STACK, false, SideRules.FLOATING);

            Mesh mesh = valid(stack);
            for (int cell = 0; cell < mesh.cellCount(); cell += STACK.count()) {
                int size = mesh.cellType(cell).vertexCount() / 2;
                Vec3 origin = mesh.point(mesh.cellVertex(cell, 0));
                Vec3 normal = mesh.point(mesh.cellVertex(cell, 1))
                        .minus(origin)
                        .cross(mesh.point(mesh.cellVertex(cell, 2)).minus(origin))
                        .unit();
                for (int i = size; i < 2 * size; i++) {
                    assertThat(mesh.point(mesh.cellVertex(cell, i))
                                    .minus(origin)
                                    .dot(normal))
                            .isCloseTo(0.002, withinPercentage(0.01));
                }
            }
            assertThat(Walls.survey(stack).coverage().ofWalls().thickness())
                    .isGreaterThan(degrees < 60 ? 0.5 : 0.9); // at 40° only 0.7 has room
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void aStackTwiceAsThickAsTheFacesFitsIntoTheCornersOfACube(double triangleShare, @TempDir Path folder)
            throws IOException {
        Stack stack = extrude(
                Walls.cube(20, triangleShare, p -> p), Spacing.geometric(12, 0.004, 1.25), true, SideRules.FLOATING);

        assertThat(CheckMesh.run(valid(stack), folder).faults()).isEmpty();
        assertThat(Walls.survey(stack).coverage().ofWalls().firstHeight()).isEqualTo(1);
        assertThat(Walls.survey(stack).coverage().ofWalls().thickness()).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.06})
    void stacksThinOutInAGapAndKeepTheirFirstLayer(double halfGap) {
        Stack stack = extrude(
                Walls.cube(20, 0, p -> new Vec3(p.x(), p.y(), halfGap * p.z())),
                Spacing.geometric(12, 0.0002, 1.6),
                true,
                SideRules.FLOATING);

        Mesh mesh = valid(stack);
        assertThat(Walls.survey(stack).coverage().ofWalls().firstHeight()).isGreaterThan(0.9);
        for (int foot = 0; foot < mesh.vertexCount(); foot += LEVELS) {
            if (Math.abs(mesh.point(foot).z()) == halfGap) {
                assertThat(mesh.point(foot + LEVELS - 1).z() / mesh.point(foot).z())
                        .isBetween(0.0, 1.0);
            }
        }
    }

    @Test
    void sidesFloatOrAreConstrainedOrFixed() {
        Mesh arch = Walls.sheet(10, 0.5, 0.1, 1, p -> new Vec3(Math.sin(p.x() - 0.5), p.y(), Math.cos(p.x() - 0.5)));
        double edge = Math.sin(0.5);
        Patch mirror = new Patch("mirror", Patch.Kind.SYMMETRY);

        Mesh floating = valid(extrude(arch, STACK, false, SideRules.FLOATING));
        Mesh constrained = valid(extrude(
                arch,
                STACK,
                false,
                new SideRules(Map.of(), Map.of(new AxisPlane(0, edge), mirror), Optional.empty(), false, List.of())));
        Mesh fixed = valid(
                extrude(arch, STACK, false, new SideRules(Map.of(), Map.of(), Optional.of(UP), false, List.of())));

        assertThat(floating.box().max().x()).isCloseTo(edge * (1 + STACK.total()), within(0.01));
        assertThat(constrained.box().min().x()).isCloseTo(floating.box().min().x(), within(0.002));
        assertThat(pointsOf(constrained, mirror))
                .hasSize(4 * 10 * 12)
                .allMatch(point -> Math.abs(point.x() - edge) < 1e-14);
        assertThat(pointsOf(fixed, SideRules.SIDES))
                .hasSize(4 * 40 * 12)
                .allMatch(point ->
                        Math.min(Math.abs(Math.abs(point.x()) - edge), Math.abs(Math.abs(point.y() - 0.5) - 0.5))
                                < 1e-14);
    }

    @Test
    void aFixedSideThatLeadsAlongTheWallIsRefusedWithItsPlace() {
        SideRules along = new SideRules(Map.of(), Map.of(), Optional.of(new Vec3(1, 0, 0)), false, List.of());

        assertThatThrownBy(() -> extrude(Walls.sheet(4, 0, 0, 1, p -> p), STACK, false, along))
                .isInstanceOf(MeshingException.class)
                .hasMessageContaining("side boundary")
                .hasMessageContaining("(0.00000, 0.00000, 0.00000)");
    }

    private static List<Vec3> pointsOf(Mesh mesh, Patch patch) {
        return IntStream.range(0, mesh.faceCount())
                .filter(f -> mesh.patches().get(mesh.facePatch(f)).equals(patch))
                .flatMap(f -> Arrays.stream(Faces.vertices(mesh, f)))
                .mapToObj(mesh::point)
                .toList();
    }

    private static Mesh valid(Stack stack) {
        Mesh mesh = stack.toMesh();
        try (Workers workers = new Workers(2, () -> false)) {
            assertThat(CellCheck.of(mesh, workers).leastVolume()).isPositive();
        }
        assertThat(SurfaceFacts.of(mesh).unpairedEdges()).isZero();
        return mesh;
    }

    private static Stack extrude(Mesh wall, Spacing spacing, boolean inwards, SideRules sides) {
        try (Workers workers = new Workers(2, () -> false)) {
            return Extruder.extrude(wall, Stacks.of(spacing), inwards, sides, workers, share -> {});
        }
    }
}
