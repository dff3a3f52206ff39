package org.nacre.mesher.numerics;

import java.util.function.IntConsumer;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;

/**
 * Every face of a volume mesh once, with the cells on its two sides, as a finite-volume solver sees them.
 *
 * <p>The inner faces come first, ordered by owner and then by neighbour; the owner is the cell with the lower number.
 * The boundary faces follow in the mesh's order. A face's normal points out of its owner.
 */
public final class FaceTable {
    /** The number of cells whose faces one task lists. */
    private static final int BLOCK = 16384;

    private final Mesh mesh;
    private final int innerCount;
    private final int[] owners;
    private final int[] sides;
    private final int[] neighbours;

    /** Runs numbered tasks, in any order or at once. */
    public interface Tasks {
        /** Returns when the tasks from 0 up to {@code count} are done, or throws what one of them threw. */
        void forEach(int count, IntConsumer task);
    }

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
        this(mesh, (count, task) -> {
            for (int i = 0; i < count; i++) {
                checkCancelled.run();
                task.accept(i);
            }
        });
    }

    /** The same table, made in tasks that may run on several threads. */
    public FaceTable(Mesh mesh, Tasks tasks) {
        this.mesh = mesh;
        Neighbours cells = new Neighbours(mesh, tasks);
        innerCount = (cells.sideCount() - mesh.faceCount()) / 2;
        owners = new int[innerCount + mesh.faceCount()];
        sides = new int[owners.length];
        neighbours = new int[innerCount];
        int blocks = mesh.cellCount() / BLOCK + 1;
        int[] owned = new int[blocks];
        tasks.forEach(blocks, block -> owned[block] = countOwned(block, cells));
        for (int block = 1; block < blocks; block++) {
            owned[block] += owned[block - 1];
        }
        tasks.forEach(blocks, block -> list(block, block == 0 ? 0 : owned[block - 1], cells));
    }

    private int countOwned(int block, Neighbours cells) {
        int count = 0;
        for (int cell = block * BLOCK; cell < Math.min(mesh.cellCount(), (block + 1) * BLOCK); cell++) {
            for (int side = 0; side < cells.sideCount(cell); side++) {
                count += (cell - cells.across(cell, side)) >>> 31;
            }
        }
        return count;
    }

    private void list(int block, int firstFace, Neighbours cells) {
        int next = firstFace;
        for (int cell = block * BLOCK; cell < Math.min(mesh.cellCount(), (block + 1) * BLOCK); cell++) {
            int first = next;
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
        }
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
