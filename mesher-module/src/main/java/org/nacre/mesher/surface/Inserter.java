package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.nacre.mesher.remesh.Triangulation;

/** Inserts a vertex into a triangulation and restores the Delaunay property round it by swaps (Lawson). */
final class Inserter {
    private final Triangulation mesh;
    private final Vertices vertices;
    private final IntArrayList stack = new IntArrayList();

    /** Decides whether d lies in the circle through a, b and the new vertex v. */
    interface CircleTest {
        boolean isInside(int a, int b, int v, int d);
    }

    Inserter(Triangulation mesh, Vertices vertices) {
        this.mesh = mesh;
        this.vertices = vertices;
    }

    /**
     * Whether the angles opposite an edge add up to more than half a turn, given the squares of its length and of the
     * two other sides of each triangle. A tie, as on a lattice, counts as no.
     */
    static boolean anglesExceedHalfTurn(double edge, double left1, double left2, double right1, double right2) {
        // The cosines add up to less than 0. Their squares, with their signs kept, need no root.
        double left = left1 + left2 - edge;
        double right = right1 + right2 - edge;
        double lefts = left1 * left2;
        double rights = right1 * right2;
        return left * Math.abs(left) * rights + right * Math.abs(right) * lefts < -1e-10 * lefts * rights;
    }

    /** Walks from the triangle of {@code start} to the one that holds v; NONE if the outline is in the way. */
    int locate(int start, int v) {
        int h = start;
        int random = v;
        for (int steps = 0; steps < 16 + 4 * mesh.limit(); steps++) {
            random = random * 1664525 + 1013904223; // a varying first side keeps the walk out of cycles
            int base = h - h % 3;
            int exit = Triangulation.NONE;
            for (int i = 0; i < 3 && (exit == Triangulation.NONE || mesh.twin(exit) == Triangulation.NONE); i++) {
                int side = base + ((random >>> 16) + i) % 3;
                exit = vertices.turn(mesh.tail(side), mesh.head(side), v) < 0 ? side : exit;
            }
            if (exit == Triangulation.NONE) {
                return h;
            }
            h = mesh.twin(exit);
            if (h == Triangulation.NONE) {
                break;
            }
        }
        return Triangulation.NONE;
    }

    /** Inserts v into the triangle that {@link #locate} found, unless it lies on a vertex or on the outline. */
    boolean insert(int found, int v, CircleTest test) {
        int on = Triangulation.NONE;
        for (int h = found - found % 3, end = h + 3; h < end; h++) {
            if (vertices.turn(mesh.tail(h), mesh.head(h), v) == 0) {
                if (on != Triangulation.NONE || mesh.twin(h) == Triangulation.NONE) {
                    return false;
                }
                on = h;
            }
        }
        if (on == Triangulation.NONE) {
            mesh.splitTriangle(found, v);
        } else {
            mesh.splitEdge(on, v);
        }
        swapAround(v, test);
        return true;
    }

    /** Swaps the edges opposite a new vertex. Each swap adds an edge at v, so this ends whatever the test says. */
    void swapAround(int v, CircleTest test) {
        int first = mesh.outgoing(v);
        int around = first;
        do {
            stack.push(Triangulation.next(around));
            around = mesh.rotate(around);
        } while (around != first);
        while (!stack.isEmpty()) {
            int h = stack.popInt();
            int twin = mesh.twin(h);
            if (twin == Triangulation.NONE) {
                continue;
            }
            int a = mesh.tail(h);
            int b = mesh.tail(twin);
            int d = mesh.apex(twin);
            if (test.isInside(a, b, v, d) && vertices.turn(a, d, v) > 0 && vertices.turn(d, b, v) > 0) {
                mesh.swap(h);
                stack.push(Triangulation.previous(h));
                stack.push(Triangulation.next(twin));
            }
        }
    }
}
