package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Cuts and garbles a file in many places. */
final class Damage {
    private static final int TRIALS = 150;
    private static final byte[] GARBAGE = {0, -1, 127, '9', '0', '-', ' ', '(', '}', '<', '"', '$'};

    private Damage() {}

    /**
     * Asserts that a cut is refused unless it spares all of the mesh, and that garbage, which may pass for another
     * number, brings no failure but an {@link IOException} that names the source. Restores the file.
     */
    static void assertReported(Path file, Path source) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        List<String> intact = MeshFacts.structure(MeshFiles.read(source));
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            int length = whole.length * trial / TRIALS;
            Files.write(file, Arrays.copyOf(whole, length));
            if (!isRefused(source, file + " cut at " + length)) {
                assertThat(MeshFacts.structure(MeshFiles.read(source))).isEqualTo(intact);
            }
            byte[] garbled = whole.clone();
            int at = random.nextInt(whole.length);
            Arrays.fill(
                    garbled, at, Math.min(whole.length, at + 1 + trial % 3), GARBAGE[random.nextInt(GARBAGE.length)]);
            Files.write(file, garbled);
            isRefused(source, file + " garbled at " + at);
        }
        Files.write(file, whole);
    }

    private static boolean isRefused(Path source, String damage) {
        Throwable failure = catchThrowable(() -> MeshFiles.read(source));
        if (failure != null) {
            assertThat(failure)
                    .as(damage)
                    .isInstanceOf(IOException.class)
                    .hasMessageStartingWith("Cannot read " + source)
                    .hasMessageNotContaining("Exception");
        }
        return failure != null;
    }
}
