package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.SampleMeshes;
import org.nacre.mesher.numerics.FaceTable;
import org.nacre.mesher.numerics.Faces;

/** Hands the solvers' formats to outside readers, and reads what outside programs make of them. */
class SolverFormatsTest {
    private static final Mesh HOUSE = SampleMeshes.house(Optional.empty(), false);
    private static final List<String> CELLS = MeshFacts.cells(HOUSE);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /**
     * UGRID's faces point inwards. meshio takes SU2's prisms, which are VTK's, for Gmsh's, and VTK takes those of CGNS
     * for its own, so both find them inverted.
     */
    @ParameterizedTest
    @CsvSource({
        "MESHIO, a.su2, -0.5, 1, 2",
        "MESHIO, a.ugrid, 0.5, 1, -2",
        "MESHIO, a.b8.ugrid, 0.5, 1, -2",
        "MESHIO, a.lb8.ugrid, 0.5, 1, -2",
        "MESHIO, a.mesh, 0.5, 1, 2",
        "MESHIO, a.meshb, 0.5, 1, 2",
        "VTK, a.cgns, -0.5, hull, 2"
    })
    void everyCellKeepsItsSignedVolume(OutsideReader reader, String name, double prism, String hull, double flux)
            throws IOException {
        Map<String, Double> found = reader.describe(write(HOUSE, name));

        Map.of(
                        "volume fluid TETRAHEDRON",
                        1. / 6,
                        "volume fluid PYRAMID",
                        1. / 3,
                        "volume fluid PRISM",
                        prism,
                        "volume fluid HEXAHEDRON",
                        1.,
                        "count " + hull + " 3",
                        8.,
                        "count " + hull + " 4",
                        3.,
                        "flux " + hull,
                        flux)
                .forEach((key, value) -> assertThat(found.get(key)).as(key).isCloseTo(value, within(1e-12)));
    }

    @ParameterizedTest
    @CsvSource({
        "fluent3DMeshToFoam, a.cas, false",
        "fluent3DMeshToFoam, a.fluent.msh, true",
        "ideasUnvToFoam, a.unv, false",
        "gmshToFoam, a.msh2, false"
    })
    void openFoamConvertsAMeshWithItsNames(String converter, String name, boolean polyhedron) throws IOException {
        write(SampleMeshes.block(1), "case.foam");
        write(MeshFacts.zonedHouse(polyhedron, "roof", "shed").scaled(1, Optional.empty()), name);

        Programs.run(folder, converter, name);

        assertThat(CheckMesh.run(folder).log()).contains("Mesh OK");
        Mesh read = MeshFiles.read(folder);
        assertThat(MeshFacts.faces(read)).isEqualTo(MeshFacts.faces(HOUSE));
        assertThat(MeshFacts.cells(read))
                .hasSize(4)
                .anyMatch(line -> line.endsWith("HEXAHEDRON 1 1.0"))
                .contains("roof PYRAMID 1 0.3333", "roof TETRAHEDRON 1 0.1667", "shed PRISM 1 0.5");
    }

    @Test
    void fluentHasTheKindsAndTheShadowsOfAPair() throws IOException {
        assertThat(write(HOUSE, "a.cas")).content().contains("wall hull)", "symmetry floor)", "pressure-outlet door)");
        assertThat(write(FieldsAndPairsTest.periodic(0), "a.cas"))
                .content()
                .contains("(4 periodic left_side)", "(5 shadow right)", "(18 (1 10 4 5)(\n91 a1\n");
    }

    /** No outside reader knows the format, so this adds up each cell's volume from its faces, as a solver would. */
    @Test
    void cobaltsFacesEncloseEveryCell() throws IOException {
        List<String> lines = Files.readAllLines(write(SampleMeshes.house(Optional.empty(), true), "a.cobalt"));

        assertThat(lines).hasSize(2 + 12 + 17).startsWith("3 1 3", "12 17 4 4 6");
        Map<Integer, Double> volumes = new TreeMap<>();
        for (String line : lines.subList(14, lines.size())) {
            int[] numbers =
                    Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray();
            double cone = SampleMeshes.coneVolume(
                    HOUSE,
                    Arrays.stream(numbers, 1, 1 + numbers[0]).map(i -> i - 1).toArray());
            volumes.merge(numbers[numbers[0] + 1], cone, Double::sum);
            volumes.merge(numbers[numbers[0] + 2], -cone, Double::sum);
        }
        assertThat(volumes).containsOnlyKeys(-3, -2, -1, 1, 2, 3, 4);
        assertThat(volumes.values().stream().mapToDouble(volume -> volume).toArray())
                .containsExactly(new double[] {0, 0, -2, 1. / 3, 1, 1. / 6, 0.5}, within(1e-12));
        assertThat(warnings.get(0)).endsWith("1 is 'hull', 2 is 'floor', 3 is 'door'");
    }

    @ParameterizedTest
    @CsvSource({"a.stl, 20", "a.bin.stl, 20", "a.obj, 8"})
    void surfaceFormatsHoldTheBoundaryAndSaySo(String name, double triangles) throws IOException {
        Map<String, Double> found = OutsideReader.VTK.describe(write(HOUSE, name));

        assertThat(found).containsEntry("count all 3", triangles);
        assertThat(found.get("flux all")).isCloseTo(2, within(1e-12));
        assertThat(warnings).anyMatch(warning -> warning.endsWith("only the boundary, and not the 4 cells"));
    }

    @Test
    void stlCutsAFaceThatIsNotConvexWithinItsOutline() throws IOException {
        Path dart = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 4 2 0\nv 0 4 0\nv 3 2 0\nf 1 2 3 4\n");

        Mesh read = MeshFiles.read(write(MeshFiles.read(dart), "a.stl"));

        assertThat(IntStream.range(0, read.faceCount())
                        .mapToObj(face -> Faces.area(read, face).unit().z()))
                .containsExactly(1., 1.);
    }

    @Test
    void cgnscheckAcceptsEveryKindOfMesh() throws IOException {
        for (Mesh mesh : List.of(
                MeshFacts.zonedHouse(false, "roof", "shed"),
                MeshFacts.zonedHouse(true, "roof", "shed"),
                FieldsAndPairsTest.withFields(),
                FieldsAndPairsTest.periodic(30),
                SampleMeshes.surfaceOf(HOUSE),
                StructuredTest.grid())) {
            write(mesh, "a.cgns");
            assertThat(Programs.run(folder, "cgnscheck", "a.cgns"))
                    .contains("checking complete")
                    .doesNotContain("ERROR");
        }
    }

    @Test
    void vtkFindsThePolyhedraOfCgnsAndTheirPatches() throws IOException {
        Map<String, Double> found =
                OutsideReader.VTK.describe(write(SampleMeshes.house(Optional.empty(), true), "a.cgns"));

        assertThat(found).containsEntry("count fluid POLYHEDRON", 4.).containsEntry("count floor 4", 2.);
        // VTK 9.1 reverses the faces that CGNS marks as pointing out of their cell.
        assertThat(Math.abs(found.get("volume fluid POLYHEDRON"))).isCloseTo(2, within(1e-12));
        assertThat(found.get("flux hull")).isCloseTo(2, within(1e-12));
    }

    @Test
    void readsWhatTheCgnsToolsMakeOfOurFiles() throws IOException {
        write(HOUSE, "a.b8.ugrid");
        write(HOUSE, "b.cgns");
        Programs.run(folder, "aflr3_to_cgns", "a.b8.ugrid", "a.cgns");
        Programs.run(folder, "cgns_to_aflr3", "b.cgns", "b.b8.ugrid");
        Programs.run(folder, "cgnsconvert", "-a", "b.cgns", "adf.cgns");

        Mesh read = MeshFiles.read(folder.resolve("a.cgns"));
        assertThat(MeshFacts.cells(read)).isEqualTo(CELLS);
        assertThat(read.patches())
                .extracting(Patch::kind)
                .contains(Patch.Kind.WALL, Patch.Kind.OPEN, Patch.Kind.SYMMETRY);
        assertThat(MeshFacts.cells(MeshFiles.read(folder.resolve("b.b8.ugrid"))))
                .isEqualTo(CELLS);
        assertThatIOException()
                .isThrownBy(() -> MeshFiles.read(folder.resolve("adf.cgns")))
                .withMessageContaining("adf2hdf");
    }

    @Test
    void readsWhatMeshioAndGmshWrite() throws IOException {
        write(HOUSE, "house.msh2");
        Programs.python(folder, "convert.py");

        for (String name : List.of(
                "meshio.mesh",
                "meshio.meshb",
                "meshio.su2",
                "gmsh.su2",
                "meshio.ugrid",
                "meshio.b8.ugrid",
                "meshio.lb4.ugrid",
                "meshio.lr8.ugrid",
                "meshio.lb8l.ugrid")) {
            assertThat(MeshFacts.cells(MeshFiles.read(folder.resolve(name))))
                    .as(name)
                    .isEqualTo(CELLS);
        }
        assertThat(MeshFacts.faces(MeshFiles.read(folder.resolve("gmsh.su2")))).isEqualTo(MeshFacts.faces(HOUSE));
        assertThat(MeshFacts.faces(MeshFiles.read(folder.resolve("gmsh.stl")))).containsExactly("wall 20 2.0");
        assertThat(MeshFiles.read(folder.resolve("meshio.obj")).faceCount()).isEqualTo(8);
        Mesh unv = MeshFiles.read(folder.resolve("gmsh.unv"));
        assertThat(MeshFacts.cells(unv))
                .contains("fluid HEXAHEDRON 1 1.0", "fluid PRISM 1 0.5", "fluid TETRAHEDRON 1 0.1667");
        assertThat(MeshFacts.faces(unv)).containsAll(MeshFacts.faces(HOUSE));
        Mesh cube = MeshFiles.read(folder.resolve("periodic.msh"));
        assertThat(cube.periodicPairs()).singleElement().satisfies(pair -> {
            assertThat(List.of(pair.first(), pair.second())).containsExactly("left", "right");
            assertThat(pair.translation().distance(new Vec3(1, 0, 0))).isLessThan(1e-12);
        });
        assertThat(CheckMesh.run(cube, folder).faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "a.su2, false, false",
        "a.lb8.UGRID, true, false",
        "a.ugrid.gz, true, false",
        "a b.CGNS, true, true",
        "a.cgns.gz, true, true",
        "a.unv, false, true",
        "a.ascii.foam, true, true",
        "a.vtu.GZ, true, true",
        "a.msh.gz, false, true"
    })
    void aRoundTripKeepsWhatTheManualSaysAndWarnsOfTheRest(String name, boolean kinds, boolean zones)
            throws IOException {
        Mesh read = MeshFiles.read(write(MeshFacts.zonedHouse(false, "roof", "shed"), name));

        assertThat(MeshFacts.structure(read)).isEqualTo(MeshFacts.structure(HOUSE));
        assertThat(read.patches().containsAll(HOUSE.patches().subList(2, 4))).isEqualTo(kinds);
        assertThat(MeshFacts.cells(read).contains("shed PRISM 1 0.5")).isEqualTo(zones);
        assertThat(warnings.stream().noneMatch(text -> text.endsWith("'floor' (symmetry), 'door' (open)")))
                .isEqualTo(kinds);
        assertThat(warnings.stream().noneMatch(text -> text.endsWith("zones: 'roof', 'shed'")))
                .isEqualTo(zones);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.cgns", "a.unv"})
    void theUnitIsKept(String name) throws IOException {
        assertThat(MeshFiles.read(write(MeshFacts.zonedHouse(false, "a", "b"), name))
                        .unit())
                .contains(LengthUnit.MILLIMETRE);
    }

    @Test
    void cgnsKeepsCellsThatAreGivenByTheirFaces() throws IOException {
        Mesh read = MeshFiles.read(write(MeshFacts.zonedHouse(true, "roof", "shed"), "a.cgns"));

        assertThat(MeshFacts.structure(read)).isEqualTo(MeshFacts.structure(HOUSE));
        assertThat(MeshFacts.cells(read)).contains("shed PRISM 1 0.5", "roof PYRAMID 1 0.3333");
    }

    @Test
    void meditKeepsTheReferencesThatItWasGiven() throws IOException {
        Mesh mesh = SampleMeshes.block(
                1,
                at -> at,
                List.of(new Patch("surface_70", Patch.Kind.WALL), new Patch("surface_5", Patch.Kind.WALL)));

        assertThat(MeshFacts.structure(MeshFiles.read(write(mesh, "a.meshb")))).isEqualTo(MeshFacts.structure(mesh));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.su2", "a.ugrid", "a.meshb", "a.unv", "a.msh2", "a.msh"})
    void polyhedraAreCutIntoStandardCellsAndNotDropped(String name) throws IOException {
        Mesh house = SampleMeshes.house(Optional.empty(), true);
        Mesh read = MeshFiles.read(write(house, name));
        assertThat(Integrity.assertSound(read)).isCloseTo(Integrity.assertSound(house), within(1e-12));
        assertThat(warnings).anyMatch(text -> text.contains("no polyhedra, so they are cut"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.su2", "a.ugrid", "a.cgns", "a.unv", "a.msh2", "a.obj", "a.stl", "a.ascii.foam", "a.cas"})
    void awkwardNamesStayDistinctNames(String name) throws IOException {
        List<String> names = List.of(
                "\"a\" <b>; $c #d", "\"a\"_<b>; $c #d", "Zone", "-1", "default", "Flügel/翼 % 1 " + "é".repeat(40));
        write(SampleMeshes.block(1), "case.foam");
        Path file = write(
                SampleMeshes.block(
                        1,
                        at -> at,
                        names.stream()
                                .map(text -> new Patch(text, Patch.Kind.WALL))
                                .toList()),
                name);
        if (!MeshFiles.canRead(file)) {
            Programs.run(folder, "fluent3DMeshToFoam", name);
        }

        Mesh read = MeshFiles.read(MeshFiles.canRead(file) ? file : folder);

        assertThat(read.patches())
                .hasSize(6)
                .extracting(Patch::name)
                .allMatch(found -> names.contains(found)
                        || warnings.stream().anyMatch(warning -> warning.contains("is written as '" + found + "'")));
    }

    @Test
    void openFoamGetsANarrowBandOfShuffledCells() throws IOException {
        Mesh block = SampleMeshes.block(12);
        MeshBuilder shuffled = SampleMeshes.verticesOf(block);
        for (int i = 0; i < block.cellCount(); i++) {
            int cell = i * 1009 % block.cellCount();
            shuffled.addCell(
                    CellType.HEXAHEDRON,
                    IntStream.range(0, 8)
                            .map(corner -> block.cellVertex(cell, corner))
                            .toArray());
        }
        IntStream.range(0, block.faceCount()).forEach(face -> shuffled.addFace(0, 0, SampleMeshes.face(block, face)));

        assertThat(CheckMesh.run(shuffled.build(), folder).log()).contains("Upper triangular ordering OK", "Mesh OK");
        FaceTable table = new FaceTable(MeshFiles.read(folder));
        assertThat(IntStream.range(0, table.innerCount())
                        .map(face -> table.neighbour(face) - table.owner(face))
                        .max()
                        .orElseThrow())
                .isLessThan(2 * 12 * 12);
    }

    private Path write(Mesh mesh, String name) throws IOException {
        MeshFiles.write(mesh, List.of(folder.resolve(name)), () -> false, warnings::add);
        return folder.resolve(name);
    }
}
