package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A span of an unsteady run that has one mesh. All the windows of a run are taken to be equally long.
 *
 * @param mesh the mesh that the snapshots are on; empty for the job's input
 * @param snapshots solutions at even steps of time, the earliest first
 */
public record TimeWindow(Optional<Path> mesh, List<Path> snapshots) {
    /** Copies the list, and refuses an empty one. */
    public TimeWindow {
        snapshots = List.copyOf(snapshots);
        Require.that(!snapshots.isEmpty(), "a window needs at least one snapshot");
    }

    /** Reads {@code [MESH=]FILE,FILE...}; {@code paths} makes the path of a file's name. */
    public static TimeWindow parse(String text, Function<String, Path> paths) {
        int equals = text.indexOf('=');
        return new TimeWindow(
                equals > 0 ? Optional.of(paths.apply(text.substring(0, equals).strip())) : Optional.empty(),
                Stream.of(text.substring(equals + 1).split(",", -1))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .map(paths)
                        .toList());
    }

    /** The text that {@link #parse} reads, given the name of a file. */
    public String text(Function<Path, String> names) {
        return mesh.map(file -> names.apply(file) + "=").orElse("")
                + snapshots.stream().map(names).collect(Collectors.joining(","));
    }

    /** Whether the snapshots are on a job's input. */
    boolean isOn(Path input) {
        return mesh.orElse(input)
                .toAbsolutePath()
                .normalize()
                .equals(input.toAbsolutePath().normalize());
    }
}
