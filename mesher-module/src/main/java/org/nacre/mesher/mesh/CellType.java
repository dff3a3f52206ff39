package org.nacre.mesher.mesh;

/**
 * The shapes of cells.
 *
 * <p>A standard cell lists its base first, anticlockwise as seen from inside the cell, then the apex, or the vertices
 * above those of the base in the same order.
 */
public enum CellType {
    /** Four vertices. */
    TETRAHEDRON(4),
    /** Five vertices, on a quadrilateral base. */
    PYRAMID(5),
    /** Six vertices, on a triangular base. */
    PRISM(6),
    /** Eight vertices. */
    HEXAHEDRON(8),
    /** Any closed set of faces. */
    POLYHEDRON(0);

    /** For each type, its faces, anticlockwise as seen from outside. The base comes first. */
    private static final int[][][] FACES = {
        {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}},
        {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}},
        {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}},
        {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}},
        {}
    };

    private final int vertexCount;

    CellType(int vertexCount) {
        this.vertexCount = vertexCount;
    }

    /** The number of vertices; 0 for a polyhedron, which is given by its faces. */
    public int vertexCount() {
        return vertexCount;
    }

    @SuppressWarnings("EnumOrdinal") // the table is private to this enum
    int[][] faces() {
        return FACES[ordinal()];
    }
}
