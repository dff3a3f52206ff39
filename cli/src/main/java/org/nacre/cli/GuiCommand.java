package org.nacre.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nacre gui}. The script that starts Nacre names the application's launcher in a system property. */
@Command(name = "gui", description = "Start the application.")
final class GuiCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A CAD file, a mesh or a recipe to open.")
    @Nullable
    Path file;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path launcher = Path.of(System.getProperty("nacre.application", ""));
        if (!Files.isRegularFile(launcher)) {
            throw new IOException("the application is not built; bin/build builds it");
        }
        List<String> command = new ArrayList<>(List.of("sh", launcher.toString()));
        if (file != null) {
            if (!Files.exists(file)) {
                throw new IOException("Cannot read " + file + ": there is no such file or folder");
            }
            command.add(file.toAbsolutePath().toString());
        }
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }
}
