package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.Models;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.format.Programs;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;

/** Whole domains, from a CAD file to cells that tile its exact volume. */
class DomainTest {
    private static final String CUBE = "o.addBox(-0.5, -0.5, -0.5, 1, 1, 1)";
    private static final Domain BOX = Domain.INSIDE.withFarField(FarField.parse("box:-2,-2,-2,3,2,2"));
    private static final AxisPlane MIDDLE = new AxisPlane(1, 0);

    @TempDir
    Path folder;

    @Test
    void aPipePassesCheckMeshWithTheSameFiguresAsOurs() throws IOException {
        Mesh mesh = mesh(
                job("o.addCylinder(0, 0, 0, 2, 0, 0, 0.5)", "inlet:open=x=0", "outlet:open=x=2"), Math.PI / 2, 1.5);
        CheckMesh theirs = CheckMesh.run(mesh, folder);
        assertThat(theirs.log()).contains("Mesh OK.");
        String all = Programs.run(folder, "checkMesh", "-constant", "-allGeometry");
        Map<String, Object> ours = MeshCheck.of(MeshFiles.read(folder.resolve("case.foam")), () -> false)
                .figures();
        Map.of(
                        "volume",
                        "Total volume =",
                        "min_volume",
                        "Min volume =",
                        "max_non_orthogonality",
                        "non-orthogonality Max:",
                        "max_skewness",
                        "Max skewness =",
                        "max_aspect_ratio",
                        "Max aspect ratio =",
                        "min_volume_ratio",
                        "Face volume ratio : minimum:")
                .forEach((key, label) -> assertThat((double) ours.get(key))
                        .as(key)
                        .isCloseTo(new CheckMesh(all).figure(label), withinPercentage(0.01)));
        assertThat(points(mesh, "inlet")).allMatch(point -> Math.abs(point.x()) < 1e-12);
        assertThat(faces(mesh, "inlet").map(mesh::faceSize).distinct()).containsExactlyInAnyOrder(3, 4);
    }

    @Test
    void aVoidStaysEmptyAndGetsLayersToo() throws IOException {
        Mesh mesh = mesh(job("o.cut([(3, o.addBox(-1, -1, -1, 2, 2, 2))], [(3, " + CUBE + ")])"), 7, 1e-6);
        assertThat(count(mesh, CellType.PRISM)).isEqualTo(4 * mesh.faceCount());
    }

    @Test
    void theFlowGoesRoundSeveralBodiesThatOverlapOrAreHollow() throws IOException {
        String bodies =
                "o.cut([(3, " + CUBE + ")], [(3, o.addBox(-0.3, -0.3, -0.3, 0.1, 0.1, 0.1))])\no.addBox(0, 0, 0, 1, 1, "
                        + "1)\no.addBox(1.5, 0, 0, 0.5, 1, 1)";
        Mesh mesh = mesh(job(bodies).withDomain(BOX), 80 - 1.875 - 0.5, 1e-6);
        assertThat(mesh.patches())
                .containsExactlyInAnyOrder(new Patch("wall", Patch.Kind.WALL), new Patch("farfield", Patch.Kind.OPEN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "o.addBox(-0.5, -0.5, -0.5, 1, 1, 1) | 1 | 39.5",
                "o.addBox(-0.5, -1, -0.5, 1, 1, 1) | -1 | 39",
                "o.addBox(0, 0.2, 0, 1, 1, 1) | 1 | 39",
                "o.addBox(0, 0, 0, 1, 1, 1); o.remove([(3, 1)]); o.remove([(2, 3)]) | 1 | 39"
            })
    void aHalfModelKeepsTheSideThatTheBodyIsOn(String body, int side, double volume) throws IOException {
        Mesh mesh = mesh(job(body).withDomain(BOX.withSymmetry(MIDDLE)), volume, 1e-6);
        assertThat(mesh.box().centre().y()).isCloseTo(side, within(1e-9));
        assertThat(mesh.patches()).contains(new Patch("symmetry", Patch.Kind.SYMMETRY));
        assertThat(points(mesh, "symmetry")).allMatch(point -> Math.abs(point.y()) < 1e-12);
    }

    @Test
    void aFarSphereIsGivenInTheOutputsUnit() throws IOException {
        Job job = Job.mesh(Models.build(folder, "ball.step", "o.addSphere(0, 0, 0, 500)"))
                .withReading(ReadOptions.DEFAULTS.withUnit(LengthUnit.METRE))
                .withSizes(Sizes.AUTOMATIC.withSize("wall", 0.2))
                .withDomain(Domain.INSIDE.withFarField(new FarField.Sphere(4)).withSymmetry(new AxisPlane(0, 0.1)));
        Mesh mesh = mesh(job, 2 * Math.PI * 64 / 3, 1.5);
        assertThat(points(mesh, "farfield"))
                .allMatch(point -> Math.abs(point.distance(new Vec3(0.1, 0, 0)) - 4) < 1e-9);
    }

    @Test
    void namesAndNumbersSurviveACutThatPartsAFace() throws IOException {
        String arch = "o.cut([(3, o.addBox(0, -1, 0, 3, 2, 1))], [(3, o.addBox(1, -0.5, -1, 1, 2, 3))])";
        Path file = Models.build(folder, "arch.step", arch);
        Files.writeString(file, Files.readString(file).replaceFirst("ADVANCED_FACE\\(''", "ADVANCED_FACE('left'"));
        CadFace floor = CadFiles.read(file, ReadOptions.DEFAULTS, () -> false).faces().stream()
                .filter(face -> face.box().max().z() < 1e-6)
                .findFirst()
                .orElseThrow();
        Mesh mesh = mesh(
                coarse(file, "floor:open=" + floor.number()).withDomain(Domain.INSIDE.withSymmetry(MIDDLE)), 2, 1e-6);
        assertThat(faces(mesh, "floor")
                        .mapToDouble(f -> Faces.area(mesh, f).length())
                        .sum())
                .isCloseTo(2, within(1e-9));
        assertThat(faces(mesh, "left")
                        .mapToDouble(f -> Faces.area(mesh, f).length())
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(mesh.zones()).containsExactly("solid_1", "solid_2");
    }

    @Test
    void solidsThatTouchShareAFaceAndBecomeZones() throws IOException {
        Mesh mesh = mesh(
                job(
                        "o.addBox(0, 0, 0, 1, 1, 1)\no.addBox(1, 0, 0, 0.5, 1, 1)\no.addBox(1.5, 0, 0, 1, 1, 1)",
                        "inlet:open=x=0"),
                2.5,
                1e-6);
        assertThat(zoneVolumes(mesh)).containsExactly(new double[] {1, 0.5, 1}, within(1e-9));
        CheckMesh check = CheckMesh.run(mesh, folder);
        assertThat(check.log()).contains("Mesh OK.", "solid_2");
        assertThat(check.figure("Number of regions:")).isEqualTo(1);
    }

    @Test
    void aPipeThatEndsOnATankSharesPartOfItsSide() throws IOException {
        Mesh mesh = mesh(
                job(CUBE + "\no.addCylinder(0.5, 0, 0, 1, 0, 0, 0.3)", "inlet:open=x=1.5"), 1 + 0.09 * Math.PI, 0.5);
        assertThat(zoneVolumes(mesh)[1]).isCloseTo(0.09 * Math.PI, withinPercentage(4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "o.addCone(0, 0, 0, 2, 0, 0, 0.5, 1) | side:open=1 | 3.665",
                "o.addBox(0, 0, 0, 2, 1, 1) | ends:open=x=0,x=2 mirror:symmetry=y=0 top:open=z=1 | 2",
                "o.fragment([(3, o.addBox(0, 0, 0, 1, 1, 1))], [(2, o.addDisk(.5, .5, 1, .2, .2))]) | flush:open=7 | 1",
                "o.fuse([(3, o.addBox(0, 0, 0, 2, 1, 1))], [(3, o.addBox(0, 0, 1, 1, 1, 1))]) | step:open=z=1 | 3"
            })
    void layersSlideAlongOtherPatchesOrRunAcrossThem(String model, String patches, double volume) throws IOException {
        Mesh mesh = mesh(job(model, patches.split(" ")), volume, 1);
        assertThat(CheckMesh.run(mesh, folder).faults()).isEmpty();
        assertThat(mesh.patches()).hasSize(patches.split(" ").length + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ends:open=x=0,x=1", "lid:open=z=0.1"})
    void stacksThinOutInAGapThatIsNarrowerThanThey(String patch) throws IOException {
        Job job = job("o.addBox(0, 0, 0, 1, 1, 0.1)", patch);
        JobResult result = job.withLayers(job.layers().withCount(12)).run(Progress.NONE);
        assertThat(Integrity.assertSound(result.mesh())).isCloseTo(0.1, within(1e-9));
        assertThat((double) result.figures().get("thickness_pct")).isLessThan(50);
        assertThat(count(result.mesh(), CellType.TETRAHEDRON)).isPositive();
        assertThat(result.warnings()).anyMatch(text -> text.contains("thinned"));
    }

    @Test
    void aBoxOfQuadrilateralsGetsHexahedraAndPyramids() throws IOException {
        Path file = Files.writeString(
                folder.resolve("box.obj"),
                "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\nf 1 2 3 4\nf"
                        + " 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n");
        Mesh mesh = mesh(coarse(file).withFacets(Facets.AUTOMATIC.withRemesh(false)), 1, 1e-6);
        assertThat(count(mesh, CellType.HEXAHEDRON)).isEqualTo(24);
        assertThat(count(mesh, CellType.PYRAMID)).isEqualTo(6);
    }

    @Test
    void eachMistakeHasItsOwnMessage() throws IOException {
        Job ball = job("o.addSphere(0, 0, 0, 1)");
        assertRefused(
                ball.withDomain(Domain.INSIDE.withFarField(new FarField.Sphere(0.5))),
                "the far field cuts the body, which reaches (");
        assertRefused(
                ball.withDomain(Domain.INSIDE.withFarField(FarField.parse("box:-3,-0.9,-3,3,3,3"))),
                "the far field cuts the body at (");
        assertRefused(ball.withDomain(Domain.INSIDE.withSymmetry(new AxisPlane(0, 5))), "does not meet the domain");
        assertRefused(ball.withPatches(List.of(PatchRule.parse("inlet=x=3"))), "selects no face");
        assertRefused(ball.withSizes(Sizes.AUTOMATIC.withSize(0.002)), "cells, which need");
        assertRefused(job(CUBE + "\no.remove([(3, 1)])\no.remove([(2, 3)])"), "the boundary is open at (");
        String corners = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n";
        String faces = "f -4 -2 -3\nf -4 -3 -1\nf -3 -2 -1\n";
        assertRefused(
                coarse(Files.writeString(folder.resolve("open.obj"), corners + faces)), "the boundary is open at (");
        Path crossing = Files.writeString(
                folder.resolve("two.obj"),
                corners + faces + "f -2 -4 -1\n" + corners.replace("0", "0.1") + faces + "f -2 -4 -1\n");
        assertThatThrownBy(() -> coarse(crossing).run(Progress.NONE)).hasMessageContaining("cross each other at (");
    }

    @Test
    void yPlusGivesTheFirstHeightOfAFlatPlate() throws IOException {
        // Re = 1e7, so Cf = 0.0027 and the friction velocity is 100 * sqrt(0.00135) m/s.
        WallUnits flow = new WallUnits(30, 100, 1500, 1.5e-5);
        Job job = coarse(Models.build(folder, "cube.step", "o.addBox(0, 0, 0, 2, 2, 2)"))
                .withSizes(Sizes.AUTOMATIC.withSize(1));
        JobResult result = job.withLayers(Layers.AUTOMATIC.withCount(2).withWallUnits(flow))
                .run(Progress.NONE);
        assertThat((double) result.figures().get("first_height")).isCloseTo(0.122474, within(1e-6));
        assertThat(result.summary()).anyMatch(line -> line.contains("turbulent flat plate"));
        assertThat(new WallUnits(1, 1, 1, 1e-2).firstHeight(LengthUnit.METRE))
                .isCloseTo(0.01 / Math.sqrt(0.0332), within(1e-12));
    }

    private Job job(String python, String... patches) throws IOException {
        return coarse(Models.build(folder, python), patches);
    }

    private static Job coarse(Path file, String... patches) {
        return Job.mesh(file)
                .withPatches(Stream.of(patches).map(PatchRule::parse).toList())
                .withSizes(Sizes.AUTOMATIC.withSize(0.5).withSize("wall", 0.2))
                .withLayers(Layers.AUTOMATIC.withCount(4).withFirstHeight(0.008));
    }

    private static Mesh mesh(Job job, double volume, double percent) throws IOException {
        Mesh mesh = job.run(Progress.NONE).mesh();
        assertThat(Integrity.assertSound(mesh)).isCloseTo(volume, withinPercentage(percent));
        return mesh;
    }

    private static void assertRefused(Job job, String message) {
        assertThatThrownBy(() -> job.run(Progress.NONE))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    private static double[] zoneVolumes(Mesh mesh) {
        double[] volumes = new double[mesh.zones().size()];
        IntStream.range(0, mesh.cellCount())
                .forEach(cell -> volumes[mesh.cellZone(cell)] += Integrity.volume(mesh, cell));
        return volumes;
    }

    private static long count(Mesh mesh, CellType type) {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.cellType(cell) == type)
                .count();
    }

    private static IntStream faces(Mesh mesh, String patch) {
        return IntStream.range(0, mesh.faceCount())
                .filter(f -> Faces.patch(mesh, f).name().equals(patch));
    }

    private static List<Vec3> points(Mesh mesh, String patch) {
        List<Vec3> points = faces(mesh, patch)
                .flatMap(f -> Arrays.stream(Faces.vertices(mesh, f)))
                .mapToObj(mesh::point)
                .toList();
        assertThat(points).isNotEmpty();
        return points;
    }
}
