package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs the outside programs that judge our files. */
public final class Programs {
    private Programs() {}

    /** Runs a command in a folder, asserts that it succeeds, and returns all that it printed. */
    public static String run(Path folder, String... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("WM_PROJECT_DIR", "/usr/share/openfoam");
        builder.environment().put("PWD", folder.toAbsolutePath().toString());
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor())
                    .as("the status of %s, which said:%n%s", command[0], said)
                    .isZero();
            return said;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(command[0] + " was interrupted");
        } finally {
            process.destroy();
        }
    }
}
