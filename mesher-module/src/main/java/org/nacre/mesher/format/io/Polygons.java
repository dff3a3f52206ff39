package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A growing list of faces, each a ring of vertices, in flat arrays. */
public final class Polygons {
    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList vertices = new IntArrayList();
    private int maxSize;

    /** Starts with none. */
    public Polygons() {}

    /** Adds a face whose vertices are a stretch of an array. */
    public void add(int[] ring, int from, int size) {
        vertices.addElements(vertices.size(), ring, from, size);
        starts.add(vertices.size());
        maxSize = Math.max(maxSize, size);
    }

    /** The number of faces. */
    public int count() {
        return starts.size() - 1;
    }

    /** The number of vertices of a face. */
    public int size(int face) {
        return starts.getInt(face + 1) - starts.getInt(face);
    }

    /** One vertex of a face. */
    public int vertex(int face, int corner) {
        return vertices.getInt(starts.getInt(face) + corner);
    }

    /** The greatest size. */
    public int maxSize() {
        return maxSize;
    }

    /** Lists a face's vertices, and returns how many there are. */
    public int load(int face, int[] out) {
        vertices.getElements(starts.getInt(face), out, 0, size(face));
        return size(face);
    }

    /** A face's vertices in a new array. */
    public int[] get(int face) {
        int[] ring = new int[size(face)];
        load(face, ring);
        return ring;
    }
}
