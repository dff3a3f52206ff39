package org.nacre.mesher.format.io;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** Tells the user what a format does not keep of a mesh. */
public final class Losses {
    /** What a format may keep beside vertices and boundary faces. */
    public enum Kept {
        /** The cells. */
        CELLS,
        /** The names of patches, or at least their numbers. */
        PATCHES,
        /** Whether a patch is a wall, open or a plane of symmetry. */
        KINDS,
        /** The cell zones. */
        ZONES,
        /** The periodic pairs. */
        PAIRS,
        /** The fields of vertices. */
        VERTEX_FIELDS,
        /** The fields of cells. */
        CELL_FIELDS,
        /** The fields of boundary faces. */
        FACE_FIELDS
    }

    /** The mesher adds these for the viewer, unasked, so nobody misses them. */
    private static final Set<String> DIAGNOSTICS = Set.of("layers", "first_height", "thickness", "loss");

    private static final Set<String> CELL_DIAGNOSTICS = Set.of("metric_quality", "anisotropy");

    private static final int LISTED = 12;

    private Losses() {}

    /** Warns of all that the mesh has and that is not among the things kept. */
    public static void report(Mesh mesh, Output output, Kept... kept) {
        List<Kept> keeps = List.of(kept);
        if (!keeps.contains(Kept.CELLS) && mesh.cellCount() > 0) {
            output.warn("the format holds only the boundary, and not the " + mesh.cellCount() + " cells");
        }
        if (!keeps.contains(Kept.PATCHES) && mesh.patches().size() > 1) {
            warn(output, "patches", mesh.patches().stream().map(patch -> "'" + patch.name() + "'"));
        } else if (!keeps.contains(Kept.KINDS)) {
            warn(
                    output,
                    "kinds of the patches",
                    mesh.patches().stream()
                            .filter(patch -> patch.kind() == Patch.Kind.OPEN || patch.kind() == Patch.Kind.SYMMETRY)
                            .map(patch -> "'" + patch.name() + "' ("
                                    + patch.kind().name().toLowerCase(Locale.ROOT) + ")"));
        }
        constants(mesh, output);
        if (!keeps.contains(Kept.ZONES)) {
            warn(output, "zones", mesh.zones().stream().map(zone -> "'" + zone + "'"));
        }
        if (!keeps.contains(Kept.PAIRS)) {
            pairs(mesh, output);
        }
        fields(output, mesh.fields().stream().filter(field -> !keeps.contains(kept(field.place()))));
    }

    /** Warns that the periodic pairs are not written. */
    public static void pairs(Mesh mesh, Output output) {
        warn(
                output,
                "periodic pairs",
                mesh.periodicPairs().stream().map(pair -> "'" + pair.first() + "' with '" + pair.second() + "'"));
    }

    private static Kept kept(Field.Place place) {
        return switch (place) {
            case VERTEX -> Kept.VERTEX_FIELDS;
            case CELL -> Kept.CELL_FIELDS;
            case FACE -> Kept.FACE_FIELDS;
        };
    }

    /** Warns of the single numbers of a structured grid's solution, which only Plot3D's solutions hold. */
    public static void constants(Mesh mesh, Output output) {
        if (!isAlsoWritten(output, "q")) {
            warn(
                    output,
                    "constants",
                    mesh.blocks().stream()
                            .flatMap(block -> block.constants().keySet().stream())
                            .distinct());
        }
    }

    /** Warns that some fields are not written. */
    public static void fields(Output output, Stream<Field> lost) {
        warn(output, "fields", lost.filter(field -> !isDiagnostic(field)).map(field -> "'" + field.name() + "'"));
    }

    /** Whether the mesher added a field for the viewer. */
    public static boolean isDiagnostic(Field field) {
        return field.place() != Field.Place.VERTEX
                && (field.place() == Field.Place.FACE ? DIAGNOSTICS : CELL_DIAGNOSTICS).contains(field.name());
    }

    /** Warns that some things are not kept, if there are any. */
    public static void warn(Output output, String things, Stream<String> items) {
        List<String> all = items.toList();
        if (!all.isEmpty()) {
            output.warn("the format does not keep the " + things + ": "
                    + String.join(", ", all.subList(0, Math.min(LISTED, all.size())))
                    + (all.size() > LISTED ? " and " + (all.size() - LISTED) + " more" : ""));
        }
    }

    /** Gives the numbers, from 1, that stand for names in a format that has none. */
    public static void numbered(Output output, String things, List<String> names) {
        if (!names.isEmpty()) {
            output.warn("the format has numbers for the names of " + things + ": "
                    + IntStream.range(0, names.size())
                            .mapToObj(i -> (i + 1) + " is '" + names.get(i) + "'")
                            .collect(Collectors.joining(", ")));
        }
    }

    /** Whether the user has also asked for a file of one of some extensions, which a regular expression gives. */
    public static boolean isAlsoWritten(Output output, String extensions) {
        return output.targets().stream().anyMatch(file -> Source.name(file).matches("(?s).*\\.(" + extensions + ")"));
    }
}
