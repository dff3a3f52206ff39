package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Groups;

/** Writes a mesh as one unstructured zone. Its cell zones are subregions. The cells of a surface are its faces. */
final class ZoneWriter {
    static final String ZONE = "Zone";

    /** The children of a zone that are neither sections nor subregions. */
    private static final List<String> PARTS = List.of(
            "ZoneType", "GridCoordinates", "ZoneBC", "ZoneGridConnectivity", "VertexSolution", "CellCenterSolution");

    private ZoneWriter() {}

    static void write(Mesh mesh, Draft base, Output output) throws IOException {
        boolean volume = mesh.cellCount() > 0;
        if (volume) {
            Losses.report(
                    mesh,
                    output,
                    Kept.CELLS,
                    Kept.PATCHES,
                    Kept.KINDS,
                    Kept.ZONES,
                    Kept.PAIRS,
                    Kept.VERTEX_FIELDS,
                    Kept.CELL_FIELDS);
        } else {
            Losses.report(mesh, output, Kept.PATCHES, Kept.VERTEX_FIELDS, Kept.FACE_FIELDS);
        }
        Field.Place cells = volume ? Field.Place.CELL : Field.Place.FACE;
        Draft zone = base.add(
                ZONE,
                "Zone_t",
                Data.integers(mesh.vertexCount(), mesh.count(cells), 0).inRowsOf(1));
        zone.add("ZoneType", "ZoneType_t", "Unstructured");
        List<String> taken = new ArrayList<>(List.of(ZONE));
        Stream.of(PARTS, SectionWriter.NAMES, CgnsWriter.RESERVED).forEach(taken::addAll);
        List<String> names = Draft.NAMES.names(
                "patch", mesh.patches().stream().map(Patch::name).toList(), taken, output::warn);
        SectionWriter sections = new SectionWriter(mesh, zone);
        sections.write(names, output::checkCancelled);

        int[] elements = volume ? sections.cellElements : sections.faceElements;
        int first = Arrays.stream(elements).min().orElse(0);
        int[] items = new int[elements.length];
        for (int item = 0; item < items.length; item++) {
            items[elements[item] - first] = item;
        }
        ZoneData.Shaper shaper = (place, value) ->
                Data.doubles(place == cells ? i -> value.applyAsDouble(items[i]) : value, mesh.count(place));
        ZoneData.writePoints(zone, mesh::point, shaper);
        ZoneData.writeFields(zone, Fields.asked(mesh), cells, shaper, output);
        if (volume) {
            writeConditions(mesh, base, zone, names, sections.faceElements);
            Periodicity.write(mesh, zone, names, sections.faceElements);
            taken.addAll(names);
            writeRegions(mesh, zone, Draft.NAMES.names("zone", mesh.zones(), taken, output::warn), elements);
        }
    }

    /** A periodic patch has a connection in place of a condition. */
    private static void writeConditions(Mesh mesh, Draft base, Draft zone, List<String> names, int[] elements) {
        Draft conditions = zone.add("ZoneBC", "ZoneBC_t");
        Groups faces = PatchFaces.byPatch(mesh);
        for (int patch : faces.occupied()) {
            Patch.Kind kind = mesh.patches().get(patch).kind();
            if (kind != Patch.Kind.PERIODIC) {
                Conditions.declare(base, names.get(patch), kind);
                Draft condition = Conditions.add(conditions, names.get(patch), names.get(patch));
                condition.location("FaceCenter");
                int first = elements[faces.member(patch, 0)];
                condition.range(new int[] {first}, new int[] {first + faces.size(patch) - 1});
            }
        }
    }

    private static void writeRegions(Mesh mesh, Draft zone, List<String> names, int[] elements) {
        Groups cells = new Groups(names.size() + 1, mesh.cellCount(), cell -> mesh.cellZone(cell) + 1);
        for (int group : cells.occupied()) {
            if (group > 0) {
                Draft region = zone.add(names.get(group - 1), "ZoneSubRegion_t", Data.integers(3));
                region.location("CellCenter");
                int[] own = Arrays.stream(cells.members(group))
                        .map(cell -> elements[cell])
                        .sorted()
                        .toArray();
                if (own[own.length - 1] - own[0] == own.length - 1) {
                    region.range(new int[] {own[0]}, new int[] {own[own.length - 1]});
                } else {
                    region.list("PointList", own);
                }
            }
        }
    }
}
