package org.nacre.mesher.numerics;

import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;

/** What lies across each side of each cell of a volume mesh. */
public final class Neighbours {
    private final int[] firstSide;
    private final int[] across;

    /**
     * Matches the sides of the cells with each other and with the boundary faces.
     *
     * @throws MeshingException if a side has no match, or a boundary face lies on no cell or points into it
     */
    public Neighbours(Mesh mesh, Workers.Tasks tasks) {
        firstSide = new int[mesh.cellCount() + 1];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            firstSide[cell + 1] = firstSide[cell] + mesh.cellFaceCount(cell);
        }
        across = new SideMatcher(mesh, firstSide).match(tasks);
    }

    /** The number of sides of all cells. */
    int sideCount() {
        return across.length;
    }

    /** The number of a cell's sides. */
    public int sideCount(int cell) {
        return firstSide[cell + 1] - firstSide[cell];
    }

    /** The cell across a side, or the complement of the boundary face on it. */
    public int across(int cell, int side) {
        return across[firstSide[cell] + side];
    }
}
