package org.nacre.mesher.format.foam;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nacre.mesher.format.SolutionReader;
import org.nacre.mesher.format.io.Decimals;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/**
 * Reads the cell fields of a time folder, or of the latest time of a case. Each keeps the rest of its file in its
 * notes, so that {@link TimeFolder} can write it for another mesh with the same patches.
 */
public final class FoamFields implements SolutionReader {
    /** The notes: the folder that a field came from, its class, and its file's text with gaps for the lists. */
    static final String FOLDER = "openfoam.folder";

    static final String CLASS = "openfoam.class";
    static final String TEXT = "openfoam.text";

    private static final Pattern HEADER = Pattern.compile("FoamFile[^{]*\\{[^}]*?\\bclass\\s+([\\w:]+)");

    /** For Lookup. */
    public FoamFields() {}

    @Override
    public String extension() {
        return "foam";
    }

    /** Whether a file stands for a case that has a time folder. */
    public static boolean hasTime(Path file) throws IOException {
        return (Files.isDirectory(file) || Source.name(file).endsWith(".foam"))
                && !times(caseOf(file)).isEmpty();
    }

    private static Path caseOf(Path file) {
        return Files.isDirectory(file) ? file : file.toAbsolutePath().resolveSibling("");
    }

    /** A case's time folders, the earliest first. */
    static List<Path> times(Path folder) throws IOException {
        return entries(folder).stream()
                .filter(entry -> Files.isDirectory(entry) && Double.isFinite(time(entry)))
                .sorted(Comparator.comparingDouble(FoamFields::time))
                .toList();
    }

    private static double time(Path folder) {
        return Decimals.parse(String.valueOf(folder.getFileName()));
    }

    /** What is in a folder, sorted; nothing if there is none. */
    static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** The name of the object in a file. */
    static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.gz$", "");
    }

    /** The class in a file's header; empty if it has none, or is a backup, which OpenFOAM passes over too. */
    static String classOf(Path file) throws IOException {
        if (!Files.isRegularFile(file) || name(file).matches("\\..*|.*(~|\\.(bak|BAK|old|save|orig))")) {
            return "";
        }
        try (InputStream stream = Source.open(file)) {
            // Without its zero bytes, UTF-16 reads as ASCII.
            String head = new String(stream.readNBytes(1 << 14), StandardCharsets.ISO_8859_1).replace("\0", "");
            Matcher matcher = HEADER.matcher(head);
            return matcher.find() ? String.valueOf(matcher.group(1)) : "";
        }
    }

    @Override
    public Mesh read(Path file, Mesh mesh) throws IOException {
        Path folder = caseOf(file).toAbsolutePath().normalize();
        if (!Double.isFinite(time(folder)) || Files.isDirectory(folder.resolve("constant"))) {
            List<Path> times = times(folder);
            if (times.isEmpty()) {
                throw new IOException("it is neither a time folder nor a case that has one");
            }
            folder = times.get(times.size() - 1);
        }
        if (Files.exists(folder.resolve("polyMesh"))) {
            throw new IOException(
                    "the time " + name(folder) + " has a mesh of its own; move that to constant/polyMesh");
        }
        List<Field> fields = new ArrayList<>();
        for (Path entry : entries(folder)) {
            try {
                boolean hidden = Source.isNamedGz(entry) && Files.exists(entry.resolveSibling(name(entry)));
                Optional<Rank> rank = hidden ? Optional.empty() : Rank.ofClass(classOf(entry));
                if (rank.isPresent()) {
                    fields.addAll(FieldParser.read(entry, rank.get(), mesh));
                }
            } catch (IOException e) {
                throw new IOException(
                        name(folder) + "/" + entry.getFileName() + ": "
                                + (e instanceof EOFException ? "the compressed data is cut short" : e.getMessage()),
                        e);
            }
        }
        if (fields.isEmpty()) {
            throw new IOException("the time " + name(folder) + " has no fields of cells");
        }
        return mesh.withFields(fields);
    }
}
