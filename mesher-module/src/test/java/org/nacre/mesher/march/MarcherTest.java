package org.nacre.mesher.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nacre.mesher.march.Surfaces.block;
import static org.nacre.mesher.march.Surfaces.cube;
import static org.nacre.mesher.march.Surfaces.cylinder;
import static org.nacre.mesher.march.Surfaces.march;
import static org.nacre.mesher.march.Surfaces.points;
import static org.nacre.mesher.march.Surfaces.sound;
import static org.nacre.mesher.march.Surfaces.steps;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Faces;

class MarcherTest {
    private static final Steps STEPS = steps(14, 0.01, 1.35);
    private static final Plan OUT = Plan.of(STEPS).withFacing(Plan.Facing.OUT);
    private static final List<AxisPlane> ENDS = List.of(new AxisPlane(2, 0), new AxisPlane(2, 1));
    private static final Plan BETWEEN = OUT.withPlanes(ENDS).withSpreading(1);

    @Test
    void anUnevenSphereOfSixBlocksInAnyOrientationGivesConcentricSpheres() {
        Marched marched = march(Surfaces.sphere(9), OUT);
        assertLevels(marched, Vec3::length, 1, 1e-9);
        Mesh mesh = sound(marched);
        assertThat(mesh.vertexCount()).isEqualTo((6 * 64 + 2) * 15);
        assertThat(mesh.patches()).extracting(Patch::name).containsExactlyInAnyOrder("wall", "farfield");
    }

    @Test
    void spreadingEvensTheSpacingAndKeepsTheSpheres() {
        ToDoubleFunction<Marched> spread = marched -> {
            var sizes = marched.front().stream()
                    .mapToDouble(block -> block.point(40).distance(block.point(41)))
                    .summaryStatistics();
            return sizes.getMax() / sizes.getMin();
        };
        Marched marched = march(Surfaces.sphere(9), OUT.withSpreading(1));
        assertLevels(marched, Vec3::length, 1, 0.005);
        assertThat(spread.applyAsDouble(marched)).isLessThan(spread.applyAsDouble(march(Surfaces.sphere(9), OUT)));
    }

    @Test
    void aCylinderBetweenPlanesGivesConcentricCylinders() {
        Marched marched = march(List.of(cylinder(33, 360, 0, 0)), BETWEEN);
        assertLevels(marched, at -> Math.hypot(at.x(), at.y()), 1, 1e-9);
        assertThat(sound(marched).patches())
                .extracting(Patch::name)
                .containsExactlyInAnyOrder("wall", "farfield", "symmetry", "symmetry2");
    }

    @Test
    void aPlaneMarchesStraightHoweverItIsGridded() {
        Block plate = block(
                12, 9, at -> new Vec3(at.x() * at.x() + at.x() / 5 + at.y() / 2, at.y() + Math.sin(3 * at.x()) / 9, 0));
        List<Vec3> front = points(march(List.of(plate), OUT).front());
        for (int at = 0; at < front.size(); at++) {
            assertThat(front.get(at).distance(plate.point(at).plus(new Vec3(0, 0, Surfaces.distance(STEPS, 14)))))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void polesGrowIntoAxesOfPrismsInAFixedOrAFoundDirection() {
        Block globe = block(
                17,
                13,
                at -> new Vec3(
                        Math.sin(Math.PI * at.y()) * Math.cos(2 * Math.PI * at.x()),
                        Math.sin(Math.PI * at.y()) * Math.sin(2 * Math.PI * at.x()),
                        Math.cos(Math.PI * at.y())));
        Marched free = march(List.of(globe), OUT);
        assertLevels(free, Vec3::length, 1, 1e-9);
        assertThat(Surfaces.count(sound(free), CellType.PRISM)).isEqualTo(2 * 16 * 14);
        Vec3 axis = new Vec3(0.2, 0, 1);
        Marched fixed = march(
                List.of(globe),
                OUT.withSpreading(1).withConditions(Map.of(new Side(0, Side.Which.JMIN), new Condition.Fixed(axis))));
        sound(fixed);
        assertThat(fixed.front().get(0).point(0).minus(globe.point(0)).angle(axis))
                .isLessThan(1e-12);
    }

    @Test
    void fiveBlocksShareTheirCorner() {
        IntFunction<Vec3> ray = b -> new Vec3(Math.cos(0.4 * Math.PI * b), Math.sin(0.4 * Math.PI * b), 0);
        List<Block> star = IntStream.range(0, 5)
                .mapToObj(b -> block(6, 6, at -> {
                    Vec3 flat = ray.apply(b + b % 2).times(at.x()).plus(at.y(), ray.apply(b + 1 - b % 2));
                    return flat.plus(new Vec3(0, 0, -0.2 * flat.dot(flat)));
                }))
                .toList();
        Marched marched = march(star, OUT.withSpreading(1));
        assertThat(sound(marched).vertexCount()).isEqualTo((5 * 30 + 1) * 15);
        assertThat(marched.front().get(3).point(0).angle(new Vec3(0, 0, 1))).isLessThan(1e-3);
    }

    @Test
    void aPeriodicSectorAndASymmetricHalfMarchAsTheWholeBodyDoes() {
        Block whole =
                march(List.of(cylinder(73, 0, 360, 0.12)), BETWEEN).front().get(0);
        PeriodicPair pair = PeriodicPair.rotated("a", "b", Vec3.ZERO, new Vec3(0, 0, 1), 90);
        Marched sector = march(
                List.of(cylinder(19, 20, 110, 0.12)),
                BETWEEN.withConditions(Map.of(
                        new Side(0, Side.Which.IMIN),
                        new Condition.Periodic(pair, true),
                        new Side(0, Side.Which.IMAX),
                        new Condition.Periodic(pair, false))));
        Block half = march(
                        List.of(cylinder(37, 0, 180, 0.12)),
                        BETWEEN.withPlanes(List.of(ENDS.get(0), ENDS.get(1), new AxisPlane(1, 0))))
                .front()
                .get(0);
        Block part = sector.front().get(0);
        for (int i = 0; i < 19; i++) {
            assertThat(part.point(i).distance(whole.point(i + 4))).isLessThan(0.02);
            assertThat(half.point(2 * i).distance(whole.point(2 * i))).isLessThan(0.005);
        }
        assertThat(pair.map(part.point(0)).distance(part.point(18))).isLessThan(1e-12);
        assertThat(sound(sector).patches()).extracting(Patch::name).contains("a", "b");
    }

    @Test
    void theGridEndsExactlyOnAGivenBoundaryAndStartsSquare() {
        List<Block> box = cube(9, at -> at.times(3));
        Marched marched = march(cube(9, Vec3::unit), Plan.of(STEPS).withOuter(box));
        sound(marched);
        assertThat(points(marched.front()))
                .zipSatisfy(
                        points(box),
                        (own, given) -> assertThat(own.distance(given)).isLessThan(1e-14));
        for (Block block : marched.blocks()) {
            for (int at = 0; at < 81; at++) {
                assertThat(block.point(at + 81)
                                .minus(block.point(at))
                                .distance(block.point(at).times(0.01)))
                        .isLessThan(1e-3);
            }
        }
    }

    @Test
    void aGivenSideGoesThroughItsPoints() {
        Block plate = block(9, 5, at -> at);
        Condition.Given leaning =
                (point, level) -> plate.point(point).plus(Surfaces.distance(STEPS, level), new Vec3(-0.4, 0, 1));
        Marched marched = march(
                List.of(plate), OUT.withSpreading(1).withConditions(Map.of(new Side(0, Side.Which.IMIN), leaning)));
        sound(marched);
        Block grid = marched.blocks().get(0);
        for (int k = 0; k < grid.nk(); k++) {
            assertThat(grid.point(grid.index(0, 2, k)).distance(leaning.at(18, k)))
                    .isLessThan(1e-14);
        }
    }

    @Test
    void aWakeCutOfSeveralBlocksOpensAndItsWallFacesCancel() {
        List<Vec3> outline = IntStream.rangeClosed(0, 24)
                .mapToObj(i -> new Vec3(
                        (1 + Math.cos(i * Math.PI / 12)) / 2,
                        0.1 * Math.sin(i * Math.PI / 12) * Math.sin(i * Math.PI / 24),
                        0))
                .toList();
        List<Vec3> curve = Airfoil.withWake(outline, 2);
        int wake = (curve.size() - 25) / 2;
        List<Block> blocks = Stream.of(
                        curve.subList(0, wake + 1),
                        curve.subList(wake, wake + 13),
                        curve.subList(wake + 12, wake + 25),
                        curve.subList(wake + 24, curve.size()))
                .map(part -> Airfoil.strip("block", part, 1))
                .toList();
        for (boolean adapts : new boolean[] {false, true}) {
            Mesh mesh = sound(march(blocks, BETWEEN.withAdaptedLines(adapts)));
            assertThat(IntStream.range(0, mesh.faceCount()).filter(f -> Faces.kind(mesh, f) == Patch.Kind.WALL))
                    .hasSize(24);
        }
    }

    @Test
    void aLayerThatFoldsIsMadeAgain() {
        Block groove = block(41, 2, at -> new Vec3(2 * at.x() - 1, 2.5 * Math.abs(2 * at.x() - 1), 1 - at.y()));
        Marched marched = march(
                List.of(groove), Plan.of(steps(12, 0.03, 1)).withPlanes(ENDS).withSmoothing(0.3));
        assertThat(marched.retriedLayers()).isPositive();
        sound(marched);
    }

    @Test
    void aFoldThatRetriesCannotMendIsNamed() {
        assertThatThrownBy(() -> march(List.of(cylinder(17, 0, 360, 0)), BETWEEN.withFacing(Plan.Facing.IN)))
                .isInstanceOf(MeshingException.class)
                .hasMessageMatching("The grid folds in block 1, i = \\d+, j = \\d+, k = \\d+, at \\(.*");
    }

    @Test
    void gridsThatRunIntoEachOtherAreRefused() {
        List<Block> two = Stream.concat(
                        cube(5, Vec3::unit).stream(), cube(5, at -> at.unit().plus(new Vec3(3, 0.1, 0.2))).stream())
                .toList();
        assertThatThrownBy(() -> march(two, OUT))
                .isInstanceOf(MeshingException.class)
                .hasMessageContaining("runs into itself");
    }

    @Test
    void aSurfaceThatBranchesIsRefused() {
        List<Block> fins = IntStream.range(0, 3)
                .mapToObj(b -> block(3, 3, at -> new Vec3(at.x() * Math.cos(2 * b), at.x() * Math.sin(2 * b), at.y())))
                .toList();
        assertThatThrownBy(() -> march(fins, OUT))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("branches");
    }

    @Test
    void aBoxGivesTheSamePointsOnAnyNumberOfThreads() {
        List<Block> box = cube(25, at -> new Vec3(at.x(), 2 * at.y(), at.z() / 4));
        Plan plan = Plan.of(steps(6, 0.02, 1.8)).withFacing(Plan.Facing.OUT).withSpreading(1);
        assertThat(points(march(box, plan, 3).blocks()))
                .isEqualTo(points(march(box, plan, 1).blocks()));
    }

    @Test
    void onlyARimThatTheSurfaceLeavesSteeplyIsAMirror() {
        assertThat(new Rims(List.of(cylinder(9, 0, 360, 0))).mirrors()).isEqualTo(ENDS);
        assertThat(new Rims(List.of(cylinder(9, 0, 180, 0))).mirrors()).isEmpty();
        assertThat(new Rims(List.of(block(
                                9, 9, at -> at.plus(new Vec3(0, 0, at.x() * (1 - at.x()) * at.y() * (1 - at.y()))))))
                        .mirrors())
                .isEmpty();
    }

    private static void assertLevels(Marched marched, ToDoubleFunction<Vec3> radius, double wall, double tolerance) {
        for (Block block : marched.blocks()) {
            for (int at = 0; at < block.pointCount(); at++) {
                double wanted = wall + Surfaces.distance(STEPS, at / (block.ni() * block.nj()));
                assertThat(radius.applyAsDouble(block.point(at))).isCloseTo(wanted, within(tolerance * wanted));
            }
        }
    }
}
