package org.nacre.mesher.format.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.SolutionReader;
import org.openide.util.Lookup;

/** The readers or the writers. Lookup is asked each time, because plugins come and go. */
public record Formats<T>(Class<T> service, Function<T, String> extension) {
    /** Those that read meshes. */
    public static final Formats<MeshReader> READERS = new Formats<>(MeshReader.class, MeshReader::extension);

    /** Those that read values on a mesh. */
    public static final Formats<SolutionReader> SOLUTIONS =
            new Formats<>(SolutionReader.class, SolutionReader::extension);

    /** Those that write. */
    public static final Formats<MeshWriter> WRITERS = new Formats<>(MeshWriter.class, MeshWriter::extension);

    /** Their extensions, sorted. */
    public List<String> extensions() {
        return all().map(extension).distinct().sorted().toList();
    }

    /** The format with the longest extension that fits; of several, the first in Lookup's order. */
    public Optional<T> find(Path file) {
        String name = Source.name(file);
        return all().filter(format -> name.endsWith("." + extension.apply(format)))
                .max(Comparator.comparing(extension.andThen(String::length)));
    }

    /** The same for a file that must have one. */
    public T get(Path file) throws IOException {
        return find(file)
                .orElseThrow(() ->
                        new IOException("its extension is unknown; use one of ." + String.join(", .", extensions())));
    }

    private Stream<T> all() {
        return Lookup.getDefault().lookupAll(service).stream().map(service::cast);
    }
}
