package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** What lies round an edge from a to b. */
final class Shell {
    private final Complex mesh;

    /** The tetrahedra in order. The i-th is (a, b, ring i, ring i + 1). */
    final IntArrayList tets = new IntArrayList();

    /** The other vertices. In a closed shell the first is also the last. */
    final IntArrayList ring = new IntArrayList();

    final IntArrayList triangles = new IntArrayList();
    final IntArrayList segments = new IntArrayList();

    /** The worst shape. */
    double worst;

    private final IntArrayList found = new IntArrayList();
    private final IntArrayList tails = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();

    Shell(Complex mesh) {
        this.mesh = mesh;
    }

    /** Turns to an edge; false if it does not exist, or must stay. */
    boolean load(int a, int b) {
        if (mesh.vertices.isShared(a) && mesh.vertices.isShared(b)) {
            return false;
        }
        gather(a, b);
        if (found.isEmpty()) {
            return false;
        }
        mesh.triangles.around(a, b, triangles);
        mesh.segments.around(a, b, segments);
        int start = 0;
        boolean inner = mesh.vertices.dimension(a) == Vertices.INNER || mesh.vertices.dimension(b) == Vertices.INNER;
        while (!inner && start < found.size() - 1 && heads.contains(tails.getInt(start))) {
            start++;
        }
        tets.clear();
        ring.clear();
        ring.add(tails.getInt(start));
        for (int at = start;
                at >= 0 && tets.size() < found.size() && (at != start || tets.isEmpty());
                at = tails.indexOf(heads.getInt(at))) {
            tets.add(found.getInt(at));
            ring.add(heads.getInt(at));
        }
        return tets.size() == found.size() && (isClosed() || (hasTriangle(0) && hasTriangle(tets.size())));
    }

    private void gather(int a, int b) {
        Simplices all = mesh.tets;
        found.clear();
        tails.clear();
        heads.clear();
        worst = 1;
        for (int corner = all.first(a); corner != Simplices.NONE; corner = all.next(corner)) {
            if (all.has(corner >> 2, b)) {
                int i = all.opposite(corner, 0) == b ? 0 : all.opposite(corner, 1) == b ? 1 : 2;
                found.add(corner >> 2);
                tails.add(all.opposite(corner, (i + 1) % 3));
                heads.add(all.opposite(corner, (i + 2) % 3));
                worst = Math.min(worst, all.shape(corner >> 2));
            }
        }
    }

    boolean isClosed() {
        return ring.getInt(0) == ring.getInt(tets.size());
    }

    /** Whether a triangle joins the edge to the vertex at a place of the ring. */
    boolean hasTriangle(int place) {
        for (int i = 0; i < triangles.size(); i++) {
            if (mesh.triangles.has(triangles.getInt(i), ring.getInt(place))) {
                return true;
            }
        }
        return false;
    }

    /** The dimension of what the edge lies in. */
    int dimension() {
        return !segments.isEmpty() ? Vertices.RIDGE : triangles.isEmpty() ? Vertices.INNER : Vertices.FACE;
    }
}
