package org.nacre.mesher.format.fluent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.PeriodicFaces;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.FaceTable;
import org.nacre.mesher.numerics.Groups;

/** The sections of a Fluent mesh. Their numbers are hexadecimal and count from 1, and each zone is a range. */
final class Sections {
    private record Condition(int code, String name) {}

    private static final Condition INTERIOR = new Condition(2, "interior");
    private static final int NODE_ZONE = 1;
    private static final int POLYHEDRON = 7;
    private static final List<Integer> CELL_TYPES = List.of(0, 0, 2, 5, 6, 4);

    /** Names are symbols of Scheme. */
    private static final NameRule NAMES = new NameRule(Pattern.compile("^(?=[0-9.-])|[^A-Za-z0-9_.-]"), 127);

    private final Mesh mesh;
    private final NumberOutput out;
    private final Output output;
    private final FaceTable table;
    private final int[] cellNumbers;
    private final int[] faceNumbers;
    private final int[] patchZones;
    private final StringBuilder declarations = new StringBuilder();
    private int lastZone = NODE_ZONE;
    private int lastFace;

    Sections(Mesh mesh, NumberOutput out, Output output) {
        this.mesh = mesh;
        this.out = out;
        this.output = output;
        table = new FaceTable(mesh, output::checkCancelled);
        cellNumbers = new int[mesh.cellCount()];
        faceNumbers = new int[mesh.faceCount()];
        patchZones = new int[mesh.patches().size()];
    }

    void write() throws IOException {
        List<String> patchNames = NAMES.names(mesh.patches(), output::warn);
        List<String> zoneNames = new ArrayList<>(NAMES.names("zone", mesh.zones(), patchNames, output::warn));
        List<String> taken =
                Stream.concat(patchNames.stream(), zoneNames.stream()).toList();
        zoneNames.add(NAMES.unused("fluid", taken));
        out.text("(1 \"Nacre\")\n(2 3)\n");
        out.text("(10 (" + hex(0, 1, mesh.vertexCount(), 0, 3) + "))\n");
        out.text("(12 (" + hex(0, 1, mesh.cellCount(), 0) + "))\n");
        out.text("(13 (" + hex(0, 1, table.count(), 0) + "))\n");
        open(10, NODE_ZONE, 1, mesh.vertexCount(), 1, 3);
        out.points(mesh);
        out.text("))\n");
        writeCells(zoneNames);
        if (table.innerCount() > 0) {
            writeFaces(INTERIOR, NAMES.unused("interior", taken), table.innerCount(), face -> face);
        }
        Groups faces = PatchFaces.byPatch(mesh);
        for (int patch : faces.occupied()) {
            int[] own = faces.members(patch);
            for (int i = 0; i < own.length; i++) {
                faceNumbers[own[i]] = lastFace + 1 + i;
            }
            writeFaces(
                    condition(mesh.patches().get(patch)),
                    patchNames.get(patch),
                    own.length,
                    i -> table.innerCount() + own[i]);
            patchZones[patch] = lastZone;
        }
        for (PeriodicPair pair : mesh.periodicPairs()) {
            writeShadows(pair);
        }
        out.text(declarations.toString());
    }

    private Condition condition(Patch patch) {
        for (PeriodicPair pair : mesh.periodicPairs()) {
            if (pair.first().equals(patch.name()) || pair.second().equals(patch.name())) {
                return pair.first().equals(patch.name()) ? new Condition(12, "periodic") : new Condition(8, "shadow");
            }
        }
        return switch (patch.kind()) {
            case WALL -> new Condition(3, "wall");
            case SYMMETRY -> new Condition(7, "symmetry");
            case OPEN, PERIODIC -> new Condition(5, "pressure-outlet");
        };
    }

    private void writeCells(List<String> names) throws IOException {
        Groups cells =
                new Groups(names.size(), mesh.cellCount(), cell -> Math.floorMod(mesh.cellZone(cell), names.size()));
        for (int zone : cells.occupied()) {
            open(12, declare("fluid", names.get(zone)), cells.start(zone) + 1, cells.start(zone + 1), 1, 0);
            for (int i = 0; i < cells.size(zone); i++) {
                int cell = cells.member(zone, i);
                cellNumbers[cell] = cells.start(zone) + i + 1;
                CellType type = mesh.cellType(cell);
                out.integer(
                        type == CellType.POLYHEDRON
                                ? POLYHEDRON
                                : Shape.of(type).in(CELL_TYPES));
                out.endLine();
            }
            out.text("))\n");
        }
    }

    /** A face points into its first cell. The zone's type is 0 for triangles and quadrilaterals, and 5 for polygons. */
    private void writeFaces(Condition condition, String name, int count, IntUnaryOperator inTable) throws IOException {
        open(
                13,
                declare(condition.name, name),
                lastFace + 1,
                lastFace + count,
                condition.code,
                mesh.maxFaceSize() > 4 ? 5 : 0);
        lastFace += count;
        int[] ring = new int[mesh.maxFaceSize()];
        for (int i = 0; i < count; i++) {
            int face = inTable.applyAsInt(i);
            int size = table.vertices(face, ring);
            out.word(Integer.toHexString(size));
            for (int corner = size - 1; corner >= 0; corner--) {
                out.word(Integer.toHexString(ring[corner] + 1));
            }
            out.word(Integer.toHexString(cellNumbers[table.owner(face)]));
            out.word(Integer.toHexString(face < table.innerCount() ? cellNumbers[table.neighbour(face)] : 0));
            out.endLine();
        }
        out.text("))\n");
    }

    private void writeShadows(PeriodicPair pair) throws IOException {
        PeriodicFaces matches = new PeriodicFaces(mesh, pair);
        if (matches.count() > 0) {
            open(
                    18,
                    1,
                    matches.count(),
                    patchZones[PatchFaces.patch(mesh, pair.first())],
                    patchZones[PatchFaces.patch(mesh, pair.second())]);
            for (int i = 0; i < matches.count(); i++) {
                out.text(hex(faceNumbers[matches.first(i)], faceNumbers[matches.second(i)]) + "\n");
            }
            out.text("))\n");
        }
    }

    /** Starts a zone and returns its number, which is decimal in the section that names it. */
    private int declare(String type, String name) {
        declarations.append("(45 (" + ++lastZone + " " + type + " " + name + ")())\n");
        return lastZone;
    }

    private void open(int section, int... header) throws IOException {
        out.text("(" + section + " (" + hex(header) + ")(\n");
    }

    private static String hex(int... values) {
        return Arrays.stream(values).mapToObj(Integer::toHexString).collect(Collectors.joining(" "));
    }
}
