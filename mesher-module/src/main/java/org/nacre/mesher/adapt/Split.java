package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.nacre.mesher.metric.Measures;

/** Puts a vertex on an edge, and cuts in two each tetrahedron, triangle and segment that has the edge (section 3.1). */
final class Split {
    /** An edge longer than this is split even if that costs quality, and however short the new ones are. */
    static final double FAR_TOO_LONG = 1.8;

    /** The share of the worst shape that such a split must leave. */
    private static final double URGENT = 0.25;

    private final Complex mesh;
    private final Vertices vertices;
    private final Placer placer;
    private final Shell shell;
    private final Cavity cavity;
    private final IntArrayList members = new IntArrayList();

    Split(Complex mesh, Placer placer) {
        this.mesh = mesh;
        this.placer = placer;
        vertices = mesh.vertices;
        shell = new Shell(mesh);
        cavity = new Cavity(mesh);
    }

    /** Splits the edges that are too long, the longest first, and returns how many. */
    int sweep(Guard guard) {
        Edges edges = Edges.longer(mesh, Vertices.SPLIT, Measures.LONG);
        int done = 0;
        while (edges.next()) {
            done += apply(edges.a, edges.b, guard) ? 1 : 0;
        }
        return done;
    }

    /** Splits an edge if it may. The new vertex is the last. */
    boolean apply(int a, int b, Guard guard) {
        if (!shell.load(a, b)) {
            return false;
        }
        // An edge of length 3 is cut into 1 and 2, since halving would end at four edges of 0.75.
        double length = vertices.length(a, b);
        double parts = Math.max(2, Math.rint(length));
        double share =
                Measures.position(vertices.lengthAt(a, b), vertices.lengthAt(b, a), Math.floor(parts / 2) / parts);
        int p = vertices.add(shell.dimension(), vertices.home(share < 0.5 ? a : b), Simplices.NONE);
        placer.placeOnEdge(p, vertices.point(a).plus(share, vertices.point(b).minus(vertices.point(a))), shell);
        boolean urgent = length > FAR_TOO_LONG;
        boolean fits = (urgent || hasRoom(p, guard.shortest(), Math.max(length, guard.longest())))
                && placer.allowsSplit(shell, a, b, p);
        double least = Math.min(guard.least(shell.worst), urgent ? URGENT * shell.worst : 1);
        if (fits && keepsShape(a, b, p, least)) {
            cut(mesh.tets, a, b, p);
        } else if (fits && placer.isCurved(shell.triangles) && cavity.open(shell, a, b, p, least)) {
            cavity.fill(p);
        } else {

            vertices.truncate(p);
            return false;
        }
        cut(mesh.triangles, a, b, p);
        cut(mesh.segments, a, b, p);
        return true;
    }

    private boolean hasRoom(int p, double shortest, double longest) {
        for (int i = 0; i < shell.ring.size(); i++) {
            double length = vertices.length(p, shell.ring.getInt(i));
            if (length < shortest || length > longest) {
                return false;
            }
        }
        return true;
    }

    private boolean keepsShape(int a, int b, int p, double least) {
        for (int i = 0; i < shell.tets.size(); i++) {
            int t = shell.tets.getInt(i);
            if (!(mesh.shapeWith(t, a, p) > least && mesh.shapeWith(t, b, p) > least)) {
                return false;
            }
        }
        return true;
    }

    private void cut(Simplices set, int a, int b, int p) {
        set.around(a, b, members);
        for (int i = 0; i < members.size(); i++) {
            int s = members.getInt(i);
            mesh.addWith(set, s, a, p);
            mesh.addWith(set, s, b, p);
            mesh.remove(set, s);
        }
    }
}
