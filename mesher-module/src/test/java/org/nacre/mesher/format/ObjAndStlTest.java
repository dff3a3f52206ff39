package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.SampleMeshes;

/** Reads OBJ and STL files, good and bad. */
class ObjAndStlTest {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";
    private static final String OBJ = SQUARE + "g Flügel #2\nf 1 2 3\ng inlet\nf 1 3 4\n";
    private static final String STL = solid("Flügel #2", facet("0 0 0", "1 0 0", "1 1 0"))
            + solid("inlet", facet("-0 0.0 0e0", "1 1 0", "0 1 0"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.obj, vtkOBJWriter, ''", "a.stl, vtkSTLWriter, ASCII", "a.stl, vtkSTLWriter, Binary"})
    void readsTheBoxThatVtkWrites(String name, String writer, String type) throws IOException {
        Programs.run(folder, "/usr/bin/python3", "-c", """
                import sys
                from vtkmodules import vtkFiltersSources, vtkIOGeometry
                box = vtkFiltersSources.vtkTessellatedBoxSource()
                box.SetBounds(1, 2, 1, 3, 1, 4)
                box.SetLevel(15)
                writer = getattr(vtkIOGeometry, sys.argv[2])()
                writer.SetInputConnection(box.GetOutputPort())
                writer.SetFileName(sys.argv[1])
                if sys.argv[3]:
                    getattr(writer, "SetFileTypeTo" + sys.argv[3])()
                writer.Write()
                """, name, writer, type);

        Mesh mesh = MeshFiles.read(folder.resolve(name));

        assertThat(mesh.faceCount()).isEqualTo(6 * 16 * 16 * 2);
        assertThat(mesh.vertexCount()).isEqualTo(6 * 16 * 16 + 2);
        assertThat(mesh.patches()).containsExactly(new Patch("wall", Patch.Kind.WALL));
        assertThat(mesh.unit()).isEmpty();
        assertThat(IntStream.range(0, mesh.faceCount())
                        .mapToDouble(face -> SampleMeshes.coneVolume(mesh, SampleMeshes.face(mesh, face)))
                        .sum())
                .isCloseTo(6, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsTextHoweverItWasSaved(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String end : List.of("\n", "\r\n", "\r", " \t\n\n\t")) {
                for (String name : List.of("a.obj", "a b.STL")) {
                    String text =
                            mark + (name.endsWith("obj") ? OBJ : STL).strip().replace("\n", end);

                    Mesh mesh = read(name, text.replace(" 0", "\t0").getBytes(charset));

                    assertThat(faces(mesh)).containsExactly("Flügel #2 [0, 1, 2]", "inlet [0, 2, 3]");
                    assertThat(mesh.point(2)).isEqualTo(new Vec3(1, 1, 0));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1.5D-3 | 0.0015
                    -2.d+01 | -20
                    +.5E1 | 5
                    0.25-100 | 0.25e-100
                    1,5e1 | 15
                    0.30000000000000004 | 0.30000000000000004
                    """)
    void readsNumbersAsProgramsWriteThem(String word, double value) throws IOException {
        assertThat(read("a.obj", "v " + word + " 0 0\n" + SQUARE + "f 1 2 3").coordinate(0, 0))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "-inf", "Infinity", "1e999", "1f", "1d", "0x1p3", "1,234.5", "1-2", "1e", "."})
    void refusesWhatIsNoFiniteNumber(String word) {
        assertRefused("a.obj", SQUARE + "v 0 " + word + " 0", "line 5", "finite number", word);
        assertRefused("a.stl", STL.replace("1 0 0", "1 0 " + word), "line 5", "finite number", word);
    }

    @Test
    void objKeepsPolygonsAndDropsUnusedVertices() throws IOException {
        Mesh mesh = read("a.obj", """
                # a comment \\
                mtllib none.mtl
                f 2 3 4
                v 9 9 9
                v 0 0 0 1
                v 1 0 0 0.5 0.5 0.5
                v 1 1 0# a comment
                v 0 1 0
                vt 0 0
                vn 0 0 1
                l 1 \\
                  2
                f -4/1 -3/1 -2/1 -1/1
                v -1 .5 0
                f 2//1 3//1\\
                  4//1 \\
                  5/1/1 -1/-1/-1 # a comment
                f 2 3 4 4
                f 1 2 2
                """);

        assertThat(faces(mesh))
                .containsExactly("wall [0, 1, 2]", "wall [0, 1, 2, 3]", "wall [0, 1, 2, 3, 4]", "wall [0, 1, 2]");
        assertThat(mesh.vertexCount()).isEqualTo(5);
        assertThat(mesh.point(0)).isEqualTo(Vec3.ZERO);
    }

    @Test
    void objNamesAFaceAfterItsGroupOrElseItsObject() throws IOException {
        List<String> statements = List.of("g default", "o body", "g empty\ng fin # left", "g", "g fin", "o tail");

        Mesh mesh = read("a.obj", SQUARE + String.join("\nf 1 2 3\n", statements) + "\nf 1 2 3");

        assertThat(mesh.patches()).extracting(Patch::name).containsExactly("wall", "body", "fin", "tail");
        assertThat(IntStream.range(0, 6).map(mesh::facePatch)).containsExactly(0, 1, 2, 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    f 1 2 5 | vertex 5, but the file has 4
                    f 1 2 4294967299 | vertex 4294967299
                    f 0 1 2 | numbered from 1
                    f 1 2 -5 | only 4 come before
                    f 1 2 | three vertices
                    f 1 2 3.5 | '3.5'
                    f 1 2 3 \\ | ends in the middle
                    v 1 2 | the end of the line
                    v 1 2 3 f 1 2 3 | 'f'
                    surf 0 1 0 1 1 2 3 4 | free-form
                    <html> | '<html>'
                    """)
    void objRefusesABadStatement(String statement, String cause) {
        assertRefused("a.obj", (SQUARE + statement).replace("\n", "\r\n"), "line 5: ", cause);
    }

    @Test
    void refusesFilesWithoutASurface() {
        assertRefused("a.obj", "", "no faces");
        assertRefused("a.obj", SQUARE, "no faces");
        assertRefused("a.stl", "", "no faces");
        assertRefused("a.stl", solid("a", ""), "no faces");
        assertRefused("a.obj", "x".repeat(2_000_000), "line 1", "longer than");
        assertRefused("a.ply", "ply", "extension", ".obj, .p3d, .stl");
        assertThatIOException()
                .isThrownBy(() -> MeshFiles.read(folder.resolve("missing.stl")))
                .withMessageContainingAll("missing.stl", "no such file");
    }

    @Test
    void stlTakesTheQuirksOfOtherPrograms() throws IOException {
        String quirky =
                facet("0 0 0", "1 0 0", "1 1 0").replace("0 0 1", "nan nan nan").replace("end", "end ");
        String collapsed = facet("0 0 0", "5 5 5", "0 0 0");

        Mesh mesh = read("a.stl", solid("Exported", quirky + collapsed).toUpperCase(Locale.ROOT));

        assertThat(faces(mesh)).containsExactly("wall [0, 1, 2]");
        assertThat(mesh.vertexCount()).isEqualTo(3);
    }

    @Test
    void stlWeldsOnlyIdenticalCorners() throws IOException {
        assertThat(read("a.stl", STL.replace("-0 ", "1e-300 ")).vertexCount()).isEqualTo(5);
    }

    @Test
    void binaryStlMayStartWithSolidAndEndInPadding() throws IOException {
        byte[] bytes = binaryStl().array();

        assertThat(faces(read("a.stl", bytes))).containsExactly("wall [0, 1, 2]", "wall [0, 2, 3]");
        assertThat(read("a.stl", Arrays.copyOf(bytes, bytes.length + 2)).faceCount())
                .isEqualTo(2);
    }

    @Test
    void binaryStlRefusesAWrongCountAndNaN() {
        assertRefused("a.stl", binaryStl().putInt(80, 2_000_000_000).array(), "offset 80", "2000000000 facets");
        assertRefused("a.stl", binaryStl().putInt(80, -1).array(), "4294967295 facets", "holds 2");
        assertRefused("a.stl", binaryStl().putInt(80, 1).array(), "claims 1", "holds 2");
        assertRefused("a.stl", binaryStl().putFloat(150, Float.NaN).array(), "offset 146", "facet 2", "NaN");
    }

    @Test
    void stlIsRefusedWhereverItIsCut() {
        byte[] text = solid("", facet("0 0 0", "1 0 0", "1 1 0")).strip().getBytes(StandardCharsets.UTF_8);
        for (byte[] whole : List.of(text, binaryStl().array())) {
            for (int length = 0; length < whole.length; length++) {
                assertRefused("a.stl", Arrays.copyOf(whole, length));
            }
        }
    }

    @Test
    void aGarbledFileGivesAValidSurfaceOrAMessage() {
        Random random = new Random(1);
        byte[][] samples = {
            OBJ.getBytes(StandardCharsets.UTF_8),
            STL.getBytes(StandardCharsets.UTF_8),
            binaryStl().array()
        };
        for (int round = 0; round < 3000; round++) {
            byte[] bytes = samples[round % 3].clone();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
            }
            String name = round % 3 == 0 ? "a.obj" : "a.stl";
            try {
                assertThat(read(name, bytes).box().diagonal()).isFinite();
            } catch (IOException e) {
                assertThat(e.getMessage()).contains(name).containsPattern(": (line \\d+|offset \\d+|it has no faces)");
            }
        }
    }

    private static String solid(String name, String facets) {
        return "solid " + name + "\n" + facets + "endsolid " + name + "\n";
    }

    private static String facet(String... corners) {
        return "facet normal 0 0 1\nouter loop\nvertex " + String.join("\nvertex ", corners) + "\nendloop\nendfacet\n";
    }

    private static ByteBuffer binaryStl() {
        ByteBuffer bytes = ByteBuffer.allocate(184).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(("solid square\n" + " ".repeat(67)).getBytes(StandardCharsets.US_ASCII))
                .putInt(2);
        for (float[] facet :
                new float[][] {{0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0}, {0, 0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 0}}) {
            for (float value : facet) {
                bytes.putFloat(value);
            }
            bytes.putShort((short) 0);
        }
        return bytes;
    }

    private static List<String> faces(Mesh mesh) {
        return IntStream.range(0, mesh.faceCount())
                .mapToObj(face -> mesh.patches().get(mesh.facePatch(face)).name() + " "
                        + Arrays.toString(SampleMeshes.face(mesh, face)))
                .toList();
    }

    private Mesh read(String name, String text) throws IOException {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private Mesh read(String name, byte[] bytes) throws IOException {
        return MeshFiles.read(Files.write(folder.resolve(name), bytes));
    }

    private void assertRefused(String name, String text, String... parts) {
        assertRefused(name, text.getBytes(StandardCharsets.UTF_8), parts);
    }

    private void assertRefused(String name, byte[] bytes, String... parts) {
        assertThatIOException()
                .isThrownBy(() -> read(name, bytes))
                .withMessageContaining(name)
                .satisfies(e -> assertThat(parts).allMatch(e.getMessage()::contains, e.getMessage()));
    }
}
