package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** Blocks as structured zones. A zone has only the axes along which its block has several points. */
final class StructuredZones {
    private static final String BLANKING = "blanking";

    private StructuredZones() {}

    /** The number of axes, which all blocks must share. */
    static int dimension(List<Block> blocks) throws IOException {
        int dimension = axes(blocks.get(0)).length;
        if (dimension == 0 || blocks.stream().anyMatch(block -> axes(block).length != dimension)) {
            throw new IOException("the blocks of a CGNS base must be all volumes, all surfaces or all curves");
        }
        return dimension;
    }

    private static int[] axes(Block block) {
        int[] sizes = {block.ni(), block.nj(), block.nk()};
        return IntStream.range(0, 3).filter(axis -> sizes[axis] > 1).toArray();
    }

    private static int[] along(Block block, int offset, int... ijk) {
        return Arrays.stream(axes(block)).map(axis -> ijk[axis] + offset).toArray();
    }

    static void write(Mesh mesh, Draft base, Output output) {
        Map<String, Patch> patches = new LinkedHashMap<>();
        mesh.blocks()
                .forEach(block -> block.regions()
                        .forEach(region -> patches.putIfAbsent(region.patch().name(), region.patch())));
        List<String> wanted = List.copyOf(patches.keySet());
        List<String> families = Draft.NAMES.names("patch", wanted, CgnsWriter.RESERVED, output::warn);
        patches.forEach((name, patch) -> Conditions.declare(base, families.get(wanted.indexOf(name)), patch.kind()));
        List<String> taken =
                Stream.concat(families.stream(), CgnsWriter.RESERVED.stream()).toList();
        List<String> names = Draft.NAMES.names(
                "block", mesh.blocks().stream().map(Block::name).toList(), taken, output::warn);
        Set<String> held = new HashSet<>(Set.of(BLANKING));
        for (int i = 0; i < names.size(); i++) {
            Block block = mesh.blocks().get(i);
            writeRegions(block, write(block, base, names.get(i), output), name -> families.get(wanted.indexOf(name)));
            block.fields().forEach(field -> held.add(field.name()));
        }
        Losses.fields(output, mesh.fields().stream().filter(field -> !held.contains(field.name())));
        Losses.constants(mesh, output);
        Losses.pairs(mesh, output);
        if (mesh.vertexCount()
                < mesh.blocks().stream().mapToLong(Block::pointCount).sum()) {
            output.warn(
                    "the blocks meet, but no connectivity is written; the solver must find it from the coordinates");
        }
    }

    private static Draft write(Block block, Draft base, String name, Output output) {
        int[] points = along(block, 0, block.ni(), block.nj(), block.nk());
        int[] cells = along(block, -1, block.ni(), block.nj(), block.nk());
        Draft zone = base.add(name, "Zone_t", Data.rows(points, cells, new int[points.length]));
        zone.add("ZoneType", "ZoneType_t", "Structured");
        ZoneData.Shaper shaper = (place, value) -> Data.doubles(value, place == Field.Place.VERTEX ? points : cells);
        ZoneData.writePoints(zone, block::point, shaper);
        List<Field> fields = new ArrayList<>(block.fields());
        if (block.hasBlanking()) {
            fields.add(new Field(
                    BLANKING,
                    Field.Place.VERTEX,
                    1,
                    IntStream.range(0, block.pointCount())
                            .mapToDouble(block::blanking)
                            .toArray()));
        }
        ZoneData.writeFields(zone, fields, Field.Place.CELL, shaper, output);
        return zone;
    }

    private static void writeRegions(Block block, Draft zone, UnaryOperator<String> familyOf) {
        if (block.regions().isEmpty()) {
            return;
        }
        Draft conditions = zone.add("ZoneBC", "ZoneBC_t");
        Set<String> taken = new HashSet<>();
        for (Block.Region region : block.regions()) {
            String family = familyOf.apply(region.patch().name());
            String name = Draft.NAMES.unused(family, taken);
            taken.add(name);
            Conditions.add(conditions, name, family)
                    .range(
                            along(block, 1, region.i0(), region.j0(), region.k0()),
                            along(block, 1, region.i1(), region.j1(), region.k1()));
        }
    }

    private static int[] padded(int[] values, int from, int count, int filler) {
        return IntStream.range(0, 3)
                .map(axis -> axis < count ? values[from + axis] : filler)
                .toArray();
    }

    static Block read(Node zone, Node base, int dimension) throws IOException {
        int[] sizes = padded(zone.integers(3 * dimension), 0, dimension, 1);
        if (Arrays.stream(sizes).anyMatch(size -> size < 1)
                || (double) sizes[0] * sizes[1] * sizes[2] > NumberInput.MAX_COUNT) {
            throw zone.error("it claims " + Arrays.toString(sizes) + " points, and the range is from 1 to "
                    + NumberInput.MAX_COUNT);
        }
        int points = sizes[0] * sizes[1] * sizes[2];
        Block block = new Block(zone.name(), sizes[0], sizes[1], sizes[2], ZoneData.readPoints(zone, points));
        List<Field> fields = new ArrayList<>();
        for (Field field : ZoneData.readFields(
                zone, points, Arrays.stream(sizes).reduce(1, (all, size) -> all * Math.max(1, size - 1)))) {
            if (field.name().equals(BLANKING) && field.place() == Field.Place.VERTEX) {
                block = block.withBlanking(IntStream.range(0, points)
                        .map(i -> (int) field.value(i, 0))
                        .toArray());
            } else {
                fields.add(field);
            }
        }
        List<Block.Region> regions = new ArrayList<>();
        for (Node condition : zone.children("ZoneBC_t", "BC_t")) {
            if (condition.find("PointRange").isPresent()) {
                regions.add(region(condition, base, dimension));
            }
        }
        return block.withSolution(fields, Map.of()).withRegions(regions);
    }

    /** A range may run either way. One of the faces across i, say, ends one short of its points along j and k. */
    private static Block.Region region(Node condition, Node base, int dimension) throws IOException {
        int[] range = condition.get("PointRange").integers(2 * dimension);
        int[] from = padded(range, 0, dimension, 1);
        int[] to = padded(range, dimension, dimension, 1);
        int across =
                List.of("IFaceCenter", "JFaceCenter", "KFaceCenter").indexOf(condition.text("GridLocation", "Vertex"));
        int[] low = new int[3];
        int[] high = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(from[axis], to[axis]) - 1;
            high[axis] = Math.max(from[axis], to[axis]) - (across >= 0 && axis != across && axis < dimension ? 0 : 1);
        }
        return new Block.Region(Conditions.patch(condition, base), low[0], low[1], low[2], high[0], high[1], high[2]);
    }
}
