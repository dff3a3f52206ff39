package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the outside programs that judge our files. */
public final class Programs {
    private Programs() {}

    /** Runs one of this package's Python scripts in the same way. */
    static String python(Path folder, String script, String... arguments) throws IOException {
        try (InputStream stream = Programs.class.getResourceAsStream(script)) {
            String code = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            return run(
                    folder,
                    Stream.concat(Stream.of("/usr/bin/python3", "-c", code), Stream.of(arguments))
                            .toArray(String[]::new));
        }
    }

    /** The command that runs a test's class in a new JVM with a small heap. */
    static List<String> java(Class<?> main, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java, "-Xmx64m", "-XX:-UsePerfData", "-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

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
