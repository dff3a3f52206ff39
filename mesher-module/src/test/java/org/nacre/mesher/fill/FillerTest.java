package org.nacre.mesher.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.SurfaceFacts;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;
import org.nacre.mesher.sizing.SizeField;

class FillerTest {
    private static final double NO_LIMIT = 1e9;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 9})
    void aLatticeIsFilledThoughItsPointsAreCoplanarAndCospherical(int n) {
        for (int seed = 0; seed < 30 / n; seed++) {
            Mesh mesh = fill(Shapes.lattice(n, false, new Random(seed), p -> p), NO_LIMIT);
            assertThat(Integrity.assertSound(mesh)).isCloseTo(n * n * n, within(1e-9));
            assertThat(qualities(mesh).getMin()).isGreaterThan(0.35);
        }
    }

    @Property(seed = "3", tries = 25)
    void aLatticeThatIsTurnedScaledAndFarAwayKeepsNoSliver(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 x = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Vec3 y = x.cross(new Vec3(1, 2, 3)).unit();
        double scale = Math.pow(10, random.nextInt(9) - 4);
        Mesh mesh = fill(
                Shapes.lattice(
                        5,
                        false,
                        random,
                        p -> new Vec3(1e6, 0, 0)
                                .plus(p.x(), x)
                                .plus(p.y(), y)
                                .plus(p.z(), x.cross(y))
                                .times(scale)),
                NO_LIMIT);
        assertThat(Integrity.assertSound(mesh)).isCloseTo(125 * Math.pow(scale, 3), withinPercentage(1e-5));
        assertThat(qualities(mesh).getMin()).isGreaterThan(0.35);
    }

    @Test
    void aSphereGetsGoodTetrahedraOfItsOwnSize() {
        Mesh sphere = Shapes.lattice(
                14, false, new Random(1), p -> p.minus(new Vec3(7, 7, 7)).unit());
        Mesh mesh = fill(sphere, 0.12);
        assertThat(Integrity.assertSound(mesh))
                .isCloseTo(SurfaceFacts.of(sphere).volume(), withinPercentage(1e-9));
        assertThat(qualities(mesh).getMin()).isGreaterThan(0.4);
        assertThat(qualities(mesh).getAverage()).isGreaterThan(0.83);
        assertThat(IntStream.range(0, mesh.cellCount())
                        .mapToDouble(c -> edge(mesh, c, 0, 3))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.12, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource({"3, 0.52, 1", "3, 1.0, 0.2", "3, 0.01, 5", "4, 0.6, 1", "7, 0.5, 2", "12, 1.0, 0.5", "20, 1.2, 3"})
    void aTwistedPrismGetsThePointsInsideThatItNeeds(int corners, double twist, double height) {
        Mesh prism = Shapes.twistedPrism(corners, twist, height);
        Mesh mesh = fill(prism, NO_LIMIT);
        assertThat(Integrity.assertSound(mesh)).isCloseTo(SurfaceFacts.of(prism).volume(), withinPercentage(1e-9));
        assertThat(mesh.vertexCount()).isGreaterThan(prism.vertexCount());
    }

    /**
     * Every vertex lies at a random distance from the middle, so the surface is all spikes but never crosses itself.
     */
    @Property(seed = "5", tries = 60)
    void aRandomPolyhedronIsFilled(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(6);
        double flatness = Math.pow(10, -2 * random.nextDouble());
        Mesh polyhedron = Shapes.lattice(n, false, random, p -> {
            Vec3 spike = p.plus(-n / 2.0, new Vec3(1, 1, 1)).times(0.1 + random.nextDouble());
            return new Vec3(spike.x(), spike.y(), flatness * spike.z());
        });
        assertThat(Integrity.assertSound(fill(polyhedron, NO_LIMIT)))
                .isCloseTo(SurfaceFacts.of(polyhedron).volume(), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "4, 1", "4, 0.02"})
    void eachQuadrilateralGetsAPyramidEvenInAThinBox(int n, double flatness) {
        Mesh mesh = fill(
                Shapes.lattice(n, true, new Random(1), p -> new Vec3(p.x() + 0.3 * p.y(), p.y(), flatness * p.z())),
                NO_LIMIT);
        assertThat(Integrity.assertSound(mesh)).isCloseTo(n * n * n * flatness, within(1e-9));
        assertThat(IntStream.range(0, mesh.cellCount()).filter(c -> mesh.cellType(c) == CellType.PYRAMID))
                .hasSize(6 * n * n);
    }

    @Test
    void theDelaunayTetrahedraHaveEmptySpheres() {
        Random random = new Random(2);
        double[] points = IntStream.range(0, 3 * 125)
                .mapToDouble(i -> i / 3 / (int) Math.pow(5, i % 3) % 5 + (i < 180 ? 0 : random.nextInt(3) / 8.0))
                .toArray();
        try (Workers workers = new Workers(1, () -> false)) {
            Tets tets = Delaunay.of(points, workers);
            int[] inner = IntStream.range(0, tets.limit())
                    .filter(t ->
                            tets.isAlive(t) && IntStream.range(4 * t, 4 * t + 4).allMatch(s -> tets.apex(s) < 125))
                    .toArray();
            assertThat(inner.length).isGreaterThan(400);
            for (int t : inner) {
                Vec3 origin = tets.point(tets.apex(4 * t));
                List<Vec3> e = IntStream.range(1, 4)
                        .mapToObj(i -> tets.point(tets.apex(4 * t + i)).minus(origin))
                        .toList();
                Vec3 radius = IntStream.range(0, 3)
                        .mapToObj(i -> e.get((i + 1) % 3)
                                .cross(e.get((i + 2) % 3))
                                .times(e.get(i).dot(e.get(i))))
                        .reduce(Vec3::plus)
                        .orElseThrow()
                        .times(0.5 / e.get(0).cross(e.get(1)).dot(e.get(2)));
                assertThat(IntStream.range(0, 125)
                                .mapToDouble(v -> tets.point(v).distance(origin.plus(radius)))
                                .min()
                                .orElseThrow())
                        .isCloseTo(radius.length(), within(1e-9));
            }
        }
    }

    /** It is large enough to be cut into pieces, for refining and for optimising. */
    @Test
    void aLargeBallIsTheSameOnAnyNumberOfThreadsAndShowsNoSeam() {
        Mesh sphere = Shapes.lattice(
                36, false, new Random(1), p -> p.minus(new Vec3(18, 18, 18)).unit());
        Mesh mesh = fill(sphere, 0.045, 3);
        assertThat(Integrity.assertSound(mesh))
                .isCloseTo(SurfaceFacts.of(sphere).volume(), withinPercentage(1e-9));
        DoubleSummaryStatistics qualities = qualities(mesh);
        assertThat(qualities.getMin()).isGreaterThan(0.4);
        assertThat(qualities.getAverage()).isGreaterThan(0.9);
        assertThat(IntStream.range(0, mesh.cellCount())
                        .mapToDouble(c -> edge(mesh, c, 0, 3))
                        .max()
                        .orElseThrow())
                .isLessThan(2 * 0.045);
        Mesh alone = fill(sphere, 0.045, 1);
        assertThat(Arrays.equals(Faces.coordinates(alone), Faces.coordinates(mesh)))
                .isTrue();
        assertThat(IntStream.range(0, 4 * mesh.cellCount())
                        .allMatch(i -> alone.cellVertex(i / 4, i % 4) == mesh.cellVertex(i / 4, i % 4)))
                .isTrue();
    }

    /** A tetrahedron of that lattice has two edges of 1 and four of √3 / 2, and a volume of 1 / 12. */
    @Test
    void farFromTheBoundaryTheTetrahedraAreThoseOfTheCentredCubicLattice() {
        Mesh mesh = fill(Shapes.lattice(22, false, new Random(1), p -> p.minus(new Vec3(11, 11, 11))), 1);
        double[] deep = IntStream.range(0, mesh.cellCount())
                .filter(c -> mesh.point(mesh.cellVertex(c, 0)).length() < 3)
                .mapToDouble(c -> quality(mesh, c))
                .sorted()
                .toArray();
        assertThat(deep[deep.length / 10]).isCloseTo(12 * Math.pow(0.25, 2.0 / 3) / 5, within(1e-3));
    }

    @Test
    void anOpenOrInvertedBoundaryIsRefused() {
        Vec3 x = new Vec3(1, 0, 0);
        Vec3 y = new Vec3(0, 1, 0);
        assertThatThrownBy(() -> fill(Shapes.of(List.of(List.of(Vec3.ZERO, x, y)), p -> p), 1))
                .isInstanceOf(MeshingException.class)
                .hasMessageContaining("open at (");
        assertThatThrownBy(() -> fill(Shapes.lattice(2, false, new Random(1), p -> p.times(-1)), 1))
                .isInstanceOf(MeshingException.class)
                .hasMessageContaining("inside out");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.005, 0.005})
    void thePyramidOnAWarpedQuadrilateralWithOneShortSideIsValid(double lift) {
        List<Vec3> floor = List.of(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(1, 0.01, lift), new Vec3(0, 1, 0));
        Vec3 peak = new Vec3(0.3, 0.3, 3);
        List<List<Vec3>> faces =
                new ArrayList<>(List.of(List.of(floor.get(3), floor.get(2), floor.get(1), floor.get(0))));
        IntStream.range(0, 4).forEach(k -> faces.add(List.of(floor.get(k), floor.get((k + 1) % 4), peak)));

        Mesh mesh = fill(Shapes.of(faces, p -> p), NO_LIMIT);

        try (Workers workers = new Workers(1, () -> false)) {
            CellCheck check = CellCheck.of(mesh, workers);
            assertThat(check.count(CellType.PYRAMID)).isOne();
            assertThat(check.invalidCount()).isZero();
        }
    }

    private static Mesh fill(Mesh boundary, double size) {
        return fill(boundary, size, 2);
    }

    private static Mesh fill(Mesh boundary, double size, int threads) {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        int[] given = IntStream.range(0, boundary.vertexCount())
                .map(v -> builder.addVertex(boundary.point(v)))
                .toArray();
        IntStream.range(0, boundary.faceCount())
                .forEach(f ->
                        builder.addFace(builder.addPatch(boundary.patches().get(0)), 0, Faces.vertices(boundary, f)));
        try (Workers workers = new Workers(threads, () -> false)) {
            new Filler(boundary, new SizeField(List.of(), 1.2), size, workers, share -> {})
                    .addTo(builder, given, cell -> {});
        }
        return builder.build();
    }

    private static DoubleSummaryStatistics qualities(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(c -> quality(mesh, c))
                .summaryStatistics();
    }

    /** The mean ratio: 1 for a regular tetrahedron. */
    private static double quality(Mesh mesh, int cell) {
        double squares = 0;
        for (int i = 0; i < 16; i++) {
            squares += Math.pow(edge(mesh, cell, i / 4, i % 4), 2);
        }
        return 24 * Math.pow(3 * Integrity.volume(mesh, cell), 2.0 / 3) / squares;
    }

    private static double edge(Mesh mesh, int cell, int from, int to) {
        return mesh.point(mesh.cellVertex(cell, from)).distance(mesh.point(mesh.cellVertex(cell, to)));
    }
}
