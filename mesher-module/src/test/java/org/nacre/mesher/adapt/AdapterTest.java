package org.nacre.mesher.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.metric.Boxes;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.numerics.Workers;

class AdapterTest {
    private static Tensor layer(Vec3 p, double thinnest, double wide) {
        return Boxes.sheet(new Vec3(0, 0, 1), thinnest + 2 * wide * Math.abs(p.z() - 0.5), wide);
    }

    @Test
    void aCubeReachesAnAspectRatioOfTenThousandAndKeepsItsFacesAndCorners() {
        Adapter.Result result = Adapting.run(Boxes.cube(2), p -> layer(p, 2.5e-5, 0.25));
        Mesh mesh = result.mesh();

        assertThat(Integrity.assertSound(mesh)).isCloseTo(1, within(1e-12));
        assertThat(result.conformity().mostAnisotropy()).isGreaterThan(1e4);
        assertThat(result.conformity().unitShare()).isGreaterThan(0.97);
        assertThat(result.conformity().leastQuality()).isGreaterThan(0.4);
        assertThat(result.conformity().meanQuality()).isGreaterThan(0.83);
        assertThat(mesh.patches())
                .allSatisfy(
                        patch -> assertThat(Adapting.area(mesh, patch.name())).isCloseTo(1, within(1e-12)));
        assertThat(Adapting.points(mesh, "y1"))
                .allMatch(p -> p.y() == 1)
                .contains(new Vec3(1, 1, 1), new Vec3(0, 1, 0));
    }

    @Test
    void aTinySkewedPartFarFromTheOriginAdaptsLikeAnyOther() {
        Vec3 origin = new Vec3(1000, -1000, 500);
        Mesh box = Boxes.cube(
                2,
                p -> origin.plus(1e-3, new Vec3(p.x() + 0.3 * p.y(), p.y() + 0.2 * p.z(), p.z() - 0.1 * p.x())),
                false);
        Adapter.Result result = Adapting.run(box, p -> Boxes.sheet(new Vec3(1, 1, 1), 5e-5, 2.5e-4));

        assertThat(Integrity.assertSound(result.mesh())).isCloseTo(Integrity.assertSound(box), withinPercentage(1e-5));
        assertThat(result.conformity().unitShare()).isGreaterThan(0.95);
    }

    @Test
    void aFineMeshCoarsensToItsCorners() {
        Mesh mesh = Adapting.run(Boxes.cube(7), p -> Tensor.isotropic(1.5)).mesh();

        assertThat(Integrity.assertSound(mesh)).isCloseTo(1, within(1e-12));
        assertThat(mesh.vertexCount()).isEqualTo(8);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBytes(@TempDir Path folder) throws IOException {
        Mesh cube = Boxes.cube(14);
        for (int threads : new int[] {1, 3}) {
            try (Workers workers = new Workers(threads, () -> false)) {
                Adapter adapter = new Adapter(cube, Optional.empty(), List.of(), 45, workers);
                Mesh mesh = adapter.run(
                                Adapting.field(cube, adapter, p -> layer(p, 0.03, 0.1)),
                                List.of(),
                                cells -> {},
                                share -> {})
                        .mesh();
                assertThat(mesh.cellCount()).as("enough for several pieces").isGreaterThan(12000);
                MeshFiles.write(mesh, List.of(folder.resolve(threads + ".meshb")), () -> false, warning -> {});
            }
        }
        assertThat(folder.resolve("1.meshb")).hasSameBinaryContentAs(folder.resolve("3.meshb"));
    }

    @Test
    void zonesKeepTheirVolumesAndFieldsAreCarriedOver() {
        Mesh cube = Boxes.cube(4, point -> point, true);
        Mesh given = cube.withFields(List.of(
                Boxes.scalar(cube, "linear", p -> 1 + p.x() - 2 * p.z()),
                new Field(
                        "zone",
                        Field.Place.CELL,
                        1,
                        IntStream.range(0, cube.cellCount())
                                .mapToDouble(cube::cellZone)
                                .toArray()),
                new Field(
                        "patch",
                        Field.Place.FACE,
                        1,
                        IntStream.range(0, cube.faceCount())
                                .mapToDouble(cube::facePatch)
                                .toArray())));
        Adapter.Result result = Adapting.run(given, p -> layer(p, 0.02, 0.2));
        Mesh mesh = result.mesh();
        List<Field> fields = result.fields();

        assertThat(IntStream.range(0, mesh.cellCount())
                        .filter(cell -> mesh.cellZone(cell) == 0)
                        .mapToDouble(cell -> Integrity.volume(mesh, cell))
                        .sum())
                .isCloseTo(0.5, within(1e-12));
        assertThat(result.conformity().unitShare()).isGreaterThan(0.95);
        assertThat(IntStream.range(0, mesh.vertexCount()))
                .allMatch(v -> Math.abs(fields.get(0).value(v, 0)
                                - (1 + mesh.point(v).x() - 2 * mesh.point(v).z()))
                        < 1e-8);
        assertThat(IntStream.range(0, mesh.cellCount()))
                .allMatch(cell -> fields.get(1).value(cell, 0) == mesh.cellZone(cell));
        assertThat(IntStream.range(0, mesh.faceCount()))
                .allMatch(f -> fields.get(2).value(f, 0) == mesh.facePatch(f));
    }

    @Test
    void periodicPatchesStayAndStillMatch() {
        Mesh cube = Boxes.cube(4).withPeriodicPairs(List.of(PeriodicPair.translated("x0", "x1", new Vec3(1, 0, 0))));
        Mesh mesh = Adapting.run(cube, p -> Tensor.isotropic(0.17)).mesh();

        assertThat(Integrity.assertSound(mesh)).isCloseTo(1, within(1e-12));
        assertThat(mesh.periodicPairs()).isEqualTo(cube.periodicPairs());
        assertThat(Adapting.points(mesh, "x1")).isEqualTo(Adapting.points(cube, "x1"));
        assertThat(Adapting.points(mesh, "y1")).hasSizeGreaterThan(25);
    }

    @Test
    void aGentleKinkBetweenTwoPlanesOfOnePatchIsKept() {
        Mesh wedge =
                Boxes.cube(4, p -> new Vec3(p.x(), p.y(), p.z() + (1 - p.z()) * 0.1 * Math.max(0, p.x() - 0.5)), false);
        Mesh mesh = Adapting.run(wedge, p -> Tensor.isotropic(0.15)).mesh();

        assertThat(Integrity.assertSound(mesh)).isCloseTo(1 - 0.0125, within(1e-12));
    }

    @Test
    void aWallGetsItsFirstHeightInOneRun() {
        Mesh cube = Boxes.cube(2);
        Adapter adapter = Adapting.adapter(cube, Optional.empty());
        WallMetric walls = adapter.walls(patch -> patch.name().equals("z0"), 1e-4, 1.6);
        double[] metrics = Boxes.tensors(cube, p -> Tensor.isotropic(0.3));
        Mesh mesh = adapter.run(
                        new MetricField(adapter.grid(), metrics, walls, Boxes.serial()),
                        List.of(),
                        cells -> {},
                        share -> {})
                .mesh();
        double[] heights = IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> IntStream.range(0, 4)
                        .mapToDouble(i -> mesh.point(mesh.cellVertex(cell, i)).z())
                        .sorted()
                        .toArray())
                .filter(z -> z[2] == 0)
                .mapToDouble(z -> z[3])
                .toArray();

        assertThat(Arrays.stream(heights)).isNotEmpty().allMatch(height -> height > 0.4e-4 && height < 1.5e-4);
        assertThat(mesh.cellCount() / (walls.complexity(metrics) + MetricField.complexity(adapter.grid(), metrics)))
                .isBetween(8.0, 16.0);
    }
}
