package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.nacre.mesher.metric.Measures;

/**
 * Removes a vertex by merging it into a neighbour (section 3.1). A vertex of a sheet goes only along the sheet, and one
 * of a ridge only along the ridge.
 */
final class Collapse {
    private final Complex mesh;
    private final Vertices vertices;
    private final Placer placer;
    private final Ball ball;
    private final Shell shell;
    private final IntArrayList members = new IntArrayList();

    Collapse(Complex mesh, Placer placer) {
        this.mesh = mesh;
        this.placer = placer;
        vertices = mesh.vertices;
        ball = new Ball(mesh);
        shell = new Shell(mesh);
    }

    /** Collapses the edges that are too short, the shortest first and each towards its better end; returns how many. */
    int sweep(Guard guard) {
        Edges edges = Edges.shorter(mesh, Vertices.COLLAPSE, Measures.SHORT);
        int done = 0;
        while (edges.next()) {
            if (mesh.tets.first(edges.a) != Simplices.NONE && mesh.tets.first(edges.b) != Simplices.NONE) {
                double forwards = judge(edges.a, edges.b, guard, 0);
                if (judge(edges.b, edges.a, guard, forwards) > 0) {
                    merge(edges.b, edges.a);
                    done++;
                } else if (forwards > 0) {
                    merge(edges.a, edges.b);
                    done++;
                }
            }
        }
        return done;
    }

    /** Merges a into b, if it may. */
    boolean apply(int a, int b, Guard guard) {
        boolean allowed = judge(a, b, guard, 0) > 0;
        if (allowed) {
            merge(a, b);
        }
        return allowed;
    }

    /** The worst shape after merging a into b, or 0 if that is forbidden or no better than a rival. */
    private double judge(int a, int b, Guard guard, double rival) {
        int dimension = vertices.dimension(a);
        if (!vertices.isFree(a) || (dimension != Vertices.INNER && !mesh.all[dimension - 1].hasEdge(a, b))) {
            return 0;
        }
        ball.load(a);
        if (!ball.has(b) || stretches(a, b, guard.longest())) {
            return 0;
        }
        double least = Math.max(rival, guard.least(ball.worst));
        double worst = 1;
        for (int i = 0; i < ball.corners.size() && worst > least; i++) {
            int t = ball.corners.getInt(i) >> 2;
            worst = mesh.tets.has(t, b) ? worst : Math.min(worst, mesh.shapeWith(t, a, b));
        }
        return worst > least && (dimension == Vertices.INNER || (keepsTopology(a, b) && placer.allowsMerge(a, b)))
                ? worst
                : 0;
    }

    /** Whether a new edge would be too long, and longer than any that the vertex has now. */
    private boolean stretches(int a, int b, double longest) {
        double after = 0;
        for (int i = 0; i < ball.neighbours.size(); i++) {
            int other = ball.neighbours.getInt(i);
            double length = other == b ? 0 : vertices.length(b, other);
            after = length > longest && length > after && !mesh.tets.hasEdge(b, other) ? length : after;
        }
        for (int i = 0; after > 0 && i < ball.neighbours.size(); i++) {
            after = vertices.length(a, ball.neighbours.getInt(i)) >= after ? 0 : after;
        }
        return after > 0;
    }

    /** No edge or face may come to exist twice (Figure 9). Inside, positive volumes see to that. */
    private boolean keepsTopology(int a, int b) {
        if (!shell.load(a, b)) {
            return false;
        }
        for (int i = 0; i < ball.neighbours.size(); i++) {
            int other = ball.neighbours.getInt(i);
            int place = shell.ring.indexOf(other);
            if (other == b || (place >= 0 && shell.hasTriangle(place))) {
                continue;
            }
            boolean unknown = vertices.isShared(b) && vertices.isShared(other);
            if (unknown
                    || (place < 0
                            ? mesh.tets.hasEdge(b, other)
                            : mesh.triangles.hasEdge(a, other)
                                    && vertices.dimension(other) != Vertices.INNER
                                    && mesh.triangles.hasEdge(b, other))) {
                return false;
            }
        }
        for (int i = 0; i < shell.tets.size(); i++) {
            if (mesh.triangles.find(a, shell.ring.getInt(i), shell.ring.getInt(i + 1), Simplices.NONE)
                    != Simplices.NONE) {
                return false;
            }
        }
        for (int i = 0; i < shell.ring.size(); i++) {
            int other = shell.ring.getInt(i);
            if (mesh.segments.hasEdge(a, other) && (vertices.isShared(b) || mesh.segments.hasEdge(b, other))) {
                return false;
            }
        }
        return true;
    }

    private void merge(int a, int b) {
        for (Simplices set : mesh.all) {
            set.around(a, a, members);
            for (int i = 0; i < members.size(); i++) {
                int s = members.getInt(i);
                if (!set.has(s, b)) {
                    mesh.addWith(set, s, a, b);
                }
                mesh.remove(set, s);
            }
        }
    }
}
