package org.nacre.cad.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.Fixtures;

/** Whatever a file holds, the answer is a model or a refusal, and this JVM lives on. */
class BadFilesTest {
    @TempDir
    private Path folder;

    @Test
    void eachCauseHasItsOwnMessage() throws IOException {
        assertRefused(folder.resolve("absent.step"), "no such file");
        assertRefused(Files.createDirectory(folder.resolve("folder.step")), "directory");
        assertRefused(Files.writeString(folder.resolve("empty.iges"), " \n"), "it is empty");
        assertRefused(Files.writeString(folder.resolve("page.stp"), "<html>Not found</html>"), "does not begin like");
        assertRefused(Files.writeString(folder.resolve("part.sldprt"), "?"), "ends in .brep");
        assertRefused(Fixtures.path("nothing.brep"), "no faces");
    }

    @ParameterizedTest
    @ValueSource(strings = {"block.brep", "block-binary.brep", "block.step", "block.iges"})
    void aCutFileIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.path(name));
        for (double share : new double[] {0.2, 0.6, 0.97}) {
            assertRefused(
                    Files.write(folder.resolve(name), Arrays.copyOf(whole, (int) (share * whole.length))), "cut short");
        }
    }

    @Test
    void aFileThatLacksLinesInTheMiddleIsRefused() throws IOException {
        List<String> iges = new ArrayList<>(Files.readAllLines(Fixtures.path("block.iges")));
        iges.subList(iges.size() - 20, iges.size() - 5).clear();
        assertRefused(Files.write(folder.resolve("gap.iges"), iges), "records are missing");

        String step =
                Files.readString(Fixtures.path("block.step")).replaceFirst("#\\d+ = CYLINDRICAL_SURFACE[^;]*;", "");
        assertRefused(Files.writeString(folder.resolve("gap.step"), step), "entity #");
    }

    @ParameterizedTest
    @ValueSource(strings = {"block.brep", "block.step", "block.iges"})
    void aGarbledFileIsRefused(String name) throws IOException {
        Random random = new Random(7);
        for (int trial = 0; trial < 4; trial++) {
            byte[] content = Files.readAllBytes(Fixtures.path(name));
            for (int i = 0; i < content.length / 40; i++) {
                content[500 + random.nextInt(content.length - 700)] = (byte) ('0' + random.nextInt(43));
            }
            assertRefused(Files.write(folder.resolve(name), content), "");
        }
    }

    @Test
    void theTimeLimitAndACancelEndTheChildProcess() {
        Path file = Fixtures.path("block.step");
        assertThatThrownBy(
                        () -> CadFiles.read(file, ReadOptions.DEFAULTS.withTimeLimit(Duration.ofNanos(1)), () -> false))
                .isInstanceOf(CadException.class)
                .hasMessageContaining("time limit");
        assertThatThrownBy(() -> CadFiles.read(file, ReadOptions.DEFAULTS, () -> true))
                .isInstanceOf(CancellationException.class);
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> Fixtures.read(file))
                .isInstanceOf(CadException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }
}
