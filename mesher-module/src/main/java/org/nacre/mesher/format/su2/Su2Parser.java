package org.nacre.mesher.format.su2;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Collector;
import org.nacre.mesher.format.io.FreeText;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.mesh.Mesh;

/** Goes through the sections of an SU2 file. Elements are held back, because they usually come before the points. */
final class Su2Parser {
    private static final int LINE = 3;

    private final ByteInput bytes;
    private final FreeText in;
    private final Collector collector = new Collector(Optional.empty());
    private final DoubleArrayList points = new DoubleArrayList();
    /** For each element its type, its marker or -1, and its corners. */
    private final IntArrayList elements = new IntArrayList();

    private final IntArrayList prisms = new IntArrayList();
    private final List<String> markers = new ArrayList<>();
    private int dimension = 3;
    private int greatest = -1;
    private long lineOfGreatest;

    Su2Parser(ByteInput bytes) {
        this.bytes = bytes;
        in = new FreeText(bytes);
    }

    Mesh parse() throws IOException {
        Set<String> missing = new TreeSet<>(List.of("NDIME", "NELEM", "NMARK", "NPOIN"));
        while (!missing.isEmpty()) {
            String keyword = keyword(missing.iterator().next());
            missing.remove(keyword);
            switch (keyword) {
                case "NDIME" -> dimension = in.dimension();
                case "NELEM" -> readElements(-1);
                case "NPOIN" -> readPoints();
                case "NMARK" -> readMarkers();
                case "NZONE" -> {
                    if (in.integer() != 1) {
                        throw in.error("there are several zones; save each in a file of its own");
                    }
                }
                default -> in.restOfLine();
            }
        }
        if (in.peek() >= 0 && !in.atKeyword()) {
            throw in.unexpected(in.word(), "a keyword or the end; a count is too small");
        }
        return build();
    }

    private String keyword(String example) throws IOException {
        boolean isWord = in.atKeyword();
        String keyword = in.word();
        if (!isWord || !in.word().equals("=")) {
            throw in.unexpected(keyword, "a keyword such as '" + example + "='");
        }
        return keyword.toUpperCase(Locale.ROOT);
    }

    private void expect(String expected) throws IOException {
        String found = keyword(expected);
        if (!found.equals(expected)) {
            throw in.unexpected(found, "'" + expected + "='");
        }
    }

    private void readPoints() throws IOException {
        int count = in.count("points");
        in.restOfLine();
        for (int i = 0; i < count; i++) {
            in.peek();
            long line = bytes.line();
            Vec3 point = in.point(dimension);
            endRecord(line);
            points.addAll(DoubleArrayList.of(point.x(), point.y(), point.z()));
            collector.addVertex(point);
        }
    }

    /** A point or an element may end with its number, so only the end of its line shows that a value is missing. */
    private void endRecord(long line) throws IOException {
        if (bytes.line() != line) {
            throw new IOException("line " + line + ": it has too few values");
        }
        in.restOfLine();
    }

    private void readMarkers() throws IOException {
        for (int left = in.count("markers"); left > 0; left--) {
            expect("MARKER_TAG");
            markers.add(in.restOfLine());
            expect("MARKER_ELEMS");
            readElements(markers.size() - 1);
        }
    }

    private void readElements(int marker) throws IOException {
        for (int left = in.count("elements"); left > 0; left--) {
            int type = in.tag();
            long line = bytes.line();
            if (type != LINE) {
                Shape shape = Shape.find(Su2Writer.TYPES, type)
                        .orElseThrow(() -> in.error("elements of type " + type + " are of a higher order, or unknown"));
                elements.add(type);
                elements.add(marker);
                if (shape == Shape.PRISM) {
                    prisms.add(elements.size());
                }
                for (int corner = 0; corner < shape.corners; corner++) {
                    int vertex = in.vertex(0, NumberInput.MAX_COUNT);
                    elements.add(vertex);
                    lineOfGreatest = vertex > greatest ? line : lineOfGreatest;
                    greatest = Math.max(greatest, vertex);
                }
            }
            endRecord(line);
        }
    }

    private Mesh build() throws IOException {
        if (greatest >= collector.vertexCount()) {
            throw new IOException("line " + lineOfGreatest + ": there is no vertex " + greatest + "; the file has "
                    + collector.vertexCount());
        }
        // SU2 takes prisms in either order, so programs write both.
        boolean wedges = 2 * prisms.intStream().filter(this::risesFromBase).count() <= prisms.size();
        for (int at = 0; at < elements.size(); ) {
            Shape shape = Shape.find(Su2Writer.TYPES, elements.getInt(at)).orElseThrow();
            int[] corners = new int[shape.corners];
            for (int i = 0; i < corners.length; i++) {
                corners[i] = elements.getInt(at + 2 + (wedges && shape == Shape.PRISM ? Su2Writer.WEDGE[i] : i));
            }
            collector.add(shape, corners, elements.getInt(at + 1));
            at += 2 + corners.length;
        }
        return collector.build(
                marker -> marker < 0 ? Optional.empty() : Collector.wall(markers.get(marker)),
                tag -> Optional.empty(),
                List.of());
    }

    private boolean risesFromBase(int at) {
        IntFunction<Vec3> corner = i -> Vec3.at(points.elements(), 3 * elements.getInt(at + i));
        Vec3 origin = corner.apply(0);
        return corner.apply(1)
                        .minus(origin)
                        .cross(corner.apply(2).minus(origin))
                        .dot(corner.apply(3).minus(origin))
                > 0;
    }
}
