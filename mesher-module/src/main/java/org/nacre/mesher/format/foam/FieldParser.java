package org.nacre.mesher.format.foam;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Decimals;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/**
 * Takes a field's file apart into the lists that follow the mesh, and the text round them, which it does not try to
 * understand. So any boundary condition, macro or directive comes through.
 *
 * <p>A patch's {@code value} becomes a field of faces with the field's name, and any other list one such as
 * {@code T.gradient}. They are NaN on the patches that have no such list.
 */
final class FieldParser {
    /** In the text, this stands before and after the words that tell what belongs in a gap, parted by line ends. */
    static final String GAP = "\0";

    static final String CELLS = "cells";
    static final String FACES = "faces";
    static final String SYMMETRY = "symmetry";

    private static final String PUNCTUATION = "(){}[];\"";

    private final FoamInput in;
    private final Mesh mesh;
    private final String name;
    private final Rank rank;
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();

    /** The names of the dictionaries that are open, and the words of the entry so far. */
    private final List<String> scopes = new ArrayList<>();

    private final List<String> entry = new ArrayList<>();
    private final Map<String, double[]> onFaces = new LinkedHashMap<>();
    private double[] inCells = {};
    private boolean hasBoundary;

    private FieldParser(FoamInput in, Mesh mesh, String name, Rank rank) {
        this.in = in;
        this.mesh = mesh;
        this.name = name;
        this.rank = rank;
    }

    /** The field of the cells, and those of the faces. */
    static List<Field> read(Path file, Rank rank, Mesh mesh) throws IOException {
        try (InputStream stream = Source.open(file)) {
            FieldParser parser =
                    new FieldParser(new FoamInput(new ByteInput(stream)), mesh, FoamFields.name(file), rank);
            parser.parse();
            List<Field> fields = new ArrayList<>();
            fields.add(new Field(parser.name, Field.Place.CELL, rank.width, parser.inCells)
                    .withNotes(Map.of(
                            FoamFields.FOLDER, file.resolveSibling("").toString(),
                            FoamFields.CLASS, parser.in.type,
                            FoamFields.TEXT,
                                    parser.text.toString(StandardCharsets.UTF_8).strip())));
            parser.onFaces.forEach((name, values) -> fields.add(new Field(
                            name, Field.Place.FACE, values.length / mesh.faceCount(), values)
                    .withNotes(Map.of(FoamFields.FOLDER, file.resolveSibling("").toString()))));
            return fields;
        }
    }

    private void parse() throws IOException {
        ByteInput bytes = in.bytes;
        for (int c = bytes.peek(0); c >= 0; c = bytes.peek(0)) {
            if (c == '/' && (bytes.peek(1) == '/' || bytes.peek(1) == '*')) {
                in.words.peek();
                write("\n");
            } else if (bytes.skip("#{")) {
                copyPast("#{", "#}");
            } else if (c == '"') {
                bytes.next();
                int start = text.size();
                copyPast("\"", "\"");
                entry.add(new String(text.toByteArray(), start + 1, text.size() - start - 2, StandardCharsets.UTF_8));
            } else if (c == 0) {
                throw bytes.error("there is a zero byte outside a list");
            } else if (c <= ' ' || PUNCTUATION.indexOf(c) >= 0) {
                text.write(bytes.next());
                mark(c);
            } else {
                word(in.words.word());
            }
        }
        if (!scopes.isEmpty() || inCells.length == 0 || !hasBoundary) {
            throw in.words.unexpected(
                    "",
                    !scopes.isEmpty() ? "'}'" : hasBoundary || inCells.length == 0 ? "internalField" : "boundaryField");
        }
    }

    private void copyPast(String start, String end) throws IOException {
        write(start);
        while (!in.bytes.skip(end)) {
            if (in.bytes.peek(0) <= 0) {
                throw in.words.unexpected("", "'" + end + "'");
            }
            text.write(in.bytes.next());
        }
        write(end);
    }

    private void mark(int c) throws IOException {
        if (c == '{') {
            scopes.add(entry.isEmpty() ? "" : entry.get(entry.size() - 1));
            hasBoundary |= scopes.equals(List.of("boundaryField"));
        } else if (c == '}' && scopes.isEmpty()) {
            throw in.words.unexpected("}", "a keyword");
        } else if (c == '}') {
            scopes.remove(scopes.size() - 1);
        } else if (c == ';' && isInternal() && inCells.length == 0) {
            readUniform();
        }
        // A directive ends with its line.
        boolean directive =
                (c == '\n' || c == '\r') && !entry.isEmpty() && entry.get(0).startsWith("#");
        if (c == '{' || c == '}' || c == ';' || directive) {
            entry.clear();
        }
    }

    private boolean isInternal() {
        return scopes.isEmpty() && !entry.isEmpty() && entry.get(0).equals("internalField");
    }

    /** A value that a macro gives stays in the text, and is NaN here. */
    private void readUniform() {
        double[] value = new double[rank.width];
        for (int i = 0; i < value.length; i++) {
            value[rank.component(i)] = entry.size() == 2 + value.length ? Decimals.parse(entry.get(2 + i)) : Double.NaN;
        }
        inCells = new double[value.length * mesh.cellCount()];
        Arrays.setAll(inCells, i -> value[i % value.length]);
    }

    private void word(String word) throws IOException {
        boolean inPatch = scopes.size() >= 2 && scopes.get(0).equals("boundaryField");
        if (word.equals("nonuniform") && isInternal()) {
            in.words.expect(rank.list());
            inCells = list(rank, mesh.cellCount(), "the mesh has " + mesh.cellCount() + " cells");
            gap(CELLS, rank.list());
        } else if (word.equals("nonuniform") && inPatch && !entry.isEmpty()) {
            readOnPatch(scopes.get(1));
        } else if (inPatch && entry.equals(List.of("type")) && word.matches("symmetry(Plane)?")) {
            gap(SYMMETRY, word, scopes.get(1));
        } else if (in.binary && Rank.ofList(word).isPresent()) {
            throw in.bytes.error("a binary list that does not follow the mesh cannot be kept; use writeFormat ascii");
        } else {
            write(word);
        }
        entry.add(word);
    }

    private void readOnPatch(String patch) throws IOException {
        int[] faces = PatchFaces.ofPatch(mesh, patch);
        String word = in.words.word();
        Optional<Rank> own = Rank.ofList(word);
        if (faces.length == 0 && word.equals("0")) {
            write("nonuniform 0");
            return;
        }
        double[] values = list(
                own.orElseThrow(() -> in.words.unexpected(word, "a list such as " + rank.list())),
                faces.length,
                "the patch " + TextInput.quote(patch) + " has " + faces.length + " faces");
        int width = own.get().width;
        String key =
                Stream.concat(scopes.stream().skip(2), Stream.of(entry.get(0))).collect(Collectors.joining("."));
        String part = name + (key.equals("value") ? "" : "." + key) + (own.get() == rank ? "" : "." + own.get().word);
        double[] all = onFaces.computeIfAbsent(
                part,
                unused -> DoubleStream.generate(() -> Double.NaN)
                        .limit((long) width * mesh.faceCount())
                        .toArray());
        for (int i = 0; i < faces.length; i++) {
            System.arraycopy(values, width * i, all, width * faces[i], width);
        }
        gap(FACES, word, patch, part);
    }

    private double[] list(Rank own, int count, String reason) throws IOException {
        long found = in.words.integer();
        if (found != count) {
            throw in.bytes.error("a list has " + found + " values, but " + reason);
        }
        double[] values = new double[own.width * count];
        if (in.words.accept('{')) {
            item(own, values, 0);
            Arrays.setAll(values, i -> values[i % own.width]);
            in.words.expect('}');
        } else if (count > 0 || in.words.peek() == '(') {
            in.words.expect('(');
            for (int i = 0; i < count; i++) {
                item(own, values, i);
            }
            in.words.expect(')');
        }
        return values;
    }

    private void item(Rank own, double[] values, int item) throws IOException {
        boolean brackets = !in.binary && own != Rank.SCALAR;
        if (brackets) {
            in.words.expect('(');
        }
        for (int i = 0; i < own.width; i++) {
            double value = in.real();
            if (values.length > 0) {
                values[own.width * item + own.component(i)] = value;
            }
        }
        if (brackets) {
            in.words.expect(')');
        }
    }

    private void gap(String... words) {
        write(GAP + String.join("\n", words) + GAP);
    }

    private void write(String words) {
        text.writeBytes(words.getBytes(StandardCharsets.UTF_8));
    }
}
