package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.mesher.mesh.Mesh;

/** One tetrahedron, in forms that the installed programs do not write, and with single faults. */
class VolumeSyntaxTest {
    private static final String HEADER = "/* a */ FoamFile { format ascii; meta { names 1(a); } } // b\n";
    private static final String MESH = "constant/polyMesh/";

    private static final Map<String, String> FILES = Map.of(
            MESH + "points",
            HEADER + "((0 0 0) (1 0 0) (0 1 0) (0 0 1.0D0))",
            MESH + "faces",
            HEADER + "4(3(0 2 1) (0 1 3)// c\n3(1 2 3) 3(2 0 3))",
            MESH + "owner",
            HEADER + "4{0}",
            MESH + "neighbour",
            HEADER + "0()",
            MESH + "boundary",
            HEADER + "1(Tür(1) { type mappedWall; offset (0 0 1); nFaces 4; startFace 0; })",
            MESH + "cellZones",
            HEADER + "2(core { cellLabels 1(0); } later { cellLabels List<label> 1{0}; })",
            "a.msh",
            """
                    $MeshFormat
                    2.2 0 8
                    $EndMeshFormat
                    $Nodes
                    4
                    70 0 0 1
                    5 0 0 0
                    6 1 0 0
                    9000000000 0 1 0
                    $EndNodes
                    $Elements
                    2
                    1 4 2 1 1 5 6 9000000000 70
                    2 2 2 1 1 5 6 70
                    $EndElements
                    $PhysicalNames
                    2
                    2 1 "Tür(1)"
                    3 1 "core"
                    $EndPhysicalNames
                    """,
            "a.vtu",
            """
                    <?xml version="1.0"?><!-- <a> -->
                    <VTKFile type='UnstructuredGrid'><UnstructuredGrid><FieldData>
                    <DataArray type="Int32" Name="zone:c&#111;re" format="ascii">7</DataArray>
                    <DataArray type="Int32" Name="wall:Tür(1)" format="ascii">0</DataArray>
                    </FieldData><Piece NumberOfPoints="4" NumberOfCells="1">
                    <Points><DataArray type="Float32" format="ascii">0 0 0 1 0 0 0 1 0 0 0 1</DataArray></Points>
                    <CellData><DataArray type="Int8" Name="zone" format="ascii">7</DataArray></CellData><Cells>
                    <DataArray type="Int64" Name="connectivity" format="ascii">0 1 2 3</DataArray>
                    <DataArray type="Int64" Name="offsets" format="ascii">4</DataArray>
                    <DataArray type="UInt8" Name="types" format="ascii">10</DataArray>
                    <DataArray type="Int64" Name="face_connectivity">0 2 1 0 1 3 1 2 3 2 0 3</DataArray>
                    <DataArray type="Int64" Name="face_offsets">3 6 9 12</DataArray>
                    <DataArray type="Int64" Name="polyhedron_to_faces">3 2 1 0</DataArray>
                    <DataArray type="Int64" Name="polyhedron_offsets">4</DataArray>
                    </Cells></Piece></UnstructuredGrid></VTKFile>
                    """);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, 10",
        "UTF-8, true, 13",
        "UTF-16LE, true, 10",
        "UTF-32BE, false, 10",
        "windows-1252, false, 13"
    })
    void anyEncodingAndLineEndIsRead(Charset charset, boolean marked, int lineEnd) throws IOException {
        write(charset, text -> (marked ? "\uFEFF" : "") + text.replace('\n', (char) lineEnd));

        for (String name : new String[] {"a.foam", "a.msh", "a.vtu"}) {
            Mesh mesh = MeshFiles.read(folder.resolve(name));
            assertThat(MeshFacts.cells(mesh)).as(name).containsExactly("core TETRAHEDRON 1 0.1667");
            assertThat(mesh.patches().get(0).name()).as(name).isEqualTo("Tür(1)");
            assertThat(mesh.faceCount()).as(name).isEqualTo(4);
        }
    }

    @ParameterizedTest
    @CsvSource({"a.vtu, >10<, >42<, 0.1667", "a.foam, 3(1 2 3), 3(3 2 1), -0.1667"})
    void indexedFacesOrAFlippedOneMakeAPolyhedron(String name, String from, String to, String volume)
            throws IOException {
        write(StandardCharsets.UTF_8, text -> text.replace(from, to));

        assertThat(MeshFacts.cells(MeshFiles.read(folder.resolve(name))))
                .containsExactly("core POLYHEDRON 1 " + volume);
    }

    @Test
    void wideBigEndianLabelsAreRead() throws IOException {
        write(StandardCharsets.UTF_8, text -> text);
        Files.writeString(
                folder.resolve(MESH + "faces"),
                "FoamFile { format binary; class faceList; arch \"MSB;label=64;scalar=64\"; }\n4(" + wide(0, 2, 1)
                        + wide(0, 1, 3) + wide(1, 2, 3) + wide(2, 0, 3) + ")",
                StandardCharsets.ISO_8859_1);

        assertThat(MeshFacts.cells(MeshFiles.read(folder))).containsExactly("core TETRAHEDRON 1 0.1667");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.foam | 3(1 2 3)      | 3(1 2 4)           | faces: line 3: a point is 4
            a.foam | 3(1 2 3)      | 2(1 2)             | faces: line 3: face 2 has 2 points
            a.foam | 4(3(          | 2000000000(3(      | faces: line 3: expected a whole number
            a.foam | 4{0}          | 2000000000{0}      | owner: line 2: a count is 2000000000
            a.foam | 4{0}          | 3{0}               | owner: it has 3 labels for 4 faces
            a.foam | 4{0}          | 4(0 0 0 1)         | owner: cell 0 has 3 faces
            a.foam | 1.0D0         | nan                | points: line 2: expected a finite number
            a.foam | nFaces 4      | nFaces 3           | boundary: faces 3 to 3 are in no patch
            a.foam | nFaces 4      | nFaces 5           | boundary: line 2: the patch 'Tür(1)' has 5 faces
            a.foam | offset        | #include "a"       | directives are not supported
            a.foam | 1(0)          | 1(1)               | cellZones: line 2: a cell is 1
            a.msh  | 5 6 70        | 5 6 71             | line 14: an element has the node 71
            a.msh  | 6 1 0 0       | 5 1 0 0            | have the tag 5
            a.msh  | 6 1 0 0       | 6 1,5 0 0          | line 8: expected a finite number, but found '1,5'
            a.msh  | 1 4 2         | 1 11 2             | line 13: elements of type 11 are of a higher order
            a.msh  | 1 4 2         | 1 4 2000000000     | line 13: expected a number of 32 bits
            a.vtu  | >0 1 2 3<     | >0 1 2 4<          | cell 0: it has the point 4
            a.vtu  | >10<          | >24<               | cell 0: its type 24 is not supported
            a.vtu  | >10<          | >12<               | cell 0: it has 4 points, but its type has 8
            a.vtu  | Points="4"    | Points="999999999" | 12 coordinates for 999999999 points
            a.vtu  | Cells="1"     | Cells="999999999"  | 1 values for 999999999 cells
            a.vtu  | </Piece>      | </Piece><Piece>    | line 15: there is a second piece
            a.vtu  | <!-- <a> -->  | <!DOCTYPE a [<!ENTITY b SYSTEM "a.msh">]> | line 1: document types
            """)
    void aFaultIsNamedWithItsPlace(String name, String from, String to, String message) throws IOException {
        write(StandardCharsets.UTF_8, text -> text.replace(from, to));

        assertRefused(name, message);
    }

    @Test
    void missingAndEmptyFilesAreNamed() throws IOException {
        assertRefused("a.foam", "no folder constant/polyMesh");
        assertRefused("a.msh", "no such file");
        write(StandardCharsets.UTF_8, text -> "");
        assertRefused("a.foam", "points: it is empty");
        assertRefused("a.msh", "it is empty");
        assertRefused("a.vtu", "it is empty");
        Files.delete(folder.resolve(MESH + "points"));
        assertRefused("a.foam", "points: there is no such file");
        assertRefused("constant", "it is a folder without constant/polyMesh");
    }

    private void assertRefused(String name, String message) {
        assertThatIOException()
                .isThrownBy(() -> MeshFiles.read(folder.resolve(name)))
                .withMessageContainingAll(name, message);
    }

    private static String wide(long... labels) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * labels.length);
        Arrays.stream(labels).forEach(bytes::putLong);
        return labels.length + "(" + new String(bytes.array(), StandardCharsets.ISO_8859_1) + ")";
    }

    private void write(Charset charset, UnaryOperator<String> change) throws IOException {
        Files.createDirectories(folder.resolve(MESH));
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), change.apply(file.getValue()), charset);
        }
    }
}
