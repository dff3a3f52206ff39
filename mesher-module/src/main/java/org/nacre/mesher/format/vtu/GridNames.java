package org.nacre.mesher.format.vtu;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;

/** What the field data says of patches, zones and the unit. Cell data that it does not explain is another program's. */
final class GridNames {
    /** The names of the fields that are ours. */
    static final Pattern FIELD = Pattern.compile("(wall|open|symmetry|periodic|pair|zone|unit):.+", Pattern.DOTALL);

    /** A builder with the unit, patches and zones. */
    final MeshBuilder mesh;

    final List<PeriodicPair> pairs = new ArrayList<>();

    private final Int2IntMap patches = new Int2IntOpenHashMap();
    private final Int2IntMap zones = new Int2IntOpenHashMap();
    private final IntArrayList patchOfCell;
    private final IntArrayList zoneOfCell;
    private final IntArrayList cadFaceOfCell;

    GridNames(Grid grid) throws IOException {
        mesh = new MeshBuilder(unit(grid));
        Set<String> patchNames = new LinkedHashSet<>();
        for (Map.Entry<String, DoubleArrayList> field : grid.fields.entrySet()) {
            String[] parts = field.getKey().split(":", 2);
            if (parts[0].equals("zone")) {
                zones.put((int) value(field), mesh.addZone(parts[1]));
            } else if (!parts[0].matches("unit|pair")) {
                if (!patchNames.add(parts[1])) {
                    throw new IOException("the field data has two patches named " + TextInput.quote(parts[1]));
                }
                Patch.Kind kind = Patch.Kind.valueOf(parts[0].toUpperCase(Locale.ROOT));
                patches.put((int) value(field), mesh.addPatch(new Patch(parts[1], kind)));
            }
        }
        for (Map.Entry<String, DoubleArrayList> field : grid.fields.entrySet()) {
            if (field.getKey().startsWith("pair:")) {
                pairs.add(pair(field.getKey(), field.getValue().toDoubleArray(), List.copyOf(patchNames)));
            }
        }
        patchOfCell = cellData(grid, "patch", !patches.isEmpty());
        zoneOfCell = cellData(grid, "zone", !zones.isEmpty());
        cadFaceOfCell = cellData(grid, "cad_face", true);
    }

    /** The two patches, the translation, the origin, the axis and the degrees. */
    static Number[] numbers(Mesh mesh, PeriodicPair pair) {
        List<Number> numbers =
                new ArrayList<>(List.of(PatchFaces.patch(mesh, pair.first()), PatchFaces.patch(mesh, pair.second())));
        for (Vec3 vector : List.of(pair.translation(), pair.origin(), pair.axis())) {
            numbers.addAll(List.of(vector.x(), vector.y(), vector.z()));
        }
        numbers.add(pair.degrees());
        return numbers.toArray(Number[]::new);
    }

    private PeriodicPair pair(String key, double[] numbers, List<String> names) throws IOException {
        if (numbers.length != 12 || !patches.containsKey((int) numbers[0]) || !patches.containsKey((int) numbers[1])) {
            throw new IOException("the field " + TextInput.quote(key) + " must hold two patches and ten numbers");
        }
        try {
            return new PeriodicPair(
                    names.get(patches.get((int) numbers[0])),
                    names.get(patches.get((int) numbers[1])),
                    Vec3.at(numbers, 2),
                    Vec3.at(numbers, 5),
                    Vec3.at(numbers, 8),
                    numbers[11]);
        } catch (IllegalArgumentException e) {
            throw new IOException("the field " + TextInput.quote(key) + ": " + e.getMessage(), e);
        }
    }

    private static Optional<LengthUnit> unit(Grid grid) throws IOException {
        for (Map.Entry<String, DoubleArrayList> field : grid.fields.entrySet()) {
            if (field.getKey().startsWith("unit:")) {
                double metres = value(field);
                if (metres <= 0) {
                    throw new IOException("the field " + TextInput.quote(field.getKey()) + " must be positive");
                }
                return Optional.of(new LengthUnit(field.getKey().split(":", 2)[1], metres));
            }
        }
        return Optional.empty();
    }

    private static double value(Map.Entry<String, DoubleArrayList> field) throws IOException {
        if (field.getValue().size() != 1 || !Double.isFinite(field.getValue().getDouble(0))) {
            throw new IOException("the field " + TextInput.quote(field.getKey()) + " must hold one number");
        }
        return field.getValue().getDouble(0);
    }

    private static IntArrayList cellData(Grid grid, String name, boolean wanted) throws IOException {
        return wanted && grid.arrays.containsKey(name) ? grid.perCell(name) : new IntArrayList();
    }

    /** The builder's number of the patch of one of VTK's cells, or -1. */
    int patch(int cell) throws IOException {
        return lookUp(patchOfCell, cell, patches, "patch");
    }

    /** The builder's number of the zone of one of VTK's cells, or -1. */
    int zone(int cell) throws IOException {
        return lookUp(zoneOfCell, cell, zones, "zone");
    }

    int cadFace(int cell) {
        return cadFaceOfCell.isEmpty() ? 0 : cadFaceOfCell.getInt(cell);
    }

    private static int lookUp(IntArrayList values, int cell, Int2IntMap known, String noun) throws IOException {
        int value = values.isEmpty() ? -1 : values.getInt(cell);
        if (value != -1 && !known.containsKey(value)) {
            throw new IOException("it is in " + noun + " " + value + ", which the field data does not name");
        }
        return value == -1 ? -1 : known.get(value);
    }
}
