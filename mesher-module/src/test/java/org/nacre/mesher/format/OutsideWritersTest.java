package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.FaceTable;

/** Reads what Gmsh, VTK, meshio and OpenFOAM have written. {@code produce.py} makes the files of the first three. */
class OutsideWritersTest {
    private static final Mesh HOUSE = MeshFacts.zonedHouse(false, "roof", "shed");
    private static final Mesh POLY = MeshFacts.zonedHouse(true, "roof", "shed");

    @TempDir
    static Path files;

    @TempDir
    Path folder;

    @BeforeAll
    static void produce() throws IOException {
        MeshFacts.write(HOUSE, files.resolve("house.vtu"));
        MeshFacts.write(POLY, files.resolve("poly.vtu"));
        Programs.python(files, "produce.py");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.1-0", "4.1-1", "2.2-0", "2.2-1", "all", "parts"})
    void physicalGroupsBecomePatchesAndZones(String variant) throws IOException {
        Mesh mesh = MeshFiles.read(files.resolve("gmsh-" + variant + ".msh"));

        assertThat(MeshFacts.cells(mesh)).containsExactly("left HEXAHEDRON 8 1.0", "right PRISM 16 1.0");
        assertThat(MeshFacts.faces(mesh)).containsExactly("boundary 24 1.3333", "floor 12 0.0", "the lid 12 0.6667");
        assertThat(new FaceTable(mesh).innerCount()).isEqualTo(40);
    }

    @Test
    void aMeshWithoutGroupsHasOnePatchAndNoZones() throws IOException {
        Mesh mesh = MeshFiles.read(files.resolve("unnamed.msh"));

        assertThat(MeshFacts.cells(mesh)).containsExactly("- HEXAHEDRON 8 1.0", "- PRISM 16 1.0");
        assertThat(MeshFacts.faces(mesh)).containsExactly("boundary 48 2.0");
    }

    @Test
    void everyEncodingOfVtkGivesTheSameMesh() throws IOException {
        try (Stream<Path> all = Files.list(files)) {
            assertThat(all.filter(file -> file.getFileName().toString().matches("(house|poly)-[A-Z].*")))
                    .hasSize(28)
                    .allSatisfy(file -> {
                        Mesh expected = file.getFileName().toString().startsWith("house") ? HOUSE : POLY;
                        assertThat(MeshFiles.read(file))
                                .usingRecursiveComparison()
                                .isEqualTo(expected);
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zlib.vtu", "plain.vtu", "text.vtu", "0.msh", "1.msh"})
    void bareCellsOfMeshioGetABoundary(String variant) throws IOException {
        Mesh mesh = MeshFiles.read(files.resolve("meshio-" + variant));

        assertThat(MeshFacts.cells(mesh))
                .containsExactly("- HEXAHEDRON 1 1.0", "- PRISM 1 0.5", "- PYRAMID 1 0.3333", "- TETRAHEDRON 1 0.1667");
        assertThat(MeshFacts.faces(mesh)).containsExactly("boundary 14 2.0");
    }

    @ParameterizedTest
    @CsvSource({"curved.msh, Mesh.ElementOrder", "old.msh, 4.1 or 2.2", "house-lz4.vtu, use zlib"})
    void whatIsNotSupportedIsRefusedWithAdvice(String name, String advice) {
        assertThatIOException()
                .isThrownBy(() -> MeshFiles.read(files.resolve(name)))
                .withMessageContainingAll(name, advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gmsh-4.1-0.msh",
                "gmsh-2.2-0.msh",
                "gmsh-2.2-1.msh",
                "gmsh-parts.msh",
                "poly.vtu",
                "poly-Ascii.vtu",
                "poly-Raw-ZLib-UInt32.vtu",
                "poly-Inline-None-UInt64.vtu"
            })
    void damageIsReported(String name) throws IOException {
        Path copy = Files.copy(files.resolve(name), folder.resolve(name));

        Damage.assertReported(copy, copy);
    }

    @ParameterizedTest
    @CsvSource({"ascii, off", "ascii, on", "binary, off"})
    void aConvertedCaseIsTheSameMesh(String format, String compression) throws IOException {
        Path marker = MeshFacts.write(HOUSE, folder.resolve("a.foam"));
        setFormat(format, compression);
        Programs.run(folder, "foamFormatConvert", "-constant");

        Mesh mesh = MeshFiles.read(marker);

        assertThat(MeshFacts.structure(mesh)).isEqualTo(MeshFacts.structure(HOUSE));
        assertThat(MeshFacts.cells(mesh)).isEqualTo(MeshFacts.cells(HOUSE));
        try (Stream<Path> parts = Files.list(folder.resolve("constant/polyMesh"))) {
            List<Path> all = parts.toList();
            assertThat(all).anyMatch(part -> part.endsWith(compression.equals("on") ? "faces.gz" : "faces"));
            for (Path part : all) {
                Damage.assertReported(part, marker);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "binary"})
    void blockMeshGivesHexahedraPrismsKindsAndZones(String format) throws IOException {
        MeshFacts.write(HOUSE, folder.resolve("a.foam"));
        setFormat(format, "off");
        Files.writeString(folder.resolve("system/blockMeshDict"), """
                FoamFile { version 2.0; format ascii; class dictionary; object blockMeshDict; }
                vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1) (2 0 0) (2 0 1));
                blocks (
                    hex (0 1 2 3 4 5 6 7) core (3 2 2) simpleGrading (1 1 1)
                    hex (1 8 8 2 5 9 9 6) (1 2 2) simpleGrading (1 1 1));
                boundary (
                    floor { type symmetryPlane; faces ((0 3 2 1) (1 2 8 8)); }
                    door { type patch; faces ((0 4 7 3)); });
                defaultPatch { name hull; type wall; }
                """);
        Programs.run(folder, "blockMesh");

        Mesh mesh = MeshFiles.read(folder);

        assertThat(MeshFacts.cells(mesh)).containsExactly("- PRISM 4 0.5", "core HEXAHEDRON 12 1.0");
        assertThat(MeshFacts.faces(mesh)).containsExactly("door 4 0.0", "floor 8 0.0", "hull 24 1.5");
        assertThat(mesh.patches())
                .extracting(Patch::kind)
                .containsExactly(Patch.Kind.SYMMETRY, Patch.Kind.OPEN, Patch.Kind.WALL);
    }

    private void setFormat(String format, String compression) throws IOException {
        Path control = folder.resolve("system/controlDict");
        Files.writeString(
                control,
                Files.readString(control).replace("binary;", format + "; writeCompression " + compression + ";"));
    }
}
