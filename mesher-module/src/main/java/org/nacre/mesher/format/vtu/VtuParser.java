package org.nacre.mesher.format.vtu;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.format.io.Words;
import org.nacre.mesher.mesh.Field;

/** Goes through a file once, and decodes only the arrays that a {@link Grid} holds. */
final class VtuParser {
    private record Appended(long offset, NumberType type, DoubleConsumer values) {}

    /** The cell data that describes the mesh, and is no field. */
    static final Set<String> CELL_DATA = Set.of("patch", "cad_face", "zone");

    private static final int MAX_DEPTH = 100;
    private static final int MAX_COMPONENTS = 1000;

    private final ByteInput in;
    private final Words words;
    private final BinaryArrays binary;
    private final Grid grid = new Grid();
    private final Deque<String> open = new ArrayDeque<>();
    private final List<Appended> appended = new ArrayList<>();
    private boolean hasPiece;

    /** Reads the first tag. */
    VtuParser(ByteInput in) throws IOException {
        this.in = in;
        words = new Words(in, Tag.PUNCTUATION, false);
        if (words.peek() != '<') {
            throw words.unexpected(words.word(), "the XML of a VTK file");
        }
        Tag root = Tag.next(in, words);
        if (!root.name().equals("VTKFile") || !root.get("type").equals("UnstructuredGrid")) {
            throw in.error("it is not a VTKFile of the type UnstructuredGrid");
        }
        binary = new BinaryArrays(in, root);
        open.push(root.name());
    }

    Grid parse() throws IOException {
        while (!open.isEmpty()) {
            Tag tag = Tag.next(in, words);
            if (tag.closes()) {
                String expected = open.pop();
                if (!tag.name().equals(expected)) {
                    throw words.unexpected("</" + tag.name() + ">", TextInput.quote("</" + expected + ">"));
                }
                continue;
            }
            switch (tag.name()) {
                case "Piece" -> startPiece(tag);
                case "DataArray" -> startArray(tag);
                case "AppendedData" -> {
                    readAppended(tag.get("encoding").equals("raw"));
                    return grid;
                }
                default -> {}
            }
            if (!tag.empty()) {
                open.push(tag.name());
            }
            if (open.size() > MAX_DEPTH) {
                throw in.error("elements are nested more than " + MAX_DEPTH + " deep");
            }
        }
        if (!appended.isEmpty()) {
            throw in.error("arrays point to appended data, but there is none");
        }
        return grid;
    }

    private void startPiece(Tag tag) throws IOException {
        if (hasPiece) {
            throw in.error("there is a second piece; merge the pieces into one");
        }
        hasPiece = true;
        grid.pointCount = words.count(tag.number("NumberOfPoints", in));
        grid.cellCount = words.count(tag.number("NumberOfCells", in));
    }

    private void startArray(Tag tag) throws IOException {
        String name = tag.get("Name");
        String section = open.getFirst();
        Optional<NumberType> type = NumberType.of(tag.get("type"));
        if (section.equals("Points")) {
            read(tag, grid.points::add);
        } else if (section.equals("Cells")
                || (section.equals("CellData")
                        && CELL_DATA.contains(name)
                        && type.filter(NumberType::isWhole).isPresent()
                        && tag.get("NumberOfComponents").matches("1?"))) {
            IntArrayList values = new IntArrayList();
            grid.arrays.put(name, values);
            // What is no int becomes a number that no count or index can be.
            read(tag, value -> values.add(value == (int) value ? (int) value : Integer.MAX_VALUE));
        } else if (section.equals("FieldData")
                && type.isPresent()
                && GridNames.FIELD.matcher(name).matches()) {
            DoubleArrayList values = new DoubleArrayList();
            grid.fields.put(name, values);
            read(tag, values::add);
        } else if (section.matches("PointData|CellData") && type.isPresent()) {
            long width = tag.get("NumberOfComponents").isEmpty() ? 1 : tag.number("NumberOfComponents", in);
            if (width < 1 || width > MAX_COMPONENTS) {
                throw in.error("an array has " + width + " components, and may have from 1 to " + MAX_COMPONENTS);
            }
            Field.Place place = section.equals("PointData") ? Field.Place.VERTEX : Field.Place.CELL;
            DoubleArrayList values = new DoubleArrayList();
            grid.data.add(new Grid.Data(name, place, width, values));
            read(tag, values::add);
        }
    }

    private void read(Tag tag, DoubleConsumer values) throws IOException {
        NumberType type = NumberType.of(tag.get("type"))
                .orElseThrow(() -> in.error(TextInput.quote(tag.get("type")) + " is not a type of numbers"));
        switch (tag.get("format")) {
            case "appended" -> appended.add(new Appended(tag.number("offset", in), type, values));
            case "binary" -> {
                if (!tag.empty() && startsText()) {
                    binary.read(new Base64Source(in, words), type, values);
                }
            }
            case "ascii", "" -> {
                boolean isData = open.getFirst().matches("PointData|CellData");
                while (!tag.empty() && startsText()) {
                    double value = type.isWhole() ? (double) words.integer() : isData ? words.anyReal() : words.real();
                    values.accept(type == NumberType.FLOAT32 ? (float) value : value);
                }
            }
            default -> throw words.unexpected(tag.get("format"), "the format ascii, binary or appended");
        }
    }

    /** Skips blanks and comments, and says whether anything but a tag follows. */
    private boolean startsText() throws IOException {
        while (words.peek() == '<' && in.skip("<!--")) {
            in.skipPast("-->");
        }
        return words.peek() != '<';
    }

    private void readAppended(boolean raw) throws IOException {
        words.expect('_');
        long start = in.offset();
        byte[] passed = new byte[1 << 13];
        appended.sort(Comparator.comparingLong(Appended::offset));
        for (Appended array : appended) {
            long gap = start + array.offset - in.offset();
            if (gap < 0) {
                throw in.error("the appended array at " + array.offset + " overlaps the one before it");
            }
            for (; gap > 0; gap -= passed.length) {
                in.read(passed, (int) Math.min(gap, passed.length));
            }
            binary.read(raw ? in::read : new Base64Source(in, words), array.type, array.values);
        }
        in.skipPast("</AppendedData");
    }
}
