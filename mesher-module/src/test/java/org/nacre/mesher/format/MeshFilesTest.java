package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.mesher.format.io.Staging;
import org.nacre.mesher.format.io.Targets;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.SampleMeshes;

/** The choice of format, and the promise that all targets are written or none. */
class MeshFilesTest {
    private static final Mesh HOUSE = SampleMeshes.house(Optional.of(LengthUnit.MILLIMETRE), false);
    private static final String[] ALL = {
        "a.vtu", "case/a.foam", "a.msh", "a.ugrid", "a.cgns", "a.unv", "a.cas", "a.su2.gz", "a.mesh", "a.stl"
    };

    @TempDir
    Path folder;

    @Test
    void knowsItsExtensionsInAnyLetterCase() {
        assertThat(String.join(" ", MeshFiles.writableExtensions()))
                .isEqualTo(
                        "cas cgns cobalt fluent.msh foam mesh meshb msh msh2 obj q sol solb stl su2 ugrid unv vtu xyz");
        assertThat(String.join(" ", MeshFiles.readableExtensions()))
                .isEqualTo("cgns dat foam mesh meshb msh msh2 obj p3d stl su2 ugrid unv vtu x xyz");
        assertThat(Stream.of("a.b.STL", "a.Obj.GZ", "a.step", "stl", "/")
                        .map(Path::of)
                        .map(MeshFiles::canRead))
                .containsExactly(true, true, false, false, false);
    }

    @Test
    void checkingCreatesNothing() throws IOException {
        Targets.check(List.of(folder.resolve("new/deep/a.FOAM")), true, false);
        Targets.check(List.of(folder.resolve("a.Vtu")), false, false);

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void checkingNamesTheTargetAndTheCause() throws IOException {
        Files.createDirectory(folder.resolve("folder.vtu"));
        Files.createFile(folder.resolve("constant"));

        assertRefused("a.vtk", true, ".foam, .mesh");
        assertRefused("a.xyz", true, "needs a structured grid");
        assertRefused("case/a.foam.gz", true, "cannot be compressed");
        assertRefused("folder.vtu", true, "it is a folder");
        assertRefused("constant/deep/a.vtu", true, "constant is not a folder");
        assertRefused("a.foam", true, "constant is not a folder");
        assertRefused("case/a.foam", false, "needs a volume mesh");
    }

    @Test
    void createsFoldersAndFilesWithOrdinaryPermissions() throws IOException {
        write(HOUSE, () -> false, "new/deep/a.vtu", "new/deep/a.vtu", "new/a.foam", "other/../new/b.foam");

        assertThat(contents().keySet()).noneMatch(name -> name.contains(".nacre"));
        assertThat(Files.getPosixFilePermissions(folder.resolve("new/deep/a.vtu")))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("file"))));
        assertThat(Files.getPosixFilePermissions(folder.resolve("new/constant/polyMesh")))
                .isEqualTo(Files.getPosixFilePermissions(Files.createDirectory(folder.resolve("folder"))));
    }

    @Test
    void writesThroughALinkToAFile() throws IOException {
        Path file = Files.createFile(folder.resolve("elsewhere"));
        Path link = Files.createSymbolicLink(folder.resolve("a.vtu"), file);

        write(HOUSE, () -> false, "a.vtu");

        assertThat(link).isSymbolicLink();
        assertThat(file).isNotEmptyFile();
    }

    @Test
    void sparesTheMeshOfAnotherCaseThatIsLinkedTo() throws IOException {
        Path shared = Files.createDirectory(folder.resolve("shared"));
        Files.writeString(shared.resolve("points"), "theirs");
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("constant")).resolve("polyMesh"), shared);

        write(HOUSE, () -> false, "a.foam");

        assertThat(shared.resolve("points")).hasContent("theirs");
        assertThat(folder.resolve("constant/polyMesh/owner")).isNotEmptyFile();
    }

    @Test
    void writesTheSameBytesInAnyLocale() throws IOException {
        write(HOUSE, () -> false, ALL);
        Map<String, String> first = contents();
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                write(HOUSE, () -> false, ALL);
                assertThat(contents()).isEqualTo(first);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aFailureOfTheLastTargetLeavesEverythingAsItWas() throws IOException {
        write(HOUSE, () -> false, ALL);
        Map<String, String> before = contents();
        Mesh polyhedral = SampleMeshes.house(Optional.empty(), true);
        Mesh insideOut = polyhedral.withCoordinates(IntStream.range(0, 3 * polyhedral.vertexCount())
                .mapToDouble(i -> -polyhedral.coordinate(i / 3, i % 3))
                .toArray());

        assertThatIOException()
                .isThrownBy(() -> write(insideOut, () -> false, "a.vtu", "case/a.foam", "new/b/a.foam", "a.msh"))
                .withMessageContainingAll("a.msh", "cannot be cut");

        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aCancelAtAnyMomentLeavesEverythingAsItWas() throws IOException {
        write(HOUSE, () -> false, ALL);
        Map<String, String> before = contents();
        Mesh mesh = SampleMeshes.block(12);

        int moment = 0;
        while (isCancelled(mesh, moment)) {
            assertThat(contents()).isEqualTo(before);
            moment++;
        }

        assertThat(moment).as("the chances to cancel").isGreaterThan(10);
        assertThat(contents()).isNotEqualTo(before);
    }

    /** Writes, and asks to stop after being asked a number of times. */
    private boolean isCancelled(Mesh mesh, int moment) throws IOException {
        AtomicInteger left = new AtomicInteger(moment);
        try {
            write(mesh, () -> left.getAndDecrement() <= 0, ALL);
            return false;
        } catch (CancellationException e) {
            return true;
        }
    }

    @Test
    void aFailedRenameBringsBackWhatWasAlreadyReplaced() throws IOException {
        write(HOUSE, () -> false, ALL);
        Map<String, String> before = contents();

        try (Staging staging = new Staging()) {
            Files.createFile(staging.draftOf(folder.resolve("a.vtu")));
            Files.createFile(staging.draftOf(folder.resolve("new/a.vtu")));
            Files.createDirectory(staging.draftOf(folder.resolve("case/constant/polyMesh")));
            Files.createFile(staging.draftOf(folder.resolve("case")));
            assertThatIOException().isThrownBy(staging::commit).withMessageContaining("it is a folder");
        }

        assertThat(contents()).isEqualTo(before);
    }

    private void assertRefused(String name, boolean volume, String cause) {
        assertThatIOException()
                .isThrownBy(() -> Targets.check(List.of(folder.resolve(name)), volume, false))
                .withMessageContainingAll(name, cause);
    }

    private void write(Mesh mesh, BooleanSupplier cancelled, String... names) throws IOException {
        MeshFiles.write(mesh, Stream.of(names).map(folder::resolve).toList(), cancelled, warning -> {});
    }

    /** Every file and folder, with its bytes. */
    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                contents.put(
                        folder.relativize(path).toString(),
                        Files.isDirectory(path) ? "" : Files.readString(path, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
