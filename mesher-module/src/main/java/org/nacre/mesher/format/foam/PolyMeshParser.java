package org.nacre.mesher.format.foam;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.CellSides;
import org.nacre.mesher.format.io.Motions;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.Polygons;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Groups;

/** Makes a mesh of the files of a polyMesh folder. Vertices, cells and boundary faces keep their order. */
final class PolyMeshParser {
    private final MeshFolder folder;
    private final MeshBuilder mesh = new MeshBuilder(Optional.empty());
    private final Polygons faces = new Polygons();
    private final IntArrayList owners = new IntArrayList();
    private final IntArrayList neighbours = new IntArrayList();
    private final Set<String> patchNames = new HashSet<>();
    private final Map<String, String> partners = new LinkedHashMap<>();
    private int vertexCount;
    private int cellCount;
    private int nextFace;

    PolyMeshParser(MeshFolder folder) {
        this.folder = folder;
    }

    Mesh parse() throws IOException {
        double[] point = new double[3];
        folder.read("points", in -> in.vectors(point, () -> vertexCount = mesh.addVertex(Vec3.at(point, 0)) + 1));
        folder.read("faces", this::readFaces);
        int count = faces.count();
        folder.read("owner", in -> in.labels(owners, count, "a cell", count));
        if (owners.size() != count) {
            throw folder.error("owner", "it has " + owners.size() + " labels for " + count + " faces");
        }
        folder.read("neighbour", in -> in.labels(neighbours, count, "a cell", count));
        if (neighbours.size() > count) {
            throw folder.error("neighbour", "it has " + neighbours.size() + " labels for " + count + " faces");
        }
        addCells();
        nextFace = neighbours.size();
        folder.read("boundary", in -> in.list(() -> readPatch(in)));
        if (nextFace < count) {
            throw folder.error("boundary", "faces " + nextFace + " to " + (count - 1) + " are in no patch");
        }
        if (folder.has("cellZones")) {
            BitSet zoned = new BitSet();
            folder.read("cellZones", in -> in.list(() -> readZone(in, zoned)));
        }
        return withPairs(mesh.build());
    }

    /** The faces of cyclic patches match in order, which gives the motion however the file states it. */
    private Mesh withPairs(Mesh read) throws IOException {
        List<PeriodicPair> pairs = new ArrayList<>();
        for (Map.Entry<String, String> cyclic : partners.entrySet()) {
            String name = cyclic.getKey();
            int[] first = PatchFaces.ofPatch(read, name);
            int[] second = PatchFaces.ofPatch(read, cyclic.getValue());
            if (name.equals(cyclic.getValue())
                    || !name.equals(partners.get(cyclic.getValue()))
                    || first.length != second.length) {
                throw folder.error(
                        "boundary",
                        "the cyclic patch " + TextInput.quote(name)
                                + " needs a neighbourPatch of as many faces that names it in turn");
            }
            if (first.length > 0) {
                pairs.add(Motions.fit(read, first, second));
            }
        }
        return Motions.pair(read, pairs);
    }

    private void readFaces(FoamInput in) throws IOException {
        IntArrayList vertices = new IntArrayList();
        if (in.type.equals("faceCompactList")) {
            IntArrayList starts = in.labels(new IntArrayList(), FoamInput.ANY, "the start of a face", 1);
            in.labels(vertices, vertexCount, "a point", 0);
            for (int face = 1; face < starts.size(); face++) {
                addFace(in, vertices, starts.getInt(face - 1), starts.getInt(face));
            }
        } else {
            in.list(() -> addFace(in, in.labels(vertices, vertexCount, "a point", 4), 0, vertices.size()));
        }
        if (faces.count() == 0) {
            throw in.bytes.error("there are no faces");
        }
    }

    private void addFace(FoamInput in, IntArrayList vertices, int from, int to) throws IOException {
        if (to > vertices.size()) {
            throw in.bytes.error("face " + faces.count() + " ends beyond the list of the faces' points");
        }
        if (to - from < 3) {
            throw in.bytes.error("face " + faces.count() + " has " + (to - from) + " points, and needs three or more");
        }
        faces.add(vertices.elements(), from, to - from);
    }

    /** The sides of cells are the faces as their owners see them, and then the inner ones as their neighbours do. */
    private void addCells() throws IOException {
        int count = faces.count();
        cellCount = 1
                + Math.max(
                        owners.intStream().reduce(0, Math::max),
                        neighbours.intStream().reduce(0, Math::max));
        Groups sides = new Groups(
                cellCount,
                count + neighbours.size(),
                side -> side < count ? owners.getInt(side) : neighbours.getInt(side - count));
        CellSides cellSides = new CellSides(faces);
        for (int cell = 0; cell < cellCount; cell++) {
            if (sides.size(cell) < 4) {
                throw folder.error(
                        "owner",
                        "cell " + cell + " has " + sides.size(cell) + " faces here and in neighbour, and needs four");
            }
            for (int i = 0; i < sides.size(cell); i++) {
                int side = sides.member(cell, i);
                cellSides.add(side < count ? side : side - count, side >= count);
            }
            cellSides.moveTo(mesh);
        }
    }

    private void readPatch(FoamInput in) throws IOException {
        String name = in.name();
        Map<String, String> entries = in.dictionary();
        String subject = "the patch " + TextInput.quote(name);
        for (String keyword : new String[] {"startFace", "nFaces"}) {
            if (!entries.getOrDefault(keyword, "").matches("\\d{1,18}")) {
                throw in.bytes.error(subject + " needs a whole number for " + keyword);
            }
        }
        long start = Long.parseLong(entries.getOrDefault("startFace", ""));
        long size = Long.parseLong(entries.getOrDefault("nFaces", ""));
        if (size > 0 && start != nextFace) {
            throw in.bytes.error(subject + " starts at face " + start + ", but the next free one is " + nextFace);
        }
        if (size > faces.count() - nextFace) {
            throw in.bytes.error(subject + " has " + size + " faces, but " + (faces.count() - nextFace) + " are left");
        }
        if (!patchNames.add(name)) {
            throw in.bytes.error(subject + " is defined twice");
        }
        if (entries.getOrDefault("type", "").equals("cyclic") && entries.containsKey("neighbourPatch")) {
            partners.put(name, entries.get("neighbourPatch"));
        }
        int patch = mesh.addPatch(new Patch(name, kind(entries.getOrDefault("type", ""))));
        for (int i = 0; i < size; i++) {
            mesh.addFace(patch, 0, faces.get(nextFace++));
        }
    }

    private static Patch.Kind kind(String type) {
        if (type.equals("wall") || type.endsWith("Wall")) {
            return Patch.Kind.WALL;
        }
        return List.of("symmetry", "symmetryPlane", "empty").contains(type) ? Patch.Kind.SYMMETRY : Patch.Kind.OPEN;
    }

    /** A cell that is in several zones stays in the first. */
    private void readZone(FoamInput in, BitSet zoned) throws IOException {
        int zone = mesh.addZone(in.name());
        in.dictionary(keyword -> {
            if (!keyword.equals("cellLabels")) {
                in.value();
                return;
            }
            if (in.words.peek() == 'L') {
                in.words.expect("List<label>");
            }
            in.labels(new IntArrayList(), cellCount, "a cell", cellCount).forEach((int cell) -> {
                if (!zoned.get(cell)) {
                    zoned.set(cell);
                    mesh.setZone(cell, zone);
                }
            });
        });
    }
}
