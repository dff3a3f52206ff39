package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.MeshBuilder;

/**
 * The sides of one cell, which make a standard cell if they are joined and oriented just as one's are, and else a
 * polyhedron. Coordinates play no part, so an inverted cell stays inverted.
 */
public final class CellSides {
    private static final int MOST_SIDES = 6;

    private final Polygons faces;
    /** Faces, or their complements if they point into the cell. */
    private final IntArrayList sides = new IntArrayList();

    private final int[][] rings = new int[MOST_SIDES][4];
    private final int[] sizes = new int[MOST_SIDES];
    /** An array for each number of corners. */
    private final int[][] cornerArrays = new int[CellType.HEXAHEDRON.vertexCount() + 1][];

    /** Starts a cell of some of these faces. */
    public CellSides(Polygons faces) {
        this.faces = faces;
        Arrays.setAll(cornerArrays, int[]::new);
    }

    /** Adds a side. */
    public void add(int face, boolean inward) {
        sides.add(inward ? ~face : face);
    }

    /** Adds the cell to a mesh, and starts the next. */
    public void moveTo(MeshBuilder mesh) {
        CellType type = candidate();
        int[] corners = cornerArrays[type.vertexCount()];
        if (type != CellType.POLYHEDRON && findCorners(type, corners)) {
            mesh.addCell(type, corners);
        } else {
            int[][] all = new int[sides.size()][];
            for (int side = 0; side < all.length; side++) {
                all[side] = new int[size(side)];
                load(side, all[side]);
            }
            mesh.addPolyhedron(all);
        }
        sides.clear();
    }

    private int size(int side) {
        int face = sides.getInt(side);
        return faces.size(face < 0 ? ~face : face);
    }

    private void load(int side, int[] out) {
        int face = sides.getInt(side);
        int index = face < 0 ? ~face : face;
        int size = faces.size(index);
        for (int corner = 0; corner < size; corner++) {
            out[face < 0 ? size - 1 - corner : corner] = faces.vertex(index, corner);
        }
    }

    /** The type that has as many triangles and quadrilaterals. Loads the rings, unless there is none. */
    private CellType candidate() {
        int triangles = 0;
        for (int side = 0; side < sides.size(); side++) {
            if (side == MOST_SIDES || size(side) > 4) {
                return CellType.POLYHEDRON;
            }
            sizes[side] = size(side);
            load(side, rings[side]);
            triangles += sizes[side] == 3 ? 1 : 0;
        }
        int quadrilaterals = sides.size() - triangles;
        if (triangles == 4 && quadrilaterals <= 1) {
            return quadrilaterals == 0 ? CellType.TETRAHEDRON : CellType.PYRAMID;
        }
        if (triangles == 2 && quadrilaterals == 3) {
            return CellType.PRISM;
        }
        return quadrilaterals == MOST_SIDES ? CellType.HEXAHEDRON : CellType.POLYHEDRON;
    }

    /** Walks around a base and takes the vertex above each corner, then checks that the other sides agree. */
    private boolean findCorners(CellType type, int[] corners) {
        int count = type == CellType.TETRAHEDRON || type == CellType.PRISM ? 3 : 4;
        boolean hasApex = corners.length == count + 1;
        int base = 0;
        while (sizes[base] != count) {
            base++;
        }
        for (int i = 0; i < count; i++) {
            corners[i] = vertex(base, count - i);
        }
        Arrays.fill(corners, count, corners.length, -1);
        int raised = 0;
        for (int side = 0; side < sides.size(); side++) {
            if (side != base) {
                raised |= raise(side, corners, count, hasApex);
            }
        }
        return raised == (1 << count) - 1
                && allDiffer(corners)
                && (hasApex
                        || hasSide(
                                corners[count], corners[count + 1], corners[count + 2], count == 3 ? -1 : corners[7]));
    }

    /**
     * Takes the corners above an edge of the base from a side that runs along it. Returns that edge as a bit, 0 if
     * there is none, and -1 if the side disagrees with earlier ones.
     */
    private int raise(int side, int[] corners, int count, boolean hasApex) {
        for (int at = 0; at < sizes[side]; at++) {
            for (int edge = 0; edge < count; edge++) {
                int next = edge + 1 == count ? 0 : edge + 1;
                if (rings[side][at] == corners[edge] && vertex(side, at + 1) == corners[next]) {
                    boolean agrees = sizes[side] == (hasApex ? 3 : 4)
                            && settle(corners, hasApex ? count : count + next, vertex(side, at + 2))
                            && (hasApex || settle(corners, count + edge, vertex(side, at + 3)));
                    return agrees ? 1 << edge : -1;
                }
            }
        }
        return 0;
    }

    private static boolean settle(int[] corners, int corner, int vertex) {
        boolean agrees = corners[corner] < 0 || corners[corner] == vertex;
        corners[corner] = vertex;
        return agrees;
    }

    /** Whether a side runs through these vertices. The last is -1 for a triangle. */
    private boolean hasSide(int first, int second, int third, int last) {
        for (int side = 0; side < sides.size(); side++) {
            int at = find(side, first, second);
            if (at >= 0) {
                return vertex(side, at + 2) == third && (sizes[side] == 3 ? -1 : vertex(side, at + 3)) == last;
            }
        }
        return false;
    }

    private int find(int side, int from, int to) {
        for (int at = 0; at < sizes[side]; at++) {
            if (rings[side][at] == from && vertex(side, at + 1) == to) {
                return at;
            }
        }
        return -1;
    }

    private int vertex(int side, int at) {
        return rings[side][at < sizes[side] ? at : at - sizes[side]];
    }

    private static boolean allDiffer(int[] corners) {
        for (int i = 0; i < corners.length; i++) {
            for (int j = 0; j < i; j++) {
                if (corners[i] == corners[j]) {
                    return false;
                }
            }
        }
        return true;
    }
}
