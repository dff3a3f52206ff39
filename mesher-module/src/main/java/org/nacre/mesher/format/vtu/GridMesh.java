package org.nacre.mesher.format.vtu;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.ListedFaces;
import org.nacre.mesher.format.io.Motions;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;

/** Sorts VTK's one list of cells into cells and faces. Points and lines are passed over. */
final class GridMesh {
    private static final int POLY_LINE = 4;
    private static final int PIXEL = 8;
    private static final int VOXEL = 11;
    private static final int[] IN_ORDER = {0, 1, 2, 3, 4, 5, 6, 7};
    /** Pixels and voxels count their corners along x, then y, then z. */
    private static final int[] BY_AXES = {0, 1, 3, 2, 4, 5, 7, 6};

    private final Grid grid;
    private final GridNames names;
    private final MeshBuilder mesh;
    private final ListedFaces faces = new ListedFaces();
    /** An array for each number of corners. */
    private final int[][] rings = new int[IN_ORDER.length + 1][];

    private final IntArrayList cellSources = new IntArrayList();
    private final IntArrayList faceSources = new IntArrayList();
    private final IntArrayList connectivity;
    private int streamAt;

    GridMesh(Grid grid) throws IOException {
        this.grid = grid;
        names = new GridNames(grid);
        mesh = names.mesh;
        connectivity = grid.array("connectivity");
        Arrays.setAll(rings, int[]::new);
    }

    Mesh build() throws IOException {
        addVertices();
        IntArrayList types = grid.perCell("types");
        IntArrayList ends = grid.perCell("offsets");
        for (int cell = 0; cell < grid.cellCount; cell++) {
            try {
                add(cell, types.getInt(cell), cell == 0 ? 0 : ends.getInt(cell - 1), ends.getInt(cell));
            } catch (IOException e) {
                throw new IOException("cell " + cell + ": " + e.getMessage(), e);
            }
        }
        int used = ends.isEmpty() ? 0 : ends.getInt(ends.size() - 1);
        if (used != connectivity.size()) {
            throw new IOException(
                    "the array 'connectivity' has " + connectivity.size() + " values, but the cells take " + used);
        }
        return Motions.pair(faces.complete(mesh, FieldArrays.read(grid, cellSources, faceSources)), names.pairs);
    }

    private void addVertices() throws IOException {
        if (grid.points.size() != 3L * grid.pointCount) {
            throw new IOException(
                    "<Points> has " + grid.points.size() + " coordinates for " + grid.pointCount + " points");
        }
        for (int at = 0; at < grid.points.size(); at++) {
            if (!Double.isFinite(grid.points.getDouble(at))) {
                throw new IOException("point " + at / 3 + ": it is not finite");
            }
            if (at % 3 == 0) {
                mesh.addVertex(Vec3.at(grid.points.elements(), at));
            }
        }
    }

    private void add(int cell, int type, int from, int to) throws IOException {
        switch (type) {
            case VtkCells.TRIANGLE -> addFace(cell, corners(from, to, 3, IN_ORDER));
            case VtkCells.QUAD -> addFace(cell, corners(from, to, 4, IN_ORDER));
            case PIXEL -> addFace(cell, corners(from, to, 4, BY_AXES));
            case VtkCells.POLYGON -> addFace(cell, polygon("connectivity", from, to));
            case VtkCells.TETRA -> addCell(cell, CellType.TETRAHEDRON, from, to, IN_ORDER);
            case VtkCells.PYRAMID -> addCell(cell, CellType.PYRAMID, from, to, IN_ORDER);
            case VtkCells.WEDGE -> addCell(cell, CellType.PRISM, from, to, VtkCells.WEDGE_CORNERS);
            case VtkCells.HEXAHEDRON -> addCell(cell, CellType.HEXAHEDRON, from, to, IN_ORDER);
            case VOXEL -> addCell(cell, CellType.HEXAHEDRON, from, to, BY_AXES);
            case VtkCells.POLYHEDRON -> addPolyhedron(cell);
            default -> {
                if (type < 0 || type > POLY_LINE) {
                    throw new IOException("its type " + type + " is not supported; only first-order faces, tetrahedra,"
                            + " pyramids, wedges, hexahedra and polyhedra can be read");
                }
            }
        }
    }

    private void addFace(int cell, int[] ring) throws IOException {
        faceSources.add(cell);
        faces.add(names.patch(cell), names.cadFace(cell), ring, ring.length);
    }

    private void addCell(int cell, CellType type, int from, int to, int[] order) throws IOException {
        setZone(cell, mesh.addCell(type, corners(from, to, type.vertexCount(), order)));
    }

    private void setZone(int cell, int added) throws IOException {
        cellSources.add(cell);
        int zone = names.zone(cell);
        if (zone >= 0) {
            mesh.setZone(added, zone);
        }
    }

    /** In an array that the next call reuses. */
    private int[] corners(int from, int to, int count, int[] order) throws IOException {
        if ((long) to - from != count) {
            throw new IOException("it has " + ((long) to - from) + " points, but its type has " + count);
        }
        Grid.checkStretch("connectivity", connectivity, from, to);
        int[] ring = rings[count];
        for (int corner = 0; corner < count; corner++) {
            ring[corner] = grid.checkPoint(connectivity.getInt(from + order[corner]));
        }
        return ring;
    }

    private int[] polygon(String array, int from, long to) throws IOException {
        int[] ring = grid.slice(array, from, to);
        if (ring.length < 3) {
            throw new IOException("a face has " + ring.length + " points, and needs three or more");
        }
        for (int vertex : ring) {
            grid.checkPoint(vertex);
        }
        return ring;
    }

    private void addPolyhedron(int cell) throws IOException {
        List<int[]> sides = grid.arrays.containsKey("polyhedron_to_faces") ? indexedSides(cell) : streamedSides(cell);
        if (sides.size() < 4) {
            throw new IOException("it has " + sides.size() + " faces, and needs four or more");
        }
        setZone(cell, mesh.addPolyhedron(sides.toArray(int[][]::new)));
    }

    /** Before VTK 9.4: the number of faces, then each one's size and points. */
    private List<int[]> streamedSides(int cell) throws IOException {
        List<int[]> sides = new ArrayList<>();
        for (int left = grid.get("faces", streamAt++); left > 0; left--) {
            int size = grid.get("faces", streamAt++);
            sides.add(polygon("faces", streamAt, (long) streamAt + size));
            streamAt += size;
        }
        if (streamAt != grid.get("faceoffsets", cell)) {
            throw new IOException("its faces do not end where the array 'faceoffsets' says");
        }
        return sides;
    }

    /** Since VTK 9.4: numbers in a list of faces. */
    private List<int[]> indexedSides(int cell) throws IOException {
        List<int[]> sides = new ArrayList<>();
        int first = start("polyhedron_offsets", cell);
        for (int face : grid.slice("polyhedron_to_faces", first, grid.get("polyhedron_offsets", cell))) {
            int end = grid.get("face_offsets", face);
            sides.add(polygon("face_connectivity", start("face_offsets", face), end));
        }
        return sides;
    }

    private int start(String ends, int item) throws IOException {
        return item == 0 ? 0 : grid.get(ends, item - 1);
    }
}
