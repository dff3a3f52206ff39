package org.nacre.mesher.mesh;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;

/** Collects a {@link Mesh}. Add a vertex or a patch before whatever refers to it. Not for several threads at once. */
public final class MeshBuilder {
    final DoubleArrayList points = new DoubleArrayList();
    final IntArrayList cadEntities = new IntArrayList();
    final ByteArrayList cellTypes = new ByteArrayList();
    final IntArrayList cellStarts = new IntArrayList();
    final IntArrayList cellData = new IntArrayList();
    final IntArrayList faceStarts = IntArrayList.of(0);
    final IntArrayList faceVertices = new IntArrayList();
    final IntArrayList facePatches = new IntArrayList();
    final IntArrayList faceCadFaces = new IntArrayList();
    final List<Patch> patches = new ArrayList<>();
    /** One more than each cell's zone. The list ends at the last cell that has one. */
    final IntArrayList cellZones = new IntArrayList();

    final List<String> zones = new ArrayList<>();
    final Optional<LengthUnit> unit;
    int maxFaceSize = 4;

    private final Map<String, Integer> patchOfName = new HashMap<>();

    /** Starts an empty mesh in a unit, or in none. */
    public MeshBuilder(Optional<LengthUnit> unit) {
        this.unit = unit;
    }

    /**
     * Makes room for so many more vertices, cells and corners of cells. This is only a hint: where it is exact, a large
     * mesh is built without a copy.
     */
    public void reserve(int vertices, int cells, long corners) {
        points.ensureCapacity(sum(points.size(), 3L * vertices));
        cellTypes.ensureCapacity(sum(cellTypes.size(), cells));
        cellStarts.ensureCapacity(sum(cellStarts.size(), cells));
        cellData.ensureCapacity(sum(cellData.size(), corners));
    }

    private static int sum(int size, long more) {
        return (int) Math.min(size + more, Integer.MAX_VALUE - 8);
    }

    /** Adds a vertex and returns its number. */
    public int addVertex(Vec3 point) {
        points.add(point.x());
        points.add(point.y());
        points.add(point.z());
        return points.size() / 3 - 1;
    }

    /** Adds a vertex that lies on the CAD model and returns its number. */
    public int addVertex(Vec3 point, CadEntity on) {
        int vertex = addVertex(point);
        while (cadEntities.size() < vertex) {
            cadEntities.add(0);
        }
        cadEntities.add(on.code());
        return vertex;
    }

    /**
     * Returns the number of a patch, and adds it if it is new.
     *
     * @throws IllegalArgumentException if a patch of another kind has the same name
     */
    public int addPatch(Patch patch) {
        int index = patchOfName.computeIfAbsent(patch.name(), name -> patches.size());
        if (index == patches.size()) {
            patches.add(patch);
        } else if (!patches.get(index).equals(patch)) {
            throw new IllegalArgumentException("two patches of different kinds are named '" + patch.name() + "'");
        }
        return index;
    }

    /** Adds a boundary face on a patch and on a CAD face (0 for none), and returns its number. */
    public int addFace(int patch, int cadFace, int... vertices) {
        Objects.checkIndex(patch, patches.size());
        checkFace(vertices);
        append(faceVertices, vertices);
        faceStarts.add(faceVertices.size());
        facePatches.add(patch);
        faceCadFaces.add(cadFace);
        return facePatches.size() - 1;
    }

    /** Adds a standard cell, with its vertices in the order that {@link CellType} describes; returns its number. */
    public int addCell(CellType type, int... vertices) {
        if (type == CellType.POLYHEDRON || vertices.length != type.vertexCount()) {
            throw new IllegalArgumentException(vertices.length + " vertices do not make a " + type);
        }
        checkVertices(vertices);
        int cell = startCell(type);
        append(cellData, vertices);
        return cell;
    }

    /** Adds a polyhedron whose faces run anticlockwise as seen from outside it, and returns its number. */
    public int addPolyhedron(int[]... faces) {
        if (faces.length < 4) {
            throw new IllegalArgumentException("a polyhedron needs four faces or more, not " + faces.length);
        }
        Arrays.stream(faces).forEach(this::checkFace);
        int cell = startCell(CellType.POLYHEDRON);
        cellData.add(faces.length);
        for (int[] face : faces) {
            cellData.add(face.length);
            append(cellData, face);
        }
        return cell;
    }

    /** Returns the number of the cell zone with a name, and adds it if it is new. */
    public int addZone(String name) {
        if (!zones.contains(name)) {
            zones.add(name);
        }
        return zones.indexOf(name);
    }

    /** Puts a cell in a zone, and out of any other. */
    public void setZone(int cell, int zone) {
        Objects.checkIndex(cell, cellTypes.size());
        while (cellZones.size() <= cell) {
            cellZones.add(0);
        }
        cellZones.set(cell, Objects.checkIndex(zone, zones.size()) + 1);
    }

    /** The mesh so far. */
    public Mesh build() {
        return new Mesh(this);
    }

    /** The values of a list that only ever grows. If it is full, it will move to another array before it changes. */
    static int[] finished(IntArrayList list) {
        return list.size() == list.elements().length ? list.elements() : list.toIntArray();
    }

    static double[] finished(DoubleArrayList list) {
        return list.size() == list.elements().length ? list.elements() : list.toDoubleArray();
    }

    /** For a few values this is faster than a bulk copy. */
    private static void append(IntArrayList list, int[] values) {
        for (int value : values) {
            list.add(value);
        }
    }

    @SuppressWarnings("EnumOrdinal") // one byte a cell, never stored in a file
    private int startCell(CellType type) {
        cellTypes.add((byte) type.ordinal());
        cellStarts.add(cellData.size());
        return cellTypes.size() - 1;
    }

    private void checkFace(int[] vertices) {
        if (vertices.length < 3) {
            throw new IllegalArgumentException("a face needs three vertices or more, not " + vertices.length);
        }
        checkVertices(vertices);
        maxFaceSize = Math.max(maxFaceSize, vertices.length);
    }

    private void checkVertices(int[] vertices) {
        int count = points.size() / 3;
        for (int vertex : vertices) {
            Objects.checkIndex(vertex, count);
        }
    }
}
