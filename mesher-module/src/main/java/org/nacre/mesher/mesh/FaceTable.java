package org.nacre.mesher.mesh;

/**
 * Every face of a volume mesh once, with the cells on its two sides, as a finite-volume solver sees them.
 *
 * <p>The inner faces come first, ordered by owner and then by neighbour; the owner is the cell with the lower number.
 * The boundary faces follow in the mesh's order. A face's normal points out of its owner.
 */
public final class FaceTable {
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
        int[] firstSide = new int[mesh.cellCount() + 1];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            firstSide[cell + 1] = firstSide[cell] + mesh.cellFaceCount(cell);
        }
        int[] across = new SideMatcher(mesh, firstSide).match(checkCancelled);
        innerCount = (across.length - mesh.faceCount()) / 2;
        owners = new int[innerCount + mesh.faceCount()];
        sides = new int[owners.length];
        neighbours = new int[innerCount];
        int next = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int first = next;
            for (int side = 0; side < firstSide[cell + 1] - firstSide[cell]; side++) {
                int other = across[firstSide[cell] + side];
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
