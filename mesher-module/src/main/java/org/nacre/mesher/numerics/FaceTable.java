package org.nacre.mesher.numerics;

import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;

/**
 * Every face of a volume mesh once, with the cells on its two sides, as a finite-volume solver sees them.
 *
 * <p>The inner faces come first, ordered by owner and then by neighbour; the owner is the cell with the lower number.
 * The boundary faces follow in the mesh's order. A face's normal points out of its owner.
 */
public final class FaceTable {
    /** The number of cells between two looks at the cancel flag. */
    private static final int BLOCK = 16384;

    private final Mesh mesh;
    private final int innerCount;
    private final int[] owners;
    private final int[] sides;
    private final int[] neighbours;

    /**
     * Matches the sides of the cells with each other and with the boundary faces.
     *
     * @throws MeshingException if a side has no match, or a boundary face lies on no cell or points into it
     */
    public FaceTable(Mesh mesh) {
        this(mesh, () -> {});
    }

    /** The same, but runs {@code checkCancelled} now and then, which may throw to stop the work. */
    public FaceTable(Mesh mesh, Runnable checkCancelled) {
        this.mesh = mesh;
        Neighbours cells = new Neighbours(mesh, (count, task) -> {
            for (int i = 0; i < count; i++) {
                checkCancelled.run();
                task.accept(i);
            }
        });
        innerCount = (cells.sideCount() - mesh.faceCount()) / 2;
        owners = new int[innerCount + mesh.faceCount()];
        sides = new int[owners.length];
        neighbours = new int[innerCount];
        for (int cell = 0, next = 0; cell < mesh.cellCount(); cell++) {
            if (cell % BLOCK == 0) {
                checkCancelled.run();
            }
            next = list(cell, next, cells);
        }
    }

    /** Lists a cell's faces, the inner ones from a number on, and returns the number after those. */
    private int list(int cell, int first, Neighbours cells) {
        int next = first;
        for (int side = 0; side < cells.sideCount(cell); side++) {
            int other = cells.across(cell, side);
            if (other < 0) {
                owners[innerCount + ~other] = cell;
                sides[innerCount + ~other] = side;
            } else if (other > cell) {
                owners[next] = cell;
                insertSorted(first, next++, side, other);
            }
        }
        return next;
    }

    private void insertSorted(int first, int last, int side, int neighbour) {
        int at = last;
        for (; at > first && neighbours[at - 1] > neighbour; at--) {
            neighbours[at] = neighbours[at - 1];
            sides[at] = sides[at - 1];
        }
        neighbours[at] = neighbour;
        sides[at] = side;
    }

    /** The number of faces, inner and boundary. */
    public int count() {
        return owners.length;
    }

    /** The number of inner faces. The mesh's boundary face {@code b} is face {@code innerCount() + b} here. */
    public int innerCount() {
        return innerCount;
    }

    /** The cell that a face's normal points out of. */
    public int owner(int face) {
        return owners[face];
    }

    /** The cell that an inner face's normal points into. */
    public int neighbour(int face) {
        return neighbours[face];
    }

    /** Lists a face's vertices as {@link Mesh#cellFace} does, and returns how many there are. */
    public int vertices(int face, int[] out) {
        return mesh.cellFace(owners[face], sides[face], out);
    }
}
