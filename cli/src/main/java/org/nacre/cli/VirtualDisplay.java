package org.nacre.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** OpenGL needs a display even to draw into a file. Where there is none, the command runs again under Xvfb. */
final class VirtualDisplay {
    private static final String RUNNER = "xvfb-run";

    private VirtualDisplay() {}

    static boolean isNeeded() {
        return System.getProperty("os.name", "").startsWith("Linux")
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    /** Runs Nacre with some arguments, and returns its exit status. */
    static int run(List<String> arguments) throws IOException, InterruptedException {
        if (Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .noneMatch(folder -> Files.isExecutable(Path.of(folder, RUNNER)))) {
            throw new IOException("drawing needs a display. Set DISPLAY, or install " + RUNNER
                    + "; on Debian: apt-get install xvfb xauth");
        }
        List<String> command =
                new ArrayList<>(List.of(RUNNER, "--auto-servernum", "--server-args=-screen 0 640x480x24"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Nacre.class.getName()));
        command.addAll(arguments);
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }
}
