package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.Models;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.FaceTable;
import org.nacre.mesher.numerics.Faces;

/** Trailing edges, junctions and walls with different stacks. */
class HardWallsTest {
    private static final Layers STACK =
            Layers.AUTOMATIC.withCount(8).withFirstHeight(1e-3).withGrowth(1.4);

    @TempDir
    Path folder;

    /**
     * The wedge is a prism along z whose tip has the given angle. It stands on a plate, or is cut by a plane of
     * symmetry.
     */
    @ParameterizedTest
    @CsvSource({"5, false", "20, false", "50, false", "5, true", "20, true"})
    void aSharpTrailingEdgeGetsAFanAndNoSkewedCell(double degrees, boolean onPlate) throws IOException {
        String wedge = "w = tan(radians(" + degrees
                + ") / 2)\np = [o.addPoint(x, y, -0.1) for x, y in ((1, 0), (0, w), (0, -w))]\n"
                + "f = o.addPlaneSurface([o.addCurveLoop([o.addLine(p[i - 1], p[i]) for i in "
                + "range(3)])])\no.extrude([(2, f)], 0, 0, 0.7)\n";
        Domain domain = Domain.INSIDE.withFarField(FarField.parse("box:-2,-2,-2,3,2,2"));
        JobResult result = Job.mesh(
                        Models.build(folder, wedge + (onPlate ? "o.addBox(-0.4, -0.6, -0.3, 1.8, 1.2, 0.3)" : "")))
                .withDomain(onPlate ? domain : domain.withSymmetry(new AxisPlane(2, 0)))
                .withSizes(Sizes.AUTOMATIC.withSize(1).withSize("wall", 0.12).withProximity(0))
                .withLayers(STACK)
                .run(Progress.NONE);
        Integrity.assertSound(result.mesh());
        assertThat(CheckMesh.run(result.mesh(), folder).log()).contains("Mesh OK.");
        assertThat((int) result.figures().get("hexahedra")).isPositive();
        assertThat((double) result.figures().get("first_height_pct")).isGreaterThan(99.9);
        assertThat((double) result.figures().get("max_non_orthogonality")).isLessThan(85);
    }

    @Test
    void aNarrowWedgeIsNotSkewedAndItsWallStaysOnTheModel() throws IOException {
        Path wedge = Models.build(folder, "o.addCylinder(0, 0, 0, 0, 0, 1, 1, angle=radians(35))");
        Mesh mesh = Job.mesh(wedge)
                .withSizes(Sizes.AUTOMATIC.withSize(0.1).withProximity(0))
                .withLayers(STACK.withFirstHeight(1e-4))
                .run(Progress.NONE)
                .mesh();
        assertThat(CheckMesh.run(mesh, folder).log()).contains("Mesh OK.");
        Vec3 slanted = new Vec3(-Math.sin(Math.toRadians(35)), Math.cos(Math.toRadians(35)), 0);
        assertThat(IntStream.range(0, mesh.faceCount())
                        .flatMap(f -> Arrays.stream(Faces.vertices(mesh, f)))
                        .mapToObj(mesh::point))
                .allMatch(p -> DoubleStream.of(p.y(), p.z(), p.z() - 1, p.dot(slanted), Math.hypot(p.x(), p.y()) - 1)
                        .anyMatch(distance -> Math.abs(distance) < 5e-6));
    }

    @Test
    void columnsThatGrowToIsotropyHandOverWithoutAJumpInVolume() throws IOException {
        Job job = Job.mesh(Models.build(folder, "o.addSphere(0, 0, 0, 1)"))
                .withDomain(Domain.INSIDE.withFarField(FarField.parse("sphere:4")))
                .withSizes(Sizes.AUTOMATIC
                        .withSize(1)
                        .withSize("wall", 0.2)
                        .withSources(List.of(SizeSource.parse("sphere:1,0,0,0.1=0.06"))));
        Layers thin = STACK.withCount(5);
        Mesh grown = job.withLayers(thin.withIsotropic(true)).run(Progress.NONE).mesh();
        Integrity.assertSound(grown);
        assertThat(CheckMesh.run(grown, folder).faults()).isEmpty();
        assertThat(medianJump(job.withLayers(thin).run(Progress.NONE).mesh())).isGreaterThan(5);
        assertThat(medianJump(grown)).isBetween(0.4, 1.5);
    }

    /** Of a tetrahedron's volume over that of the prism below it. */
    private static double medianJump(Mesh mesh) {
        FaceTable faces = new FaceTable(mesh);
        double[] jumps = IntStream.range(0, faces.innerCount())
                .filter(f -> mesh.cellType(faces.owner(f)) == CellType.PRISM
                        && mesh.cellType(faces.neighbour(f)) == CellType.TETRAHEDRON)
                .mapToDouble(f -> Integrity.volume(mesh, faces.neighbour(f)) / Integrity.volume(mesh, faces.owner(f)))
                .sorted()
                .toArray();
        return jumps[jumps.length / 2];
    }

    @Test
    void anAdaptedFrontMeetsTheFillAndEveryFormatGetsTheSameWalls() throws IOException {
        JobResult result = Job.mesh(Models.build(
                        folder, "o.cut([(3, o.addBox(0, 0, 0, 2, 2, 1))], [(3, o.addBox(1, 1, -1, 2, 2, 3))])"))
                .withPatches(List.of(PatchRule.parse("inlet:open=x=2")))
                .withSizes(Sizes.AUTOMATIC.withSize(0.12))
                .withLayers(STACK.withFirstHeight(0.008).withAdaptFront(true))
                .withOutputs(List.of(folder.resolve("cut.su2")))
                .run(Progress.NONE);
        Mesh standard = MeshFiles.read(folder.resolve("cut.su2"));
        assertThat((int) result.figures().get("polyhedra")).isPositive();
        assertThat(result.warnings()).anyMatch(text -> text.contains("cut.su2: the format has no polyhedra"));
        for (Mesh mesh : List.of(result.mesh(), standard)) {
            assertThat(Integrity.assertSound(mesh)).isCloseTo(3, within(1e-9));
            assertThat(CheckMesh.run(mesh, folder).faults()).isEmpty();
        }
        assertThat(wallCells(standard)).isEqualTo(wallCells(result.mesh()));
    }

    private static Set<Set<Vec3>> wallCells(Mesh mesh) {
        FaceTable faces = new FaceTable(mesh);
        return IntStream.range(0, mesh.faceCount())
                .filter(f -> Faces.patch(mesh, f).name().equals("wall"))
                .map(f -> faces.owner(faces.innerCount() + f))
                .mapToObj(cell -> IntStream.range(0, 6)
                        .mapToObj(i -> mesh.point(mesh.cellVertex(cell, i)))
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    @Test
    void eachWallGetsItsOwnStackAndTheyBlendWhereTheyMeet() throws IOException {
        Job job = Job.mesh(Models.build(folder, "o.addBox(0, 0, 0, 2, 1, 1)"))
                .withSizes(Sizes.AUTOMATIC.withSize(0.1))
                .withPatches(List.of(PatchRule.parse("end=x=0")))
                .withLayers(STACK.withPatch("end", STACK.withCount(6).withFirstHeight(2e-4)));
        JobResult result = job.run(Progress.NONE);
        Mesh mesh = result.mesh();
        Integrity.assertSound(mesh);
        Function<String, Field> field = name -> mesh.fields().stream()
                .filter(f -> f.name().equals(name))
                .findFirst()
                .orElseThrow();
        for (int f = 0; f < mesh.faceCount(); f++) {
            double x = Faces.middle(mesh, f).x();
            assertThat(field.apply("layers").value(f, 0))
                    .isBetween(
                            x > 1e-9 ? 8.0 : 6, Faces.middle(mesh, f).distance(new Vec3(0, 0.5, 0.5)) < 0.25 ? 6.0 : 8);
            assertThat(field.apply("first_height").value(f, 0))
                    .isBetween(x > 1.2 ? 0.98e-3 : 1.96e-4, x < 0.1 ? 2.8e-4 : 1.02e-3);
            if (x > 0.1 && x < 0.3) {
                assertThat(field.apply("loss").value(f, 0)).as("blending").isEqualTo(5);
            }
        }
        assertThat((int) result.figures().get("pyramids")).isPositive();
        assertThat(CheckMesh.run(mesh, folder).faults()).isEmpty();
        assertThat(result.summary())
                .anyMatch(line -> line.contains("end: all layers on 100%, the first height on 100%"));
        assertThatThrownBy(() -> job.withLayers(STACK.withPatch("lid", STACK)).run(Progress.NONE))
                .hasMessageContaining("no wall has that name");
    }

    @Test
    void aSlitTooNarrowForAnyLayerCostsThemThereAndNotTheJob() throws IOException {
        JobResult result = Job.mesh(
                        Models.build(folder, "o.addBox(0, 0, 0, 3, 1, 1); o.addBox(0.2, 0.3, 1.00002, 0.4, 0.4, 0.4)"))
                .withDomain(Domain.INSIDE.withFarField(FarField.parse("box:-2,-2,-2,5,3,3")))
                .withReading(ReadOptions.DEFAULTS.withSewing(0))
                .withSizes(Sizes.AUTOMATIC.withSize(1).withSize("wall", 0.1).withProximity(0))
                .withLayers(STACK.withCount(4))
                .run(Progress.NONE);
        Mesh mesh = result.mesh();
        assertThat(Integrity.assertSound(mesh)).isCloseTo(175 - 3 - 0.064, within(1e-6));
        Field layers = mesh.fields().get(0);
        for (int f = 0; f < mesh.faceCount(); f++) {
            double distance = Faces.middle(mesh, f).distance(new Vec3(0.4, 0.5, 1));
            if (Faces.kind(mesh, f) == Patch.Kind.WALL && (distance < 0.1 || distance > 1)) {
                assertThat(layers.value(f, 0)).isEqualTo(distance < 0.1 ? 0 : 4);
            }
        }
    }
}
