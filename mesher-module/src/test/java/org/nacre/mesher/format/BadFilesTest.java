package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.SampleMeshes;

/** Files as people save them, files that are damaged, and writing that is cut off. */
class BadFilesTest {
    /** For a longer run, set {@code nacre.fuzz}. */
    private static final int TRIALS = Integer.getInteger("nacre.fuzz", 200);

    private static final List<String> GARBAGE = List.of(
            "0",
            "-1",
            "2000000000",
            "99999999999999999999",
            "NaN",
            "1e999",
            "",
            "\n",
            "9*1",
            "\0\0\0\0",
            "\u00FF\u00FF\u00FF\u007F",
            "\"",
            "(",
            "<");

    @TempDir
    Path folder;

    private Path sample(String name) throws IOException {
        Path file = folder.resolve(name);
        if (name.endsWith(".dat")) {
            return Files.writeString(file, "Wing\n3. 3.\n0 0\n0.5 0.1\n1 0\n\n0 0\n0.4 -0.05\n1 0\n");
        }
        return MeshFacts.write(mesh(name), file);
    }

    private static Mesh mesh(String name) {
        if (name.startsWith("grid")) {
            return StructuredTest.grid();
        }
        if (name.startsWith("pair")) {
            return FieldsAndPairsTest.periodic(30);
        }
        return name.startsWith("poly") ? MeshFacts.zonedHouse(true, "a", "b") : FieldsAndPairsTest.withFields();
    }

    private static Mesh read(Path file) throws IOException {
        String name = file.getFileName().toString();
        return name.matches(".*\\.(q|solb?)") ? MeshFiles.readSolution(file, mesh(name)) : MeshFiles.read(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.su2", "a.ugrid", "a.mesh", "a.sol", "a.unv", "grid.xyz", "grid.q", "a.dat", "a.msh2"})
    void textReadsTheSameHoweverItIsSavedAndInAnyLocale(String name) throws IOException {
        Path file = sample(name);
        Mesh expected = read(file);
        String text = Files.readString(file);
        Locale usual = Locale.getDefault();
        try {
            for (String variant : List.of(
                    text.replace("\n", "\r\n"),
                    text.replace("\n", " \n\n"),
                    text.replace(' ', '\t').strip())) {
                for (Charset charset :
                        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                    Locale.setDefault(
                            Locale.forLanguageTag(charset.equals(StandardCharsets.UTF_8) ? "tr-TR" : "de-DE"));
                    assertThat(read(Files.writeString(file, "\uFEFF" + variant, charset)))
                            .usingRecursiveComparison()
                            .isEqualTo(expected);
                }
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @CsvSource({"a.su2, a.su2, %", "a.ugrid, a.mapbc, #", "a.unv, a.unv, ''"})
    void namesMayBeInLatin1AfterAComment(String name, String named, String comment) throws IOException {
        Path file = sample(name);
        String text = (comment.isEmpty() ? "" : comment + " 3 notes\n") + Files.readString(folder.resolve(named));
        Files.writeString(folder.resolve(named), text.replace("hull", "Flügel"), StandardCharsets.ISO_8859_1);

        assertThat(read(file).patches()).contains(new Patch("Flügel", Patch.Kind.WALL));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a.su2; 14 4 5 6 7 10; 14 4 5 6 7 12; line 3: there is no vertex 12",
                "a.su2; NELEM= 4; NELEM= 3; line 6: expected a keyword",
                "a.su2; 0.5 0.5 2.0; NaN 0.5 2.0; line 18: expected a finite number",
                "a.su2; 0.5 0.5 2.0; 0.5\0\0 0.5 2.0; line 18: expected a finite number",
                "a.su2; 14 4 5 6 7 10 0; 14 4 5; line 3: it has too few values",
                "a.ugrid; 5 6 11 12; 5 6 11 13; there is no vertex 13",
                "a.ugrid; 12 8 6 1; 12 8 6 2000000000; line 1: it claims 2000000000 cells",
                "a.mesh; Prisms; PrismsP2; expected a known section of first-order elements, but found 'PrismsP2'",
                "a.mesh; End; ''; expected 'End'",
                "a.unv; 111; 118; elements of type 118 are of a higher order",
                "grid.xyz; 4 3 2; 4 3 3; 115 numbers, but read as 3d,multi-block,unblanked its header calls for 151",
                "a.dat; 0.4 -0.05; 0.4 NaN; line 8: expected a finite number",
                "a.dat; Wing; y, x; the columns must be x and then y",
                "a.dat; 3. 3.; 3. 4.; the first line counts 7 points, but there are 6"
            })
    void aFaultIsNamedWithItsPlace(String name, String good, String bad, String message) throws IOException {
        Path file = sample(name);
        Files.writeString(file, Files.readString(file).replaceFirst(Pattern.quote(good), bad));

        assertThatIOException().isThrownBy(() -> read(file)).withMessageContainingAll(name + ": line ", message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.su2",
                "a.ugrid",
                "a.b8.ugrid",
                "a.mesh",
                "a.meshb",
                "a.sol",
                "a.solb",
                "a.unv",
                "grid.xyz",
                "grid.bin.xyz",
                "grid.q",
                "grid.bin.q",
                "a.dat",
                "a.cgns",
                "poly.cgns",
                "grid.cgns",
                "pair.cgns",
                "a.msh",
                "a.msh2",
                "pair.msh",
                "pair.msh2",
                "a.vtu",
                "pair.vtu",
                "a.su2.gz",
                "a.obj",
                "a.stl",
                "a.bin.stl",
                "a.ugrid>a.mapbc",
                "pair.foam>constant/polyMesh/boundary",
                "pair.ascii.foam>constant/polyMesh/faces",
                "pair.ascii.foam>constant/polyMesh/points"
            })
    void damageBringsAMessageOrAnotherMeshButNoCrash(String names) throws IOException {
        Path source = sample(names.replaceFirst(">.*", ""));
        Path file = folder.resolve(names.replaceFirst(".*>", ""));
        String whole = Files.readString(file, StandardCharsets.ISO_8859_1);
        Random random = new Random(7);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            int at = random.nextInt(whole.length());
            String garbage = GARBAGE.get(random.nextInt(GARBAGE.size()));
            int end = trial % 5 == 0
                    ? whole.length()
                    : at + (random.nextBoolean() ? garbage.length() : random.nextInt(4));
            Files.writeString(
                    file,
                    whole.substring(0, at) + garbage + whole.substring(Math.min(end, whole.length())),
                    StandardCharsets.ISO_8859_1);
            Throwable failure = catchThrowable(() -> read(source));
            if (failure != null) {
                refused++;
                assertThat(failure)
                        .as("trial %d", trial)
                        .isInstanceOf(IOException.class)
                        .hasMessageStartingWith("Cannot read " + source);
            }
        }
        assertThat(refused).isGreaterThan(TRIALS / 10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.su2",
                "a.b8.ugrid",
                "a.mesh",
                "a.meshb",
                "a.solb",
                "grid.bin.xyz",
                "grid.bin.q",
                "a.cgns",
                "a.unv.gz"
            })
    void aCutFileIsRefused(String name) throws IOException {
        Path file = sample(name);
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < 0.98 * whole.length; length += 1 + whole.length / 37) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatIOException().as("cut at %d", length).isThrownBy(() -> read(file));
        }
    }

    @Test
    void aGridOfAnyNameFindsItsMapbc() throws IOException {
        String letters = "Flügel 翼";
        boolean canName = Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(letters);
        Path file = sample((canName ? letters : "a wing") + ".LB8.ugrid.GZ");

        assertThat(read(file).patches()).contains(new Patch("door", Patch.Kind.OPEN));
    }

    @Test
    void headersThatClaimTooMuchAreRefusedUnderASmallHeap() throws IOException {
        List<String> names = new ArrayList<>();
        for (String count : List.of("2000000000", "400000000")) {
            Map<String, String> files = Map.of(
                    "su2", "NDIME= 3\nNELEM= N\n10 0 1 2 3\n",
                    "ugrid", "N N N N N N N\nN*0.0",
                    "mesh", "MeshVersionFormatted 2 Dimension 3 Vertices N 0 0 0 0",
                    "xyz", "1\nN 1 1\n0 0 0",
                    "p3d", "N 1 1\nN*0 N*0 N*0",
                    "unv", "-1\n2467\n1 0 0 0 0 0 0 N\nname\n8 1 0 0\n-1",
                    "msh", "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\nN\n1 0 0 0\n",
                    "vtu", "<VTKFile type='UnstructuredGrid'><Piece NumberOfPoints='N' NumberOfCells='N'/></VTKFile>",
                    "deep.vtu", "<VTKFile type='UnstructuredGrid'>" + "<a>".repeat(2_000_000),
                    "lb8.ugrid", "\0\0\0\u0017".repeat(7));
            for (Map.Entry<String, String> file : files.entrySet()) {
                names.add(count + "." + file.getKey());
                Files.writeString(
                        folder.resolve(count + "." + file.getKey()),
                        file.getValue().replaceAll("\\bN\\b", count));
            }
        }

        String said = Programs.run(
                folder,
                Programs.java(Reader.class, names.toArray(String[]::new)).toArray(String[]::new));

        assertThat(said.lines()).hasSameSizeAs(names).allMatch(line -> line.startsWith("Cannot read"));
        assertThat(said).contains("nested more than 100 deep", "repeats a value too often");
    }

    /** Reads files, and prints why each is refused. */
    static final class Reader {
        public static void main(String[] names) {
            for (String name : names) {
                System.out.println(
                        catchThrowable(() -> MeshFiles.read(Path.of(name))).getMessage());
            }
        }
    }

    /** A limit on the size of files stands for the full disk. */
    @ParameterizedTest
    @CsvSource({"kill -9, a.foam", "kill -9, a.cgns", "full, a.foam", "full, a.lb8.ugrid"})
    void aKillOrAFullDiskLeavesTheEarlierMeshWhole(String mishap, String name) throws IOException {
        Path file = sample(name);
        List<String> before = MeshFacts.structure(read(file));
        List<String> command = new ArrayList<>(List.of(
                "bash", "-c", (mishap.equals("full") ? "ulimit -f 100; " : "") + "\"$@\"; echo status $?", "bash"));
        command.addAll(Programs.java(Writer.class, name, mishap));

        String said = Programs.run(folder, command.toArray(String[]::new));

        assertThat(said).contains(mishap.equals("full") ? "Cannot write " + name : "status 137");
        assertThat(MeshFacts.structure(read(file))).isEqualTo(before);
    }

    /** Writes a larger mesh, and may stop dead, as a killed process does, once a draft is partly written. */
    static final class Writer {
        public static void main(String[] arguments) throws IOException {
            MeshFiles.write(
                    SampleMeshes.block(25),
                    List.of(Path.of(arguments[0])),
                    () -> {
                        if (arguments[1].startsWith("kill") && hasLargeDraft()) {
                            Runtime.getRuntime().halt(137);
                        }
                        return false;
                    },
                    warning -> {});
        }

        private static boolean hasLargeDraft() {
            try (Stream<Path> files = Files.walk(Path.of("."))) {
                return files.anyMatch(file -> file.toFile().length() > 100_000);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
