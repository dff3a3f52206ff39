package org.nacre.mesher.format.unv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.format.io.ShapeGroups;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/** Writes the datasets of units, nodes, elements and groups, in Fortran's fixed columns. */
public final class UnvWriter implements MeshWriter {
    /** Thin shells and solids. Few programs know a pyramid, so it is a brick whose top is one node. */
    private static final List<Integer> TYPES = List.of(91, 94, 111, 115, 112, 115);

    private static final NameRule NAMES = new NameRule(Pattern.compile("^(?=-1$)|[\\s\\p{Z}]"), 40);
    private static final String END = "    -1\n";

    /** For Lookup. */
    public UnvWriter() {}

    @Override
    public String extension() {
        return "unv";
    }

    @Override
    public boolean needsStandardCells() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        if (new ShapeGroups(mesh, "UNV").count(Shape.PYRAMID) > 0) {
            output.warn("the format has no pyramids, so each is a brick whose four top corners are its apex");
        }
        Losses.report(mesh, output, Kept.CELLS, Kept.PATCHES, Kept.ZONES);
        try (BinaryOutput out = new BinaryOutput(output.create(target))) {
            if (mesh.unit().isPresent()) {
                double metres = mesh.unit().get().metres();
                out.text(END + "   164\n" + right(metres == 1 ? "1" : "9", 10) + right(metres == 1 ? "SI" : "USER", 20)
                        + right("2", 10) + "\n");
                out.text(reals(1 / metres, 1, 1) + reals(273.15) + END);
            }
            out.text(END + "  2411\n");
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                Vec3 point = mesh.point(vertex);
                out.text(integers(vertex + 1, 1, 1, 11) + reals(point.x(), point.y(), point.z()));
            }
            out.text(END + END + "  2412\n");
            writeElements(mesh, out);
            out.text(END + END + "  2467\n");
            List<String> names = NAMES.names(mesh.patches(), output::warn);
            writeGroups(out, PatchFaces.byPatch(mesh), names, 1, 1 + mesh.cellCount());
            Groups zones = new Groups(mesh.zones().size() + 1, mesh.cellCount(), cell -> zoneOrRest(mesh, cell));
            writeGroups(out, zones, NAMES.names("zone", mesh.zones(), names, output::warn), 1 + names.size(), 1);
            out.text(END);
        }
    }

    private static int zoneOrRest(Mesh mesh, int cell) {
        return mesh.cellZone(cell) < 0 ? mesh.zones().size() : mesh.cellZone(cell);
    }

    /** An element's physical and material property are the number of its group, which is all that Gmsh reads. */
    private static void writeElements(Mesh mesh, BinaryOutput out) throws IOException {
        for (int element = 0; element < mesh.cellCount() + mesh.faceCount(); element++) {
            int face = element - mesh.cellCount();
            Shape shape = face < 0 ? Shape.of(mesh.cellType(element)) : Shape.ofFace(mesh.faceSize(face));
            int group = 1 + (face < 0 ? mesh.patches().size() + zoneOrRest(mesh, element) : mesh.facePatch(face));
            int[] nodes = new int[shape == Shape.PYRAMID ? 8 : shape.corners];
            for (int i = 0; i < nodes.length; i++) {
                nodes[i] = 1
                        + (face < 0
                                ? mesh.cellVertex(element, Math.min(i, shape.corners - 1))
                                : mesh.faceVertex(face, i));
            }
            out.text(integers(element + 1, shape.in(TYPES), group, group, 7, nodes.length) + integers(nodes));
        }
    }

    private static void writeGroups(
            BinaryOutput out, Groups items, List<String> names, int firstGroup, int firstElement) throws IOException {
        for (int group = 0; group < names.size(); group++) {
            int size = items.size(group);
            if (size > 0) {
                out.text(integers(firstGroup + group, 0, 0, 0, 0, 0, 0, size) + names.get(group) + "\n");
            }
            for (int i = 0; i < size; i += 2) {
                int one = firstElement + items.member(group, i);
                out.text(
                        i + 1 == size
                                ? integers(8, one, 0, 0)
                                : integers(8, one, 0, 0, 8, firstElement + items.member(group, i + 1), 0, 0));
            }
        }
    }

    private static String integers(int... values) {
        return line(Arrays.stream(values).mapToObj(value -> right(Integer.toString(value), 10)));
    }

    private static String reals(double... values) {
        return line(Arrays.stream(values)
                .mapToObj(Double::toString)
                .map(text -> right(text.contains("E") ? text : text + "E+00", 25)));
    }

    private static String line(Stream<String> columns) {
        return columns.collect(Collectors.joining("", "", "\n"));
    }

    /** The longest doubles are written anew with 17 digits, so that a blank still parts the columns. */
    private static String right(String text, int width) {
        String fitting = text.length() < width ? text : String.format(Locale.ROOT, "%.16E", Double.valueOf(text));
        return " ".repeat(width - fitting.length()) + fitting;
    }
}
