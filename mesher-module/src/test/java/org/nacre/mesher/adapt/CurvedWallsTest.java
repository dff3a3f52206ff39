package org.nacre.mesher.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.Models;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.metric.Boxes;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.numerics.Faces;

/** On meshes that Gmsh made, and that say nothing of the CAD. */
class CurvedWallsTest {
    @TempDir
    Path folder;

    /** Builds a model, and Gmsh's mesh of it. */
    private Mesh mesh(String python, double size) throws IOException {
        Models.build(
                folder,
                python + "\no.synchronize()\ngmsh.option.setNumber('Mesh.MeshSizeMax', " + size
                        + ")\ngmsh.model.mesh.generate(3)\ngmsh.write('given.mesh')");
        return MeshFiles.read(folder.resolve("given.mesh"));
    }

    private Optional<CadModel> cad() throws IOException {
        return Optional.of(CadFiles.read(folder.resolve("model.brep"), ReadOptions.DEFAULTS, () -> false));
    }

    private static double farthest(Mesh mesh, String patch, ToDoubleFunction<Vec3> offset) {
        return Adapting.points(mesh, patch).stream()
                .mapToDouble(offset)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    /** Metrics that differ from round to round, so that the vertices are new each time. */
    private static Tensor turning(int round) {
        return Boxes.sheet(
                new Vec3(Math.cos(round), Math.sin(round), round % 3),
                round % 2 == 0 ? 0.15 : 0.22,
                round % 2 == 0 ? 0.25 : 0.36);
    }

    @Test
    void withoutCadACylinderAndItsRimsNeitherShrinkNorBulge() throws IOException {
        Mesh mesh = mesh("o.addCylinder(0, 0, 0, 0, 0, 1, 1)", 0.25);
        List<Vec3> given = Adapting.points(mesh, "surface_1");
        for (int round = 0; round < 10; round++) {
            Tensor metric = turning(round);
            mesh = Adapting.run(mesh, p -> metric).mesh();
        }

        Integrity.assertSound(mesh);
        assertThat(Adapting.points(mesh, "surface_1"))
                .filteredOn(given::contains)
                .hasSizeLessThan(5);
        assertThat(farthest(mesh, "surface_1", p -> Math.hypot(p.x(), p.y()) - 1))
                .isLessThan(1e-3);
        assertThat(farthest(mesh, "surface_2", p -> p.z() - 1)).isLessThan(1e-12);
    }

    @Test
    void withoutCadASphereNeitherShrinksNorBulges() throws IOException {
        Mesh mesh = mesh("o.addSphere(0, 0, 0, 1)", 0.25);
        for (int round = 0; round < 10; round++) {
            Tensor metric = turning(round);
            mesh = Adapting.run(mesh, p -> metric).mesh();
        }

        assertThat(farthest(mesh, "surface_1", p -> p.length() - 1)).isLessThan(1e-3);
    }

    @Test
    void aCoarseMetricDoesNotWearASphereDown() throws IOException {
        Mesh mesh = mesh("o.addSphere(0, 0, 0, 1)", 0.2);
        int cells = mesh.cellCount();
        for (int round = 0; round < 5; round++) {
            Adapter adapter = Adapting.adapter(mesh, Optional.empty());
            double[] metrics = adapter.keepingCurves(Boxes.tensors(mesh, p -> Tensor.isotropic(2)), 24, 3);
            mesh = adapter.run(
                            new MetricField(adapter.grid(), metrics, (point, metric) -> metric, Boxes.serial()),
                            List.of(),
                            count -> {},
                            share -> {})
                    .mesh();
        }

        assertThat(mesh.cellCount()).isLessThan(cells * 2 / 3);
        assertThat(Integrity.assertSound(mesh)).isCloseTo(4 * Math.PI / 3, withinPercentage(3.5));
    }

    @Test
    void verticesStayOnATorusAcrossItsSeamsAndThoseBesideItAreMovedOntoIt() throws IOException {
        Mesh given = mesh("o.addTorus(0, 0, 0, 1, 0.4)", 0.3).scaled(1.001, Optional.empty());
        Adapter.Result result = Adapting.run(given, cad(), p -> Boxes.sheet(new Vec3(0, 0, 1), 0.08, 0.2));
        Mesh mesh = result.mesh();

        assertThat(Integrity.assertSound(mesh)).isCloseTo(2 * Math.PI * Math.PI * 0.16, withinPercentage(3));
        assertThat(farthest(mesh, "surface_1", p -> Math.hypot(Math.hypot(p.x(), p.y()) - 1, p.z()) - 0.4))
                .isLessThan(1e-9);
        assertThat(result.conformity().unitShare()).isGreaterThan(0.93);
        assertThat(IntStream.range(0, mesh.faceCount()).map(mesh::faceCadFace)).containsOnly(1);
    }

    @Test
    void thinCellsOnACurvedWallMakeRoomForNewVerticesOnTheCad() throws IOException {
        Mesh given =
                mesh("o.cut([(3, o.addBox(0, 0, 0, 1, 1, 0.3))], [(3, o.addCylinder(0, 0, -1, 0, 0, 2, 0.5))])", 0.3);
        Optional<CadModel> cad = cad();
        Mesh thin = Adapting.run(
                        given,
                        cad,
                        p -> Boxes.sheet(
                                new Vec3(p.x(), p.y(), 0), 0.002 + 0.5 * Math.abs(Math.hypot(p.x(), p.y()) - 0.5), 0.3))
                .mesh();
        Adapter.Result result = Adapting.run(
                thin,
                cad,
                p -> Boxes.sheet(
                        new Vec3(p.x(), p.y(), 0), 0.002 + 0.5 * Math.abs(Math.hypot(p.x(), p.y()) - 0.5), 0.1));
        Mesh mesh = result.mesh();

        assertThat(Integrity.assertSound(mesh)).isCloseTo(0.3 * (1 - Math.PI / 16), withinPercentage(0.1));
        assertThat(result.conformity().longest()).isLessThan(2.5);
        assertThat(mesh.patches())
                .anyMatch(patch -> farthest(mesh, patch.name(), p -> Math.hypot(p.x(), p.y()) - 0.5) < 1e-9);
    }

    @Test
    void theSurfaceMetricMeetsADeviationWithTrianglesThatAreLongOnACylinder() throws IOException {
        Mesh given = mesh("o.addCylinder(0, 0, 0, 0, 0, 2, 1)", 0.5);
        Adapter adapter = Adapting.adapter(given, cad());
        double[] metrics = adapter.onSurface(Boxes.tensors(given, p -> Tensor.isotropic(0.7)), patch -> true, 0.005);
        Mesh mesh = adapter.run(
                        new MetricField(adapter.grid(), metrics, (point, metric) -> metric, Boxes.serial()),
                        List.of(),
                        cells -> {},
                        share -> {})
                .mesh();
        DoubleSummaryStatistics gaps = IntStream.range(0, mesh.faceCount())
                .filter(f -> Faces.patch(mesh, f).name().equals("surface_1"))
                .mapToObj(f -> Faces.middle(mesh, f))
                .mapToDouble(p -> 1 - Math.hypot(p.x(), p.y()))
                .summaryStatistics();

        assertThat(gaps.getMax()).isBetween(0.001, 0.005);
        assertThat(gaps.getCount()).as("isotropic ones would be 2,900").isLessThan(700);
    }
}
