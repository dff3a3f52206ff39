package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.nacre.mesher.numerics.Pairs;

/**
 * Mends the worst tetrahedra, where no single step gains. It forces a split, a collapse or a swap, improves what that
 * leaves, and takes it all back unless the worst cell has become better (after Klingner and Shewchuk, "Aggressive
 * tetrahedral mesh improvement", 2007). This goes beyond the paper.
 */
final class Repair {
    private static final double GAIN = 1.02;
    private static final double LONGEST = 1.75;
    private static final Guard FORCED = new Guard(0.2, 1, 0.25, LONGEST);
    private static final Guard RECKLESS = new Guard(0, 1, 0, LONGEST);

    /** The share of the worst shape that must be left when an edge that is far too long goes. */
    private static final double SACRIFICE = 0.3;

    private static final int STEPS = 8;

    /** Doing nothing first, then the swaps of six edges, their collapses both ways, and their splits. */
    private static final int OPENINGS = 25;

    private static final int[] EDGES = {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3};

    private final Complex mesh;
    private final Shell shell;
    private final Split split;
    private final Collapse collapse;
    private final Swap swap;
    private final Smooth smooth;
    private final int[] corners = new int[4];

    Repair(Complex mesh, Split split, Collapse collapse, Swap swap, Smooth smooth) {
        this.mesh = mesh;
        this.split = split;
        shell = new Shell(mesh);
        this.collapse = collapse;
        this.swap = swap;
        this.smooth = smooth;
    }

    /** Tries to get rid of the edges that are still far too long, up to some number of them. Returns how many went. */
    int shorten(int budget) {
        Edges edges = Edges.longer(mesh, Vertices.SHORTEN, Split.FAR_TOO_LONG);
        int done = 0;
        for (int left = budget; left > 0 && edges.next(); left--) {
            if (shell.load(edges.a, edges.b) && mesh.vertices.length(edges.a, edges.b) > Split.FAR_TOO_LONG) {
                done += shorten(edges.a, edges.b, SACRIFICE * shell.worst) ? 1 : 0;
            }
        }
        return done;
    }

    /** Splits the edge, swaps it, or merges one of its ends into a vertex round it. */
    private boolean shorten(int a, int b, double bar) {
        double length = mesh.vertices.length(a, b);
        for (int opening = -2; opening < 2 * shell.tets.size(); opening++) {
            mesh.begin();
            boolean opened = switch (opening) {
                case -2 -> swap.removeEdge(a, b, FORCED.tolerance(), LONGEST);
                case -1 -> split.apply(a, b, RECKLESS);
                default -> collapse.apply(opening % 2 == 0 ? a : b, shell.ring.getInt(opening / 2), FORCED);
            };
            if (opened && improve(bar) && hasNoNewEdgeOf(length)) {
                mesh.keep();
                return true;
            }
            mesh.undo();
        }
        return false;
    }

    private boolean hasNoNewEdgeOf(double length) {
        for (int i = 0; i < mesh.changed.size(); i++) {
            int t = mesh.changed.getInt(i);
            for (int e = 0; e < EDGES.length && mesh.tets.isAlive(t); e += 2) {
                if (mesh.vertices.length(mesh.tets.vertex(t, EDGES[e]), mesh.tets.vertex(t, EDGES[e + 1])) >= length) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Tries the tetrahedra below a shape, the worst first, up to some number of them. Returns how many it mended. */
    int sweep(double target, int budget) {
        LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
        for (int t = 0; t < mesh.tets.limit(); t++) {
            offer(queue, t, target);
        }
        int done = 0;
        for (int left = budget; left > 0 && !queue.isEmpty(); ) {
            long key = queue.dequeueLong();
            int t = Pairs.second(key);
            if (mesh.tets.isAlive(t) && key == key(t) && !isHopeless(t)) {
                left--;
                if (mend(t)) {
                    done++;
                    for (int i = 0; i < mesh.changed.size(); i++) {
                        offer(queue, mesh.changed.getInt(i), target);
                    }
                }
            }
        }
        return done;
    }

    private void offer(LongHeapPriorityQueue queue, int t, double target) {
        if (mesh.tets.isAlive(t) && mesh.tets.shape(t) < target) {
            queue.enqueue(key(t));
        }
    }

    private long key(int t) {
        return Pairs.ranked(1 / mesh.tets.shape(t), t);
    }

    private boolean isHopeless(int t) {
        boolean all = true;
        for (int i = 0; i < 4; i++) {
            int v = mesh.tets.vertex(t, i);
            if (mesh.vertices.isShared(v)) {
                return true;
            }
            all &= mesh.vertices.is(v, Vertices.HOPELESS);
        }
        return all;
    }

    private boolean mend(int t) {
        double bar = GAIN * mesh.tets.shape(t);
        Arrays.setAll(corners, i -> mesh.tets.vertex(t, i));
        for (int opening = 0; opening < OPENINGS; opening++) {
            mesh.begin();
            if (open(t, opening) && improve(bar)) {
                mesh.keep();
                return true;
            }
            mesh.undo();
        }
        for (int v : corners) {
            mesh.vertices.mark(v, Vertices.HOPELESS);
        }
        return false;
    }

    private boolean open(int t, int opening) {
        if (opening == 0) {
            return mesh.changed.add(t);
        }
        int a = corners[EDGES[2 * ((opening - 1) % 6)]];
        int b = corners[EDGES[2 * ((opening - 1) % 6) + 1]];
        return switch ((opening - 1) / 6) {
            case 0 -> swap.removeEdge(a, b, FORCED.tolerance(), LONGEST);
            case 1 -> collapse.apply(a, b, FORCED);
            case 2 -> collapse.apply(b, a, FORCED);
            default -> mesh.vertices.length(a, b) > 0.9 && split.apply(a, b, FORCED);
        };
    }

    /** Works on the worst of the changed tetrahedra; true once all exceed a shape. */
    private boolean improve(double bar) {
        for (int step = 0; ; step++) {
            int worst = Simplices.NONE;
            double least = bar;
            for (int i = 0; i < mesh.changed.size(); i++) {
                int t = mesh.changed.getInt(i);
                if (mesh.tets.isAlive(t) && mesh.tets.shape(t) < least) {
                    least = mesh.tets.shape(t);
                    worst = t;
                }
            }
            if (worst == Simplices.NONE || step == STEPS) {
                return worst == Simplices.NONE;
            }
            boolean moved = lift(worst);
            if (!swapAway(worst) && !moved) {
                return false;
            }
        }
    }

    private boolean lift(int t) {
        boolean moved = false;
        for (int i = 0; i < 4; i++) {
            moved |= smooth.lift(mesh.tets.vertex(t, i));
        }
        return moved;
    }

    private boolean swapAway(int t) {
        for (int i = 0; i < EDGES.length; i += 2) {
            if (swap.removeEdge(mesh.tets.vertex(t, EDGES[i]), mesh.tets.vertex(t, EDGES[i + 1]), GAIN, LONGEST)) {
                return true;
            }
        }
        for (int corner = 4 * t; corner < 4 * t + 4; corner++) {
            if (swap.removeFace(corner, GAIN, LONGEST)) {
                return true;
            }
        }
        return false;
    }
}
