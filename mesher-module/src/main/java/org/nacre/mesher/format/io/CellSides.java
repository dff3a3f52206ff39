package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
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

    public CellSides(Polygons faces) {
        this.faces = faces;
        Arrays.setAll(cornerArrays, int[]::new);
    }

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
        int size = faces.load(face < 0 ? ~face : face, out);
        if (face < 0) {
            IntArrays.reverse(out, 0, size);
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
            corners[i] = rings[base][(count - i) % count];
        }
        for (int i = 0; i < (hasApex ? 1 : count); i++) {
            corners[count + i] = before(corners[i], corners[(i + 1) % count]);
        }
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            int above = corners[hasApex ? count : count + i];
            boolean joined = hasApex
                    ? hasSide(corners[i], corners[next], above, -1)
                    : hasSide(corners[i], corners[next], corners[count + next], above);
            if (!joined) {
                return false;
            }
        }
        return allDiffer(corners)
                && (hasApex
                        || hasSide(
                                corners[count], corners[count + 1], corners[count + 2], count == 3 ? -1 : corners[7]));
    }

    /** The vertex before an edge in the side that runs along it, or -1. */
    private int before(int from, int to) {
        for (int side = 0; side < sides.size(); side++) {
            int at = find(side, from, to);
            if (at >= 0) {
                return vertex(side, at + sizes[side] - 1);
            }
        }
        return -1;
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
