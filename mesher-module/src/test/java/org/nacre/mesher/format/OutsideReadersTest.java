package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.SampleMeshes;

/** Hands VTU and MSH files to VTK, Gmsh and meshio. */
class OutsideReadersTest {
    private static final Mesh HOUSE = SampleMeshes.house(Optional.of(LengthUnit.MILLIMETRE), false);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"VTK, a.vtu", "MESHIO, a.vtu", "GMSH, a.msh", "MESHIO, a.msh", "GMSH, a.msh2", "MESHIO, a.msh2"})
    void everyStandardCellKeepsItsSignedVolume(OutsideReader reader, String name) throws IOException {
        Map<String, Double> found = reader.describe(write(HOUSE, name));

        assertCell(found, "TETRAHEDRON", 1.0 / 6);
        assertCell(found, "PYRAMID", 1.0 / 3);
        assertCell(found, "PRISM", 0.5);
        assertCell(found, "HEXAHEDRON", 1);
        assertBoundaryOfHouse(found);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"VTK, a.vtu", "MESHIO, a.vtu", "GMSH, a.msh", "MESHIO, a.msh"})
    void aSurfaceKeepsItsPatchesAndOrientation(OutsideReader reader, String name) throws IOException {
        Map<String, Double> found = reader.describe(write(SampleMeshes.surfaceOf(HOUSE), name));

        assertBoundaryOfHouse(found);
        assertThat(found.keySet()).noneMatch(key -> key.contains("fluid"));
    }

    @ParameterizedTest
    @CsvSource({"VTK, a.vtu", "GMSH, a.msh"})
    void facesKeepTheirCadFace(OutsideReader reader, String name) throws IOException {
        assertThat(reader.describe(write(HOUSE, name)))
                .containsAllEntriesOf(
                        Map.of("cad floor 7", 1., "cad floor 3", 1., "cad door 2", 1., "cad hull 5", 11.));
    }

    @ParameterizedTest
    @CsvSource({"VTK, a.vtu", "GMSH, a.msh"})
    void aMeshOfManyBuffersKeepsEveryBitOfItsCoordinates(OutsideReader reader, String name) throws IOException {
        Mesh mesh = SampleMeshes.block(16, point -> point.times(Math.PI), List.of(SampleMeshes.WALL));

        Map<String, Double> found = reader.describe(write(mesh, name));

        assertThat(found).containsEntry("greatest x", Math.PI).containsEntry("count fluid HEXAHEDRON", 4096.);
        assertThat(found.get("volume fluid HEXAHEDRON")).isCloseTo(Math.pow(Math.PI, 3), within(1e-9));
    }

    @Test
    void vtuKeepsPolyhedraKindsAndTheUnit() throws IOException {
        Map<String, Double> found = OutsideReader.VTK.describe(write(SampleMeshes.house(HOUSE.unit(), true), "a.vtu"));

        assertCell(found, "POLYHEDRON", 1);
        assertCell(found, "PRISM", 0.5);
        assertBoundaryOfHouse(found);
        assertThat(found)
                .containsEntry("field wall:hull", 0.)
                .containsEntry("field symmetry:floor", 2.)
                .containsEntry("field open:door", 3.)
                .containsEntry("field unit:mm", 0.001);
    }

    @ParameterizedTest
    @CsvSource({"VTK, a.vtu", "GMSH, a.msh", "MESHIO, a.msh"})
    void cellsKeepTheirZones(OutsideReader reader, String name) throws IOException {
        Map<String, Double> found = reader.describe(write(MeshFacts.zonedHouse(false, "roof", "a\nshed"), name));

        assertCell(found, "HEXAHEDRON", 1);
        assertThat(found)
                .containsEntry("count roof PYRAMID", 1.)
                .containsEntry("count roof TETRAHEDRON", 1.)
                .containsEntry("count a_shed PRISM", 1.);
        assertBoundaryOfHouse(found);
        assertThat(warnings).singleElement().asString().contains("the zone 'a?shed' is written as 'a_shed'");
    }

    @Test
    void vtuKeepsPolygons() throws IOException {
        assertThat(OutsideReader.VTK.describe(write(pentagon(), "a.vtu"))).containsEntry("count hull 5", 1.);
    }

    @Test
    void mshRefusesPolygons() {
        assertThatIOException()
                .isThrownBy(() -> write(pentagon(), "a.msh"))
                .withMessageContainingAll("a.msh", "no polygons", "5 corners");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void mshGivesEachPairOfPatchAndCadFaceItsOwnSurface() throws IOException {
        MeshBuilder mesh = SampleMeshes.verticesOf(HOUSE);
        mesh.addFace(0, 0, 0, 1, 2);
        mesh.addFace(0, 4, 0, 2, 3);
        mesh.addFace(3, 4, 0, 3, 4);
        mesh.addFace(0, 4, 0, 4, 5);

        assertThat(OutsideReader.GMSH.describe(write(mesh.build(), "a.msh")))
                .containsAllEntriesOf(Map.of("cad hull 5", 1., "cad hull 4", 2., "cad door 6", 1.));
    }

    @ParameterizedTest
    @CsvSource({"VTK", "MESHIO"})
    void vtuKeepsAnyNameThatIsText(OutsideReader reader) throws IOException {
        String[] names = {"say \"a\" 'b'", "<AppendedData> & c", "$d;#e:f\\", "2 Flügel 翼", "line\nbreak"};

        Map<String, Double> found = reader.describe(write(cubeWith(names), "a.vtu"));

        names[4] = "line_break";
        assertThat(names).allSatisfy(name -> assertThat(found).containsKey("flux " + name));
        assertThat(warnings).singleElement().asString().contains("a.vtu", "'line_break'");
    }

    @ParameterizedTest
    @CsvSource({"GMSH", "MESHIO"})
    void mshChangesOnlyTheNamesThatItMust(OutsideReader reader) throws IOException {
        Mesh mesh = cubeWith("a\"b", "a_b", "a\\b", "2 <Flügel>; #1 $EndPhysicalNames", "fluid", "é".repeat(99));

        Map<String, Double> found = reader.describe(write(mesh, "a.msh"));

        assertThat(List.of("a_b_2", "a_b", "a_b_3", "2 <Flügel>; #1 $EndPhysicalNames", "fluid", "é".repeat(63)))
                .allSatisfy(name -> assertThat(found).containsEntry("count " + name + " 4", 1.));
        assertThat(found).containsEntry("count fluid_2 HEXAHEDRON", 1.);
        assertThat(warnings).hasSize(3);
    }

    private static Mesh cubeWith(String... names) {
        return SampleMeshes.block(
                1,
                point -> point,
                Stream.of(names).map(name -> new Patch(name, Patch.Kind.WALL)).toList());
    }

    private static Mesh pentagon() {
        MeshBuilder mesh = new MeshBuilder(Optional.empty());
        for (int corner = 0; corner < 5; corner++) {
            mesh.addVertex(new Vec3(corner, corner * corner, 0));
        }
        mesh.addFace(mesh.addPatch(SampleMeshes.WALL), 0, 0, 1, 2, 3, 4);
        return mesh.build();
    }

    private Path write(Mesh mesh, String name) throws IOException {
        MeshFiles.write(mesh, List.of(folder.resolve(name)), () -> false, warning -> {
            if (!warning.contains("kinds of the patches")) {
                warnings.add(warning);
            }
        });
        return folder.resolve(name);
    }

    private static void assertCell(Map<String, Double> found, String shape, double volume) {
        assertThat(found).containsEntry("count fluid " + shape, 1.);
        assertThat(found.get("volume fluid " + shape)).as(shape).isCloseTo(volume, within(1e-12));
    }

    private static void assertBoundaryOfHouse(Map<String, Double> found) {
        assertThat(found)
                .containsEntry("points", 12.)
                .containsEntry("count floor 4", 2.)
                .containsEntry("count door 4", 1.)
                .containsEntry("count hull 4", 3.)
                .containsEntry("count hull 3", 8.);
        assertThat(found.get("flux hull")).isCloseTo(2, within(1e-12));
    }
}
