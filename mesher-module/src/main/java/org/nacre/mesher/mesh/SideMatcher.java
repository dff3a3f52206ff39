package org.nacre.mesher.mesh;

import java.util.Arrays;

/**
 * Finds what lies across each side of each cell, in time linear in their number.
 *
 * <p>Sides are sorted into buckets by their least vertex. Within a bucket, the two vertices beside that one single
 * out the candidates.
 */
final class SideMatcher {
    private final Mesh mesh;
    private final int[] firstSide;
    private final int[] across;
    private final int[] ring;
    private final int[] otherRing;

    /** For each side, its cell; boundary faces follow the sides as entries of their own. */
    private final int[] cellOfSide;

    /** For each entry of a bucket, the vertices before and after the least one. */
    private int[] before = {};

    private int[] after = {};
    /** The fourth vertex of a quadrilateral, or else minus the size. With it, only polygons need a closer look. */
    private int[] facing = {};

    SideMatcher(Mesh mesh, int[] firstSide) {
        this.mesh = mesh;
        this.firstSide = firstSide;
        across = new int[firstSide[mesh.cellCount()]];
        cellOfSide = new int[across.length];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Arrays.fill(cellOfSide, firstSide[cell], firstSide[cell + 1], cell);
        }
        ring = new int[mesh.maxFaceSize()];
        otherRing = new int[mesh.maxFaceSize()];
    }

    /** For each side, the cell across it, or the complement of its boundary face. */
    int[] match(Runnable checkCancelled) {
        int total = across.length + mesh.faceCount();
        int[] ends = new int[mesh.vertexCount() + 1];
        for (int entry = 0; entry < total; entry++) {
            nowAndThen(entry, checkCancelled);
            int bucket = ring[least(ring, load(entry, ring))];
            ends[bucket + 1]++;
            if (entry < across.length) {
                across[entry] = bucket; // until the side is matched
            }
        }
        int largest = Arrays.stream(ends).max().orElse(0);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            ends[vertex + 1] += ends[vertex];
        }
        int[] entries = new int[total];
        for (int entry = 0; entry < total; entry++) {
            nowAndThen(entry, checkCancelled);
            entries[ends[entry < across.length ? across[entry] : ring[least(ring, load(entry, ring))]]++] = entry;
        }
        before = new int[largest];
        after = new int[largest];
        facing = new int[largest];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            nowAndThen(vertex, checkCancelled);
            matchBucket(entries, vertex == 0 ? 0 : ends[vertex - 1], ends[vertex]);
        }
        return across;
    }

    private static void nowAndThen(int step, Runnable checkCancelled) {
        if (step % 65536 == 0) {
            checkCancelled.run();
        }
    }

    private void matchBucket(int[] entries, int from, int to) {
        int count = to - from;
        for (int i = 0; i < count; i++) {
            int size = load(entries[from + i], ring);
            int at = least(ring, size);
            before[i] = ring[(at == 0 ? size : at) - 1];
            after[i] = ring[at + 1 == size ? 0 : at + 1];
            facing[i] = size == 4 ? ring[at ^ 2] : -size;
        }
        for (int i = 0; i < count; i++) {
            if (before[i] < 0) {
                continue;
            }
            int entry = entries[from + i];
            int j = i + 1;
            while (j < count
                    && !(before[j] == after[i]
                            && after[j] == before[i]
                            && facing[j] == facing[i]
                            && (facing[i] >= -3 || opposite(entry, entries[from + j])))) {
                j++;
            }
            if (j == count || entry >= across.length) {
                throw unmatched(entry);
            }
            before[j] = -1;
            int other = entries[from + j];
            if (other >= across.length) {
                across[entry] = ~(other - across.length);
            } else {
                across[entry] = cellOfSide[other];
                across[other] = cellOfSide[entry];
            }
        }
    }

    private boolean opposite(int entry, int other) {
        int size = load(entry, ring);
        if (load(other, otherRing) != size) {
            return false;
        }
        int sum = least(ring, size) + least(otherRing, size) + size;
        for (int i = 0; i < size; i++) {
            if (ring[i] != otherRing[(sum - i) % size]) {
                return false;
            }
        }
        return true;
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
        int at = 0;
        for (int i = 1; i < size; i++) {
            if (vertices[i] < vertices[at]) {
                at = i;
            }
        }
        return at;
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
