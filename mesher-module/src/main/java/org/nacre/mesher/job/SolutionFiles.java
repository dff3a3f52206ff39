package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.mesher.format.plot3d.QReader;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** Where a redistribution writes its solution, if a grid's format keeps that in a file of its own. */
final class SolutionFiles {
    private static final Map<String, String> FORMATS = Map.of("xyz", "q", "mesh", "sol", "meshb", "solb");

    /** The part of a name before its extension, the extension, and what follows it. */
    private static final Pattern NAME = Pattern.compile("(?is)(.*\\.)(?!gz$)(\\w+)((?:\\.gz)?)");

    private SolutionFiles() {}

    /** The outputs for a mesh. A Plot3D solution can hold only the conserved variables, and needs them all. */
    static List<Path> withOutputs(Job job, Mesh mesh) {
        List<String> names = mesh.fields().stream().map(Field::name).toList();
        return withOutputs(job, format -> !format.equals("q") || names.containsAll(QReader.VARIABLES));
    }

    /** A job's outputs, and a solution beside each grid if its format can hold it and the job names none of that. */
    static List<Path> withOutputs(Job job, Predicate<String> canHold) {
        List<Matcher> names = job.outputs().stream()
                .map(path -> NAME.matcher(path.toString()))
                .filter(Matcher::matches)
                .toList();
        List<Path> all = new ArrayList<>(job.outputs());
        for (Matcher name : names) {
            String format = FORMATS.get(name.group(2).toLowerCase(Locale.ROOT));
            if (format != null
                    && canHold.test(format)
                    && names.stream().noneMatch(other -> other.group(2).equalsIgnoreCase(format))) {
                Path beside = Path.of(name.group(1) + format + name.group(3));
                job.redistribution()
                        .solution()
                        .ifPresent(given -> Require.that(
                                !isSame(beside, given) || isSame(Path.of(name.group()), job.input()),
                                "the new solution would replace " + given + ", which belongs to " + job.input()
                                        + "; choose another name, or give that file as an output too"));
                all.add(beside);
            }
        }
        return all;
    }

    private static boolean isSame(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
