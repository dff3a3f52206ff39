package org.nacre.mesher.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;

/**
 * Finds what lies across each side of each cell, in time linear in their number.
 *
 * <p>Sides are sorted into buckets by their least vertex. Within a bucket, the two vertices beside that one single out
 * the candidates. The boundary faces follow the sides as entries of their own.
 */
final class SideMatcher {
    private static final int CELLS_PER_TASK = 16384;
    private static final int BUCKETS_PER_TASK = 4096;

    private final Mesh mesh;
    private final int[] firstSide;
    private final int[] across;
    private final int[] cellOfSide;

    SideMatcher(Mesh mesh, int[] firstSide) {
        this.mesh = mesh;
        this.firstSide = firstSide;
        across = new int[firstSide[mesh.cellCount()]];
        cellOfSide = new int[across.length];
    }

    /** For each side, the cell across it, or the complement of its boundary face. */
    int[] match(FaceTable.Tasks tasks) {
        tasks.forEach(mesh.cellCount() / CELLS_PER_TASK + 1, task -> findBuckets(task * CELLS_PER_TASK));
        int[] ring = new int[mesh.maxFaceSize()];
        int[] ofFaces = new int[mesh.faceCount()];
        Arrays.setAll(ofFaces, face -> ring[least(ring, load(across.length + face, ring))]);
        int[] starts = new int[mesh.vertexCount() + 1];
        count(across, starts);
        count(ofFaces, starts);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        int[] entries = new int[across.length + ofFaces.length];
        place(ofFaces, across.length, starts, entries);
        place(across, 0, starts, entries);
        tasks.forEach(mesh.vertexCount() / BUCKETS_PER_TASK + 1, task -> {
            Bucket bucket = new Bucket();
            for (int v = task * BUCKETS_PER_TASK;
                    v < Math.min(mesh.vertexCount(), (task + 1) * BUCKETS_PER_TASK);
                    v++) {
                bucket.match(entries, starts[v], starts[v + 1] - starts[v]);
            }
        });
        return across;
    }

    /** Until a side is matched, {@code across} holds its bucket. */
    private void findBuckets(int firstCell) {
        int[] ring = new int[mesh.maxFaceSize()];
        for (int cell = firstCell; cell < Math.min(mesh.cellCount(), firstCell + CELLS_PER_TASK); cell++) {
            for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
                cellOfSide[side] = cell;
                across[side] = ring[least(ring, mesh.cellFace(cell, side - firstSide[cell], ring))];
            }
        }
    }

    private static void count(int[] buckets, int[] counts) {
        for (int bucket : buckets) {
            counts[bucket]++;
        }
    }

    /** Fills each bucket from its end. */
    private static void place(int[] buckets, int firstEntry, int[] ends, int[] entries) {
        for (int i = buckets.length - 1; i >= 0; i--) {
            entries[--ends[buckets[i]]] = firstEntry + i;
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

        void match(int[] entries, int from, int size) {
            if (size > free.length) {
                neighbours = new long[2 * size];
                free = new int[2 * size];
                facings = new int[2 * size];
            }
            for (int i = from; i < from + size; i++) {
                offer(entries[i]);
            }
            if (count > 0) {
                throw unmatched(Arrays.stream(free, 0, count).min().orElseThrow());
            }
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
                across[side] = ~(entry - across.length);
            } else {
                across[side] = cellOfSide[entry];
                across[entry] = cellOfSide[side];
            }
        }

        /** Whether an entry of the same size runs against the one in the ring. */
        private boolean isOpposite(int size, int other) {
            load(other, otherRing);
            int sum = least(ring, size) + least(otherRing, size) + size;
            return IntStream.range(0, size).allMatch(i -> ring[i] == otherRing[(sum - i) % size]);
        }

        private MeshingException unmatched(int entry) {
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
