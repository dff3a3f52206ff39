package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/**
 * Finds the sides of cells that meet no other cell, and the faces of a list that lie on them.
 *
 * <p>Two entries, sides or faces, match if they have the same vertices in any order, so an inverted cell still meets
 * its neighbours. Entries are sorted into buckets by their least vertex, and within a bucket by a hash.
 */
final class OpenSides {
    /** For a face that lies between cells, or repeats an earlier one. */
    static final int SURPLUS = -1;

    /** For a face that lies on no cell. */
    static final int LOOSE = -2;

    private final Mesh mesh;
    private final Polygons faces;
    private final int[] firstSide;
    private final int[] cellOfSide;
    private final int[] sideOfFace;
    private final BitSet unlisted = new BitSet();
    private final BitSet settled = new BitSet();
    private final IntArrayList matches = new IntArrayList();
    private final int[] ring;
    private final int[] otherRing;

    OpenSides(Mesh mesh, Polygons faces) {
        this.mesh = mesh;
        this.faces = faces;
        firstSide = new int[mesh.cellCount() + 1];
        Arrays.setAll(firstSide, cell -> cell == 0 ? 0 : firstSide[cell - 1] + mesh.cellFaceCount(cell - 1));
        cellOfSide = new int[firstSide[mesh.cellCount()]];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Arrays.fill(cellOfSide, firstSide[cell], firstSide[cell + 1], cell);
        }
        sideOfFace = new int[faces.count()];
        Arrays.fill(sideOfFace, SURPLUS);
        ring = new int[Math.max(mesh.maxFaceSize(), faces.maxSize())];
        otherRing = new int[ring.length];

        IntArrayList entries = entriesToMatch();
        Groups buckets = new Groups(mesh.vertexCount(), entries.size(), i -> leastVertex(entries.getInt(i)));
        long[] keys = new long[0];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            int count = buckets.size(vertex);
            keys = LongArrays.grow(keys, count);
            for (int i = 0; i < count; i++) {
                int entry = entries.getInt(buckets.member(vertex, i));
                keys[i] = ((long) hash(entry) << 32) | entry;
            }
            Arrays.sort(keys, 0, count);
            matchBucket(keys, count);
        }
    }

    /**
     * Leaves out the buckets whose sides all come in pairs, as those inside a mesh do. In such a bucket their 64-bit
     * hashes cancel.
     */
    private IntArrayList entriesToMatch() {
        long[] sums = new long[mesh.vertexCount()];
        int[] buckets = new int[cellOfSide.length + faces.count()];
        BitSet withFaces = new BitSet();
        for (int entry = 0; entry < buckets.length; entry++) {
            int least = Integer.MAX_VALUE;
            long sum = 0;
            for (int i = load(entry, ring) - 1; i >= 0; i--) {
                least = Math.min(least, ring[i]);
                sum += HashCommon.murmurHash3(ring[i] + 1L);
            }
            buckets[entry] = least;
            sums[least] ^= HashCommon.mix(sum);
            if (entry >= cellOfSide.length) {
                withFaces.set(least);
            }
        }
        IntArrayList entries = new IntArrayList();
        for (int entry = 0; entry < buckets.length; entry++) {
            if (sums[buckets[entry]] != 0 || withFaces.get(buckets[entry])) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** The open side that a face lies on, or {@link #SURPLUS} or {@link #LOOSE}. */
    int sideOf(int face) {
        return sideOfFace[face];
    }

    /** The open sides that no face lies on. */
    int[] unlisted() {
        return unlisted.stream().toArray();
    }

    /** The vertices of a side, as its cell has them. */
    int[] vertices(int side) {
        return Arrays.copyOf(ring, load(side, ring));
    }

    private void matchBucket(long[] keys, int count) {
        for (int i = 0; i < count; i++) {
            int entry = (int) keys[i];
            if (settled.get(entry)) {
                continue;
            }
            matches.clear();
            for (int j = i + 1; j < count && keys[j] >> 32 == keys[i] >> 32; j++) {
                int other = (int) keys[j];
                if (Arrays.equals(ring, 0, loadSet(entry, ring), otherRing, 0, loadSet(other, otherRing))) {
                    matches.add(other);
                    settled.set(other);
                }
            }
            // Matches ascend, so sides come before faces.
            if (entry >= cellOfSide.length) {
                sideOfFace[entry - cellOfSide.length] = LOOSE;
            } else if (matches.isEmpty()) {
                unlisted.set(entry);
            } else if (matches.getInt(0) >= cellOfSide.length) {
                sideOfFace[matches.getInt(0) - cellOfSide.length] = entry;
            }
        }
    }

    private int leastVertex(int entry) {
        int least = Integer.MAX_VALUE;
        for (int i = load(entry, ring) - 1; i >= 0; i--) {
            least = Math.min(least, ring[i]);
        }
        return least;
    }

    private int hash(int entry) {
        int hash = 0;
        for (int i = loadSet(entry, ring) - 1; i >= 0; i--) {
            hash = HashCommon.mix(hash + ring[i]);
        }
        return hash;
    }

    /** Each vertex once and in ascending order, so that the side of a collapsed cell matches a triangle. */
    private int loadSet(int entry, int[] out) {
        int size = load(entry, out);
        Arrays.sort(out, 0, size);
        int kept = 1;
        for (int i = 1; i < size; i++) {
            if (out[i] != out[kept - 1]) {
                out[kept++] = out[i];
            }
        }
        return kept;
    }

    private int load(int entry, int[] out) {
        return entry < cellOfSide.length
                ? mesh.cellFace(cellOfSide[entry], entry - firstSide[cellOfSide[entry]], out)
                : faces.load(entry - cellOfSide.length, out);
    }
}
