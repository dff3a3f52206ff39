package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

/** Collects a mesh from a file whose faces and cells carry tags, which turn into patches and zones in the end. */
public final class Collector {
    /** Takes the vertices, and cells that are then given to {@link #tagCell}. */
    public final MeshBuilder mesh;

    private final ListedFaces faces = new ListedFaces();
    private final IntArrayList faceTags = new IntArrayList();
    private final IntArrayList cellTags = new IntArrayList();
    private int vertexCount;

    /** Starts with nothing. */
    public Collector(Optional<LengthUnit> unit) {
        mesh = new MeshBuilder(unit);
    }

    /** Adds a vertex. */
    public void addVertex(Vec3 point) {
        vertexCount = mesh.addVertex(point) + 1;
    }

    /** The number of vertices so far. */
    public int vertexCount() {
        return vertexCount;
    }

    /** Adds a face or a cell, with as many vertices as its shape has. */
    public void add(Shape shape, int[] vertices, int tag) {
        if (shape.isFace()) {
            addFace(vertices, tag);
        } else {
            mesh.addCell(shape.cell, vertices);
            tagCell(tag);
        }
    }

    /** Adds a face of any size, and returns its number among those listed. */
    public int addFace(int[] vertices, int tag) {
        faces.add(faceTags.size(), 0, vertices, vertices.length);
        faceTags.add(tag);
        return faceTags.size() - 1;
    }

    /** Gives the cell that was added last its tag. */
    public void tagCell(int tag) {
        cellTags.add(tag);
    }

    /** The different tags of the cells, ascending. */
    public int[] cellTags() {
        return distinct(cellTags);
    }

    private static int[] distinct(IntArrayList tags) {
        IntSet set = new IntOpenHashSet();
        tags.forEach((int tag) -> set.add(tag));
        return set.intStream().sorted().toArray();
    }

    /**
     * The mesh, with patches and zones in the order of their tags. Tags with one name are one patch, of the first kind.
     *
     * @param fields as {@link ListedFaces#complete(MeshBuilder, List)} takes them
     */
    public Mesh build(
            IntFunction<Optional<Patch>> patchOfTag, IntFunction<Optional<String>> zoneOfTag, List<Field> fields)
            throws IOException {
        Map<String, Integer> byName = new HashMap<>();
        Int2IntMap patches = new Int2IntOpenHashMap();
        for (int tag : distinct(faceTags)) {
            int patch = patchOfTag
                    .apply(tag)
                    .map(found -> byName.computeIfAbsent(found.name(), name -> mesh.addPatch(found)))
                    .orElse(ListedFaces.NO_PATCH);
            patches.put(tag, patch);
        }
        faces.renumberPatches(face -> patches.get(faceTags.getInt(face)));
        Int2IntMap zones = new Int2IntOpenHashMap();
        for (int tag : cellTags()) {
            zoneOfTag.apply(tag).ifPresent(name -> zones.put(tag, mesh.addZone(name)));
        }
        for (int cell = 0; cell < cellTags.size() && !zones.isEmpty(); cell++) {
            if (zones.containsKey(cellTags.getInt(cell))) {
                mesh.setZone(cell, zones.get(cellTags.getInt(cell)));
            }
        }
        return faces.complete(mesh, fields);
    }

    /** The number among those listed of a face of the mesh that was built, or -1. */
    public int listed(int face) {
        return faces.listed(face);
    }

    /** A wall with a name. */
    public static Optional<Patch> wall(String name) {
        return Optional.of(new Patch(name, Patch.Kind.WALL));
    }
}
