package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Where the values of a metric or a field are.
 *
 * @param file a solution, a mesh with fields, or the time folder of an OpenFOAM case; empty for the fields that the
 *     mesh and its solutions have
 * @param name the name of one field; empty for all that the file has
 */
public record FieldSource(Optional<Path> file, String name) {
    private static final Pattern FILE = Pattern.compile("(?i).*[/\\\\].*|.*\\.(solb?|vtu|msh|cgns|foam)(\\.gz)?");

    /** Refuses a source with neither a file nor a name. */
    public FieldSource {
        Require.that(file.isPresent() || !name.isEmpty(), "give a file, the name of a field, or FILE:NAME");
    }

    /** All fields of a file. */
    public static FieldSource of(Path file) {
        return new FieldSource(Optional.of(file), "");
    }

    /** A field of the mesh or of its solutions. */
    public static FieldSource named(String name) {
        return new FieldSource(Optional.empty(), name);
    }

    /**
     * Reads {@code FILE}, {@code NAME} or {@code FILE:NAME}. A text without a colon is a file if it has a folder in it
     * or ends like a solution.
     *
     * @param paths makes the path of a file's name
     */
    public static FieldSource parse(String text, Function<String, Path> paths) {
        int colon = text.indexOf(':', text.matches("[A-Za-z]:[/\\\\].*") ? 2 : 0);
        if (colon < 0) {
            return FILE.matcher(text).matches() ? of(paths.apply(text)) : named(text);
        }
        return new FieldSource(
                colon == 0 ? Optional.empty() : Optional.of(paths.apply(text.substring(0, colon))),
                text.substring(colon + 1));
    }

    /** The text that {@link #parse} reads, given the name of a file. */
    public String text(Function<Path, String> names) {
        String first = file.map(names).orElse("");
        if (file.isEmpty() && !name.contains(":") && !FILE.matcher(name).matches()) {
            return name;
        }
        return name.isEmpty() && FILE.matcher(first).matches() ? first : first + ":" + name;
    }

    @Override
    public String toString() {
        return text(Path::toString);
    }
}
