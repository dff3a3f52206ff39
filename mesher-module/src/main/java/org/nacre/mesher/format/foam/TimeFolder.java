package org.nacre.mesher.format.foam;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/**
 * Writes the fields that {@link FoamFields} read into a time folder of the same name, and copies what else the solver
 * needs to go on from there: the files of their case's {@code system} and {@code constant} that the target lacks.
 */
final class TimeFolder {
    private final Mesh mesh;
    private final Output output;
    private final PolyMesh polyMesh;
    private final Set<Path> copied = new HashSet<>();

    TimeFolder(Mesh mesh, Output output, PolyMesh polyMesh) {
        this.mesh = mesh;
        this.output = output;
        this.polyMesh = polyMesh;
    }

    /** Whether a field is one that this writes. */
    static boolean holds(Field field) {
        return field.notes().containsKey(FoamFields.FOLDER);
    }

    /** Writes beside a case's marker, and returns the files that it copied. */
    Set<Path> write(Path marker) throws IOException {
        Map<Path, List<Field>> bySource = mesh.fields().stream()
                .filter(field -> field.notes().containsKey(FoamFields.TEXT))
                .collect(Collectors.groupingBy(
                        field -> Path.of(note(field, FoamFields.FOLDER)), TreeMap::new, Collectors.toList()));
        Set<Path> folders = new HashSet<>();
        for (Map.Entry<Path, List<Field>> source : bySource.entrySet()) {
            Path folder = marker.resolveSibling(FoamFields.name(source.getKey()));
            if (folders.add(folder)) {
                output.replaceFolder(folder);
            }
            for (Field field : source.getValue()) {
                writeField(field, folder.resolve(field.name()));
            }
            copyRest(source.getKey(), folder);
            for (String name : List.of("system", "constant")) {
                copy(source.getKey().resolveSibling(name), marker.resolveSibling(name), false);
            }
        }
        List<String> stale = FoamFields.times(marker.toAbsolutePath().resolveSibling("")).stream()
                .map(FoamFields::name)
                .filter(name -> !folders.contains(marker.resolveSibling(name)))
                .toList();
        if (!folders.isEmpty() && !stale.isEmpty()) {
            output.warn("the case's other times belong to the mesh that was there before: " + String.join(", ", stale));
        }
        return copied;
    }

    private static String note(Field field, String key) {
        return field.notes().getOrDefault(key, "");
    }

    /** Keeps what does not depend on the mesh. The solver finds the flux again by itself. */
    private void copyRest(Path source, Path folder) throws IOException {
        Set<String> lost = new TreeSet<>();
        for (Path entry : Stream.concat(FoamFields.entries(source).stream(), FoamFields.entries(folder).stream())
                .toList()) {
            String name = FoamFields.name(entry);
            if (!FoamFields.classOf(entry).matches("\\w+Field(::Internal)?") && !name.matches("lagrangian|polyMesh")) {
                copy(entry, folder.resolve(String.valueOf(entry.getFileName())), true);
            } else if (!name.matches("phi(_0)*")
                    && mesh.fields().stream()
                            .noneMatch(field -> holds(field) && field.name().equals(name))) {
                lost.add(name);
            }
        }
        if (!lost.isEmpty()) {
            output.warn("the time " + FoamFields.name(source) + " is written without " + String.join(", ", lost));
        }
    }

    private void copy(Path from, Path to, boolean replaces) throws IOException {
        if (Files.isDirectory(from) && !FoamFields.name(from).equals("polyMesh")) {
            for (Path entry : FoamFields.entries(from)) {
                copy(entry, to.resolve(String.valueOf(entry.getFileName())), replaces);
            }
        } else if (Files.isRegularFile(from)
                && (replaces || !Files.exists(to, LinkOption.NOFOLLOW_LINKS))
                && copied.add(to)) {
            // The output compresses by the name.
            try (InputStream in = Source.isNamedGz(from) ? Source.open(from) : Files.newInputStream(from);
                    OutputStream out = output.create(to)) {
                in.transferTo(out);
            }
        }
    }

    private void writeField(Field field, Path file) throws IOException {
        String[] parts = note(field, FoamFields.TEXT).split(FieldParser.GAP, -1);
        try (NumberOutput out = new NumberOutput(FoamFile.text(output, file, note(field, FoamFields.CLASS)), false)) {
            for (int i = 0; i < parts.length; i++) {
                if (i % 2 == 0) {
                    out.text(parts[i]);
                } else {
                    fill(out, field, parts[i].split("\n", -1));
                }
            }
            out.endLine();
        }
    }

    private void fill(NumberOutput out, Field field, String[] gap) throws IOException {
        if (gap[0].equals(FieldParser.SYMMETRY)) {
            // A field's type must be its patch's, and a symmetry that is flat is written as a symmetryPlane.
            out.text(polyMesh.type(gap[2])
                    .filter(type -> type.startsWith("symmetry"))
                    .orElse(gap[1]));
        } else if (gap[0].equals(FieldParser.CELLS)) {
            list(out, gap[1], field, polyMesh.cells());
        } else {
            Field part = mesh.fields().stream()
                    .filter(other ->
                            other.place() == Field.Place.FACE && other.name().equals(gap[3]))
                    .findFirst()
                    .orElseThrow(
                            () -> new IOException("the field '" + field.name() + "' has lost its values on " + gap[2]));
            list(out, gap[1], part, polyMesh.faces(gap[2]));
        }
    }

    private static void list(NumberOutput out, String word, Field field, int[] items) throws IOException {
        Rank rank = Rank.ofList(word).orElseThrow();
        out.text("nonuniform " + word + "\n" + items.length + "\n(\n");
        for (int item : items) {
            out.text(rank == Rank.SCALAR ? "" : "(");
            for (int i = 0; i < rank.width; i++) {
                out.real(field.value(item, rank.component(i)));
            }
            out.text(rank == Rank.SCALAR ? "\n" : ")\n");
        }
        out.text(")");
    }
}
