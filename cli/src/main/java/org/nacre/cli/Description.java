package org.nacre.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.CadSolid;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** What {@code nacre info} says of a file, as text and under the keys of its report. */
final class Description {
    /** A coordinate below this share of the diagonal is shown as 0, since a plane such as x=0 selects it too. */
    private static final double ZERO = 1e-5;

    private final List<String> lines = new ArrayList<>();
    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final Box box;

    private Description(Optional<LengthUnit> unit, Box box) {
        this.box = box;
        line("Unit", unit.map(LengthUnit::symbol).orElse("none"));
        line("Box", shown(box.min()) + " to " + shown(box.max()));
        unit.ifPresent(known -> figures.put("unit", known.symbol()));
        figures.put("box", List.of(list(box.min()), list(box.max())));
    }

    static Description of(CadModel model) {
        var description = new Description(model.unit(), model.box());
        description.table("Solids", model.solids(), Description::row, Description::entry);
        description.faces(model.faces());
        description.table("Defects", model.defects(), defect -> defect, defect -> defect);
        return description;
    }

    static Description of(Mesh mesh) {
        var description = new Description(mesh.unit(), mesh.box());
        description.count("Vertices", mesh.vertexCount());
        description.count("Cells", mesh.cellCount());
        description.patches(mesh);
        description.table("Zones", mesh.zones(), zone -> zone, zone -> zone);
        description.table("Blocks", mesh.blocks(), Description::row, Description::entry);
        description.table("Fields", mesh.fields(), Description::row, Description::entry);
        return description;
    }

    List<String> lines() {
        return lines;
    }

    Map<String, Object> figures() {
        return figures;
    }

    private void faces(List<CadFace> faces) {
        int heading = lines.size() + 1;
        table(
                "Faces",
                faces,
                face -> String.format(
                        Locale.ROOT,
                        "%6d  %-9s %12.6g  %-34s %s",
                        face.number(),
                        face.surface().type(),
                        face.area(),
                        shown(face.centre()),
                        face.name()),
                face -> new TreeMap<>(Map.of(
                        "number", face.number(),
                        "name", face.name(),
                        "type", face.surface().type(),
                        "area", face.area(),
                        "centre", list(face.centre()))));
        lines.add(
                heading,
                String.format(Locale.ROOT, "%15s  %-9s %12s  %-34s %s", "Number", "Type", "Area", "Centre", "Name"));
    }

    private void patches(Mesh mesh) {
        List<Patch> patches = mesh.patches();
        int[] faces = new int[patches.size()];
        IntStream.range(0, mesh.faceCount()).forEach(face -> faces[mesh.facePatch(face)]++);
        table(
                "Patches",
                IntStream.range(0, faces.length).boxed().toList(),
                i -> String.format(
                        Locale.ROOT,
                        "%s: %s, %,d faces",
                        patches.get(i).name(),
                        word(patches.get(i).kind()),
                        faces[i]),
                i -> new TreeMap<>(Map.of(
                        "name",
                        patches.get(i).name(),
                        "kind",
                        word(patches.get(i).kind()),
                        "faces",
                        faces[i])));
    }

    private static String row(CadSolid solid) {
        return String.format(
                Locale.ROOT,
                "%s: %d faces, volume %.6g",
                solid.name().isEmpty() ? "(no name)" : solid.name(),
                solid.faces().size(),
                solid.volume());
    }

    private static String row(Block block) {
        return String.format(Locale.ROOT, "%s: %dx%dx%d points", block.name(), block.ni(), block.nj(), block.nk());
    }

    private static String row(Field field) {
        return String.format(Locale.ROOT, "%s: %d at each %s", field.name(), field.components(), word(field.place()));
    }

    private static Object entry(CadSolid solid) {
        return new TreeMap<>(Map.of("name", solid.name(), "faces", solid.faces(), "volume", solid.volume()));
    }

    private static Object entry(Block block) {
        return new TreeMap<>(Map.of("name", block.name(), "points", List.of(block.ni(), block.nj(), block.nk())));
    }

    private static Object entry(Field field) {
        return new TreeMap<>(
                Map.of("name", field.name(), "components", field.components(), "place", word(field.place())));
    }

    /** The number of some items with a row for each, and their list under the title as a key. */
    private <T> void table(String title, List<T> items, Function<T, String> row, Function<T, Object> entry) {
        line(title, items.isEmpty() ? "none" : String.valueOf(items.size()));
        items.forEach(item -> line("", row.apply(item)));
        figures.put(title.toLowerCase(Locale.ROOT), items.stream().map(entry).toList());
    }

    private void count(String title, int count) {
        line(title, String.format(Locale.ROOT, "%,d", count));
        figures.put(title.toLowerCase(Locale.ROOT), count);
    }

    private void line(String title, String text) {
        lines.add(String.format(Locale.ROOT, "%-8s %s", title, text).stripTrailing());
    }

    private Vec3 shown(Vec3 point) {
        return Vec3.at(
                list(point).stream()
                        .mapToDouble(at -> Math.abs(at) < ZERO * box.diagonal() ? 0 : at)
                        .toArray(),
                0);
    }

    private static List<Double> list(Vec3 point) {
        return List.of(point.x(), point.y(), point.z());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
