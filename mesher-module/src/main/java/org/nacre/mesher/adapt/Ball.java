package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The tetrahedra at a vertex, and its neighbours. */
final class Ball {
    private final Complex mesh;

    /** The corners at the vertex. */
    final IntArrayList corners = new IntArrayList();

    final IntArrayList neighbours = new IntArrayList();

    /** For each neighbour, the worst shape round the edge to it. */
    final DoubleArrayList worstAround = new DoubleArrayList();

    /** The worst shape of all. */
    double worst;

    /** For each vertex of the mesh its place among the neighbours, if it is one. */
    private int[] places = {};

    Ball(Complex mesh) {
        this.mesh = mesh;
    }

    void load(int v) {
        if (places.length < mesh.vertices.count()) {
            places = new int[2 * mesh.vertices.count()];
        }
        corners.clear();
        neighbours.clear();
        worstAround.clear();
        worst = 1;
        Simplices tets = mesh.tets;
        for (int corner = tets.first(v); corner != Simplices.NONE; corner = tets.next(corner)) {
            corners.add(corner);
            double shape = tets.shape(corner >> 2);
            worst = shape < worst ? shape : worst;
            for (int i = 1; i < 4; i++) {
                int other = tets.vertex(corner ^ i);
                if (!has(other)) {
                    places[other] = neighbours.size();
                    neighbours.add(other);
                    worstAround.add(shape);
                } else if (shape < worstAround.elements()[places[other]]) {
                    worstAround.elements()[places[other]] = shape;
                }
            }
        }
    }

    boolean has(int v) {
        return places[v] < neighbours.size() && neighbours.elements()[places[v]] == v;
    }
}
