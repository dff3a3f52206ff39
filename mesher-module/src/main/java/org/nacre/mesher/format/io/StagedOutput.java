package org.nacre.mesher.format.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.nacre.mesher.format.MeshWriter;

/** Leads one writer's files into a {@link Staging}, and stops the writer when the user cancels. */
public final class StagedOutput implements MeshWriter.Output {
    private final Staging staging;
    private final List<Path> targets;
    private final BooleanSupplier cancelled;
    private final Consumer<String> warnings;
    private final Map<Path, Path> draftOfFolder = new LinkedHashMap<>();

    /** Takes all the names that the user gave. */
    public StagedOutput(Staging staging, List<Path> targets, BooleanSupplier cancelled, Consumer<String> warnings) {
        this.targets = List.copyOf(targets);
        this.staging = staging;
        this.cancelled = cancelled;
        this.warnings = warnings;
    }

    @Override
    public OutputStream create(Path file) throws IOException {
        OutputStream draft = Files.newOutputStream(draftOf(file.toAbsolutePath()));
        return new FilterOutputStream(Source.isNamedGz(file) ? new GZIPOutputStream(draft, 1 << 16) : draft) {
            @Override
            public void write(int value) throws IOException {
                checkCancelled();
                out.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                checkCancelled();
                out.write(bytes, offset, length);
            }
        };
    }

    private Path draftOf(Path file) throws IOException {
        for (Map.Entry<Path, Path> folder : draftOfFolder.entrySet()) {
            if (file.startsWith(folder.getKey())) {
                Path draft = folder.getValue().resolve(folder.getKey().relativize(file));
                Files.createDirectories(Places.parent(draft));
                return draft;
            }
        }
        return staging.draftOfFile(file);
    }

    /** A link to a folder is itself replaced: what it leads to may serve other cases. */
    @Override
    public void replaceFolder(Path folder) throws IOException {
        Path target = folder.toAbsolutePath();
        draftOfFolder.put(target, Files.createDirectory(staging.draftOf(target)));
    }

    @Override
    public List<Path> targets() {
        return targets;
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }

    @Override
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("Writing was cancelled");
        }
    }
}
