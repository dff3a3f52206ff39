package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Replaces tetrahedra by others on the same vertices (section 3.2). An edge is removed by the best triangulation of the
 * ring round it, found by Klincsek's recurrence, and a face by the edge through it.
 *
 * <pre>
 *       a                a          On a sheet the ring is cut at c and d, where the two
 *     / | \            /   \        triangles are. The edge from c to d closes each arc
 *    c  |  d   -->    c-----d       of it, and takes the place of the old one.
 *     \ | /            \   /
 *       b                b
 * </pre>
 */
final class Swap {
    /** The paper's gain of 5% in quality, as a factor on the shape. */
    private static final double GAIN = 1.08;

    /** Better tetrahedra are left alone. */
    private static final double GOOD = 0.7;

    /** A face is swapped only below this, since that seldom gains. */
    private static final double POOR = 0.45;

    /** A sweep makes no edge longer than this, but in place of a longer one. */
    private static final double LONGEST = 1.5;

    /** Larger shells are left alone. */
    private static final int MOST = 9;

    private final Complex mesh;
    private final Vertices vertices;
    private final Placer placer;
    private final Shell shell;
    private final Ball ball;
    private final int[] arc = new int[MOST];
    private final double[] best = new double[MOST * MOST];
    private final int[] apexes = new int[MOST * MOST];

    /** The new tetrahedra: the three vertices between a and b, and the zone, for each two. */
    private final IntArrayList plan = new IntArrayList();

    private int a;
    private int b;
    private double least;
    private double longest;

    Swap(Complex mesh, Placer placer) {
        this.mesh = mesh;
        this.placer = placer;
        vertices = mesh.vertices;
        shell = new Shell(mesh);
        ball = new Ball(mesh);
    }

    /** Swaps wherever it gains. */
    void sweep() {
        for (int v = 0; v < vertices.count(); v++) {
            if (vertices.take(v, Vertices.SWAP)) {
                ball.load(v);
                if (ball.worst < GOOD) {
                    improve(v);
                }
            }
        }
    }

    /** A swap changes the ball, so faces are tried only until the first, and only if no edge went. */
    private void improve(int v) {
        boolean swapped = false;
        for (int i = 0; i < ball.neighbours.size(); i++) {
            int other = ball.neighbours.getInt(i);
            swapped |= ball.worstAround.getDouble(i) < GOOD
                    && (other > v || vertices.isShared(other))
                    && removeEdge(v, other, GAIN, LONGEST);
        }
        for (int i = 0; i < ball.corners.size() && !swapped; i++) {
            int corner = ball.corners.getInt(i);
            swapped = mesh.tets.shape(corner >> 2) < POOR && removeFace(corner, GAIN, LONGEST);
        }
    }

    /**
     * Removes an edge, if the worst shape grows by a factor.
     *
     * @param limit no new edge may be longer than both this and the old one
     */
    boolean removeEdge(int from, int to, double gain, double limit) {
        if (!shell.load(from, to) || shell.dimension() == Vertices.RIDGE || shell.tets.size() >= MOST) {
            return false;
        }
        a = from;
        b = to;
        least = gain * shell.worst;
        longest = Math.max(limit, vertices.length(a, b));
        plan.clear();
        if (shell.triangles.isEmpty() ? !triangulate(0, shell.tets.size()) : !swapOnSheet()) {
            return false;
        }
        for (int i = 0; i < shell.tets.size(); i++) {
            mesh.remove(mesh.tets, shell.tets.getInt(i));
        }
        int[] p = plan.elements();
        for (int i = 0; i < plan.size(); i += 4) {
            mesh.add(mesh.tets, a, p[i], p[i + 1], p[i + 2], p[i + 3]);
            mesh.add(mesh.tets, b, p[i], p[i + 2], p[i + 1], p[i + 3]);
        }
        return true;
    }

    /** Plans the tetrahedra and, if all is well, swaps the two triangles. */
    private boolean swapOnSheet() {
        int first = 0;
        while (!shell.hasTriangle(first)) {
            first++;
        }
        int second = first + 1;
        while (!shell.hasTriangle(second)) {
            second++;
        }
        int c = shell.ring.getInt(first);
        int d = shell.ring.getInt(second);
        int left = mesh.triangles.find(a, b, c, Simplices.NONE);
        int right = mesh.triangles.find(a, b, d, Simplices.NONE);
        boolean allowed = !(vertices.isShared(c) && vertices.isShared(d))
                && vertices.length(c, d) <= longest
                && triangulate(first, second - first + 1)
                && (!shell.isClosed() || triangulate(second, shell.tets.size() - (second - first) + 1))
                && !mesh.tets.hasEdge(vertices.isShared(c) ? d : c, vertices.isShared(c) ? c : d)
                && placer.allowsSwap(left, right, a, b, d);
        if (allowed) {
            mesh.addWith(mesh.triangles, left, b, d);
            mesh.addWith(mesh.triangles, left, a, d);
            mesh.remove(mesh.triangles, left);
            mesh.remove(mesh.triangles, right);
        }
        return allowed;
    }

    /** Adds to the plan the best triangles on some vertices of the ring; false if none are good enough. */
    private boolean triangulate(int start, int size) {
        if (size < 3) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            arc[i] = shell.ring.getInt(shell.isClosed() ? (start + i) % shell.tets.size() : start + i);
        }
        Arrays.fill(best, 0, MOST * size, -1);
        if (!(solve(0, size - 1) > least)) {
            return false;
        }
        collect(0, size - 1, mesh.tets.tag(shell.tets.getInt(start)));
        return true;
    }

    /** The worst shape in the best triangulation of the arc from i to j, or 0 if it is too bad. */
    private double solve(int i, int j) {
        if (best[MOST * i + j] >= 0) {
            return best[MOST * i + j];
        }
        double found = 0;
        for (int k = i + 1; k < j; k++) {
            double bar = Math.max(least, found);
            double worst = vertices.shape(a, arc[i], arc[k], arc[j]);
            worst = worst > bar ? Math.min(worst, vertices.shape(b, arc[i], arc[j], arc[k])) : 0;
            worst = worst > bar ? Math.min(worst, beyond(i, k)) : 0;
            worst = worst > bar ? Math.min(worst, beyond(k, j)) : 0;
            if (worst > bar) {
                found = worst;
                apexes[MOST * i + j] = k;
            }
        }
        best[MOST * i + j] = found;
        return found;
    }

    private double beyond(int i, int j) {
        return j == i + 1 ? 1 : vertices.length(arc[i], arc[j]) > longest ? 0 : solve(i, j);
    }

    private void collect(int i, int j, int zone) {
        if (j > i + 1) {
            int k = apexes[MOST * i + j];
            plan.add(arc[i]);
            plan.add(arc[k]);
            plan.add(arc[j]);
            plan.add(zone);
            collect(i, k, zone);
            collect(k, j, zone);
        }
    }

    /** Replaces the two tetrahedra at the side opposite a corner by three, if the worst shape grows by a factor. */
    boolean removeFace(int corner, double gain, double limit) {
        Simplices tets = mesh.tets;
        int t = corner >> 2;
        int p = tets.vertex(corner);
        int x = tets.opposite(corner, 0);
        int y = tets.opposite(corner, 1);
        int z = tets.opposite(corner, 2);
        int other = tets.find(x, y, z, t);
        int zone = tets.tag(t);
        if (other == Simplices.NONE || tets.tag(other) != zone) {
            return false;
        }
        int q = tets.vertex(other, 0)
                ^ tets.vertex(other, 1)
                ^ tets.vertex(other, 2)
                ^ tets.vertex(other, 3)
                ^ x
                ^ y
                ^ z;
        double bar = gain * Math.min(tets.shape(t), tets.shape(other));
        if (!(vertices.shape(p, q, x, y) > bar && vertices.shape(p, q, y, z) > bar && vertices.shape(p, q, z, x) > bar)
                || vertices.length(p, q) > limit) {
            return false;
        }
        mesh.remove(tets, t);
        mesh.remove(tets, other);
        mesh.add(tets, p, q, x, y, zone);
        mesh.add(tets, p, q, y, z, zone);
        mesh.add(tets, p, q, z, x, zone);
        return true;
    }
}
