package org.nacre.mesher.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;

/**
 * Finds what lies across each side of each cell, in time linear in their number.
 *
 * <p>Sides are sorted into buckets by their least vertex. Within a bucket, the two vertices beside that one single out
 * the candidates. The boundary faces follow the sides as entries of their own.
 *
 * <p>Layers take a short cut. A cell is <em>stacked</em> on the one before it if it has the next number at each corner,
 * and that one's top for its base. Where two cells meet, so do those that are stacked on them, so only the feet of the
 * columns need a search.
 */
final class SideMatcher {
    private static final int CELLS_PER_TASK = 16384;
    private static final int BUCKETS_PER_TASK = 4096;

    /** The sides of a prism or a hexahedron: its base, its top, and then those round it. */
    private static final int TOP = 1;

    private final Mesh mesh;
    private final int[] firstSide;
    private final int[] across;
    private final int[] cellOfSide;
    private final boolean[] stacked;
    private final boolean[] matched;

    SideMatcher(Mesh mesh, int[] firstSide) {
        this.mesh = mesh;
        this.firstSide = firstSide;
        across = new int[firstSide[mesh.cellCount()]];
        cellOfSide = new int[across.length];
        stacked = new boolean[mesh.cellCount() + 1];
        matched = new boolean[across.length];
    }

    /** For each side, the cell across it, or the complement of its boundary face. */
    int[] match(Workers.Tasks tasks) {
        forCells(tasks, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                stack(cell);
            }
        });
        if (hasColumns()) {
            search(tasks, true);
            forCells(tasks, (from, to) -> {
                for (int cell = from; cell < to; cell++) {
                    if (isFoot(cell)) {
                        climb(cell);
                    }
                }
            });
        }
        search(tasks, false);
        return across;
    }

    private void forCells(Workers.Tasks tasks, Workers.RangeTask task) {
        tasks.forEach(
                mesh.cellCount() / CELLS_PER_TASK + 1,
                i -> task.run(i * CELLS_PER_TASK, Math.min(mesh.cellCount(), (i + 1) * CELLS_PER_TASK)));
    }

    private void stack(int cell) {
        CellType type = mesh.cellType(cell);
        if (cell == 0 || (type != CellType.PRISM && type != CellType.HEXAHEDRON) || type != mesh.cellType(cell - 1)) {
            return;
        }
        for (int i = 0, size = type.vertexCount() / 2; i < size; i++) {
            int v = mesh.cellVertex(cell, i);
            if (mesh.cellVertex(cell - 1, i) != v - 1
                    || mesh.cellVertex(cell - 1, size + i) != v
                    || mesh.cellVertex(cell, size + i) != v + 1) {
                return;
            }
        }
        stacked[cell] = true;
        settle(firstSide[cell], cell - 1);
        settle(firstSide[cell - 1] + TOP, cell);
    }

    private boolean hasColumns() {
        int cell = 0;
        while (cell < mesh.cellCount() && !stacked[cell]) {
            cell++;
        }
        return stacked[cell];
    }

    private boolean isFoot(int cell) {
        return !stacked[cell] && stacked[cell + 1];
    }

    private void climb(int foot) {
        int sides = firstSide[foot + 1] - firstSide[foot];
        for (int side = firstSide[foot] + TOP + 1; side < firstSide[foot + 1]; side++) {
            int other = across[side];
            for (int up = 1; matched[side] && stacked[foot + up] && stacked[other + up]; up++) {
                settle(side + up * sides, other + up);
            }
        }
    }

    private void settle(int side, int beyond) {
        across[side] = beyond;
        matched[side] = true;
    }

    /**
     * Matches the sides round the feet as far as they meet each other, or else all that are left, with the boundary.
     */
    private void search(Workers.Tasks tasks, boolean feet) {
        BitSet[] sought = new BitSet[mesh.cellCount() / CELLS_PER_TASK + 1];
        forCells(tasks, (from, to) -> sought[from / CELLS_PER_TASK] = findBuckets(from, to, feet));
        int[] ring = new int[mesh.maxFaceSize()];
        int[] ofFaces = new int[feet ? 0 : mesh.faceCount()];
        Arrays.setAll(ofFaces, face -> ring[least(ring, load(across.length + face, ring))]);
        int[] starts = bucketEnds(sought, ofFaces);
        int[] entries = new int[starts[mesh.vertexCount()]];
        // Each bucket is filled from its end.
        for (int face = ofFaces.length - 1; face >= 0; face--) {
            entries[--starts[ofFaces[face]]] = across.length + face;
        }
        for (int task = sought.length - 1; task >= 0; task--) {
            place(sought[task], firstSide[task * CELLS_PER_TASK], starts, entries);
        }
        tasks.forEach(mesh.vertexCount() / BUCKETS_PER_TASK + 1, task -> {
            Bucket bucket = new Bucket();
            for (int v = task * BUCKETS_PER_TASK;
                    v < Math.min(mesh.vertexCount(), (task + 1) * BUCKETS_PER_TASK);
                    v++) {
                if (starts[v] < starts[v + 1] && !bucket.match(entries, starts[v], starts[v + 1]) && !feet) {
                    throw bucket.failure();
                }
            }
        });
    }

    /**
     * The sides that are sought, counted from the first cell's. Until one is matched, {@code across} holds its bucket.
     */
    private BitSet findBuckets(int from, int to, boolean feet) {
        BitSet sought = new BitSet(firstSide[to] - firstSide[from]);
        int[] ring = new int[mesh.maxFaceSize()];
        for (int cell = from; cell < to; cell++) {
            int first = firstSide[cell];
            int end = !feet || isFoot(cell) ? firstSide[cell + 1] : first;
            for (int side = feet ? first + TOP + 1 : first; side < end; side++) {
                if (!matched[side]) {
                    sought.set(side - firstSide[from]);
                    cellOfSide[side] = cell;
                    across[side] = ring[least(ring, mesh.cellFace(cell, side - first, ring))];
                }
            }
        }
        return sought;
    }

    private int[] bucketEnds(BitSet[] sought, int[] ofFaces) {
        int[] ends = new int[mesh.vertexCount() + 1];
        for (int task = 0; task < sought.length; task++) {
            count(sought[task], firstSide[task * CELLS_PER_TASK], ends);
        }
        for (int bucket : ofFaces) {
            ends[bucket]++;
        }
        for (int vertex = 1; vertex < ends.length; vertex++) {
            ends[vertex] += ends[vertex - 1];
        }
        return ends;
    }

    private void count(BitSet sides, int first, int[] counts) {
        for (int i = sides.nextSetBit(0); i >= 0; i = sides.nextSetBit(i + 1)) {
            counts[across[first + i]]++;
        }
    }

    private void place(BitSet sides, int first, int[] ends, int[] entries) {
        for (int i = sides.length() - 1; i >= 0; i = sides.previousSetBit(i - 1)) {
            entries[--ends[across[first + i]]] = first + i;
        }
    }

    /** A boundary face is loaded backwards, as the side of a cell outside would run. */
    private int load(int entry, int[] out) {
        if (entry < across.length) {
            int cell = cellOfSide[entry];
            return mesh.cellFace(cell, entry - firstSide[cell], out);
        }
        int face = entry - across.length;
        int size = mesh.faceSize(face);
        for (int i = 0; i < size; i++) {
            out[i] = mesh.faceVertex(face, size - 1 - i);
        }
        return size;
    }

    private static int least(int[] vertices, int size) {
        // Each vertex is packed with its index, so that no branch has to be predicted.
        long least = Math.min(packed(vertices, 0), Math.min(packed(vertices, 1), packed(vertices, 2)));
        for (int i = 3; i < size; i++) {
            least = Math.min(least, packed(vertices, i));
        }
        return (int) least;
    }

    private static long packed(int[] vertices, int index) {
        return (long) vertices[index] << 32 | index;
    }

    /** Matches one bucket at a time. Each entry takes one before it that fits and is still free. */
    private final class Bucket {
        private final int[] ring = new int[mesh.maxFaceSize()];
        private final int[] otherRing = new int[ring.length];

        /** For each free entry: the vertices before and after the least one, and itself. */
        private long[] neighbours = {};

        private int[] free = {};

        /** The fourth vertex of a quadrilateral, or else minus the size. With it, only polygons need a closer look. */
        private int[] facings = {};

        private int count;

        /** Returns whether every entry found its match. */
        boolean match(int[] entries, int from, int to) {
            int size = to - from;
            count = 0;
            if (size > free.length) {
                neighbours = new long[2 * size];
                free = new int[2 * size];
                facings = new int[2 * size];
            }
            for (int i = from; i < to; i++) {
                offer(entries[i]);
            }
            return count == 0;
        }

        private void offer(int entry) {
            int size = load(entry, ring);
            int at = least(ring, size);
            long before = ring[(at == 0 ? size : at) - 1];
            long after = ring[at + 1 == size ? 0 : at + 1];
            int facing = size == 4 ? ring[at ^ 2] : -size;
            long wanted = after << 32 | before;
            for (int i = 0; i < count; i++) {
                if (neighbours[i] == wanted
                        && facings[i] == facing
                        && free[i] < across.length
                        && (facing >= -3 || isOpposite(size, free[i]))) {
                    join(free[i], entry);
                    count--;
                    neighbours[i] = neighbours[count];
                    facings[i] = facings[count];
                    free[i] = free[count];
                    return;
                }
            }
            neighbours[count] = before << 32 | after;
            facings[count] = facing;
            free[count++] = entry;
        }

        private void join(int side, int entry) {
            if (entry >= across.length) {
                settle(side, ~(entry - across.length));
            } else {
                settle(side, cellOfSide[entry]);
                settle(entry, cellOfSide[side]);
            }
        }

        /** Whether an entry of the same size runs against the one in the ring. */
        private boolean isOpposite(int size, int other) {
            load(other, otherRing);
            int sum = least(ring, size) + least(otherRing, size) + size;
            return IntStream.range(0, size).allMatch(i -> ring[i] == otherRing[(sum - i) % size]);
        }

        /** That of the first entry which is left over. */
        MeshingException failure() {
            int entry = Arrays.stream(free, 0, count).min().orElseThrow();
            load(entry, ring);
            return entry < across.length
                    ? new MeshingException(
                            "A side of a cell meets neither a cell nor an outward boundary face",
                            mesh.point(ring[0]),
                            0,
                            "")
                    : new MeshingException(
                            "A boundary face lies on no cell",
                            mesh.point(ring[0]),
                            mesh.faceCadFace(entry - across.length),
                            "");
        }
    }
}
