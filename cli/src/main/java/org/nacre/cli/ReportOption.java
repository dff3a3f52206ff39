package org.nacre.cli;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The JSON report. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.json",
            order = 91,
            description = "Write every figure of the summary as JSON.")
    @Nullable
    Path file;

    /** Refuses a place that cannot be written, before the work starts. */
    void check() throws IOException {
        if (file == null) {
            return;
        }
        Path existing = file.toAbsolutePath();
        boolean isNew = !Files.exists(existing);
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (Files.isDirectory(existing) != isNew || !Files.isWritable(existing)) {
            throw new IOException(
                    "Cannot write the report " + file + ": " + existing + " is in the way or is read-only");
        }
    }

    void write(Map<String, Object> figures) throws IOException {
        if (file != null) {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            Files.writeString(
                    file,
                    new GsonBuilder()
                                    .setPrettyPrinting()
                                    .disableHtmlEscaping()
                                    .create()
                                    .toJson(figures) + "\n");
        }
    }
}
