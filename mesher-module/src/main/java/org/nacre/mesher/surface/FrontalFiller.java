package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;

/**
 * Places a face's interior points close to where they will end, so that little is left to remesh.
 *
 * <p>EQSM (section 4.4) starts from the points of the support surface's own grid, which NURBS from other systems do
 * not offer. We advance a front through the Delaunay triangulation instead (Rebay, J. Comput. Phys. 106, 1993): a
 * triangle that is too large and borders the outline or a finished one gets the point that makes a good triangle on
 * that side.
 */
final class FrontalFiller {
    /** A triangle is finished when its circumradius is under this many sizes. An equilateral one has 0.58. */
    private static final double FINISHED = 0.72;

    /** No point comes closer than this many sizes to another. */
    private static final double CLEARANCE = 0.55;

    /** Within this many sizes, squared, chords measure the surface better than the metric at one point does. */
    private static final double NEAR2 = 9;

    /**
     * A point is placed to within this share of its height. Errors add up along the front, and leave seams for the
     * smoother where its branches meet: at 0.01 there is nine times as much to smooth on a wing.
     */
    private static final double ACCURACY = 1e-5;

    private final Triangulation mesh;
    private final Vertices vertices;
    private final Inserter inserter;
    private final boolean oneRow;
    private final LongHeapPriorityQueue active = new LongHeapPriorityQueue();
    private float[] radii = new float[64];

    /** Whether the metric at the vertex that is being inserted measures its surroundings as well as chords do. */
    private boolean isFlat;

    /** With {@code oneRow} the front advances only from edges between vertices of the outline. */
    FrontalFiller(Triangulation mesh, Vertices vertices, boolean oneRow) {
        this.oneRow = oneRow;
        this.mesh = mesh;
        this.vertices = vertices;
        inserter = new Inserter(mesh, vertices);
    }

    void fill(Workers workers) {
        for (int t = 0; t < mesh.limit() / 3; t++) {
            measure(t, false);
        }
        for (int t = 0; t < mesh.limit() / 3; t++) {
            offer(t);
        }
        while (!active.isEmpty()) {
            workers.checkCancelled();
            long entry = active.dequeueLong();
            int t = Pairs.second(entry);
            int base = entry == Pairs.ranked(radii[t], t) ? frontSide(t) : Triangulation.NONE;
            if (base != Triangulation.NONE && !advance(base)) {
                radii[t] = 0;
                for (int h = 3 * t; h < 3 * t + 3; h++) {
                    offerAcross(h);
                }
            }
        }
    }

    private boolean advance(int base) {
        int a = mesh.tail(base);
        int b = mesh.head(base);
        int v = propose(a, b, mesh.apex(base));
        isFlat = vertices.isFlatBetween(v, a) && vertices.isFlatBetween(v, b);
        int found = inserter.locate(base, v);
        if (found == Triangulation.NONE || isCrowded(found, v) || !inserter.insert(found, v, this::inCircle)) {
            vertices.removeLast();
            return false;
        }
        int first = mesh.outgoing(v);
        int h = first;
        do {
            measure(h / 3, isFlat);
            h = mesh.rotate(h);
        } while (h != first);
        do {
            if (radii[h / 3] < FINISHED) {
                offerAcross(Triangulation.next(h));
            } else {
                offer(h / 3);
            }
            h = mesh.rotate(h);
        } while (h != first);
        if (!hasCorner(base / 3, v)) {
            offer(base / 3);
        }
        return true;
    }

    private boolean hasCorner(int t, int v) {
        return mesh.tail(3 * t) == v || mesh.tail(3 * t + 1) == v || mesh.tail(3 * t + 2) == v;
    }

    /** Adds the apex of a good triangle on a to b, but no farther out than the circumcentre of a, b, c. */
    private int propose(int a, int b, int c) {
        Chart.Site middle = vertices.middle(a, b);
        Vec3 from = vertices.point(a);
        Vec3 to = vertices.point(b);
        Vec3 inward = middle.dx().cross(middle.dy()).cross(to.minus(from)).unit();
        double half2 = vertices.chord2(a, b) / 4;
        double size = (vertices.size(a) + vertices.size(b)) / 2;
        double radius = radius(a, b, c, false);
        double farthest = Math.sqrt(Math.max(radius * radius - half2, half2));
        Chart.Site site = vertices.moved(middle, inward.times(Math.min(farthest, height(size, half2))));
        double sizeThere = vertices.sizeAt(site.point());
        double height = Math.min(farthest, height((size + sizeThere) / 2, half2));
        Vec3 foot = from.plus(to).times(0.5);
        Vec3 along = to.minus(from).unit();
        for (int pass = 0; pass < 3; pass++) {
            Vec3 offset = site.point().minus(foot);
            Vec3 error =
                    offset.plus(-offset.dot(along), along).unit().times(height).minus(offset);
            if (error.length() < ACCURACY * height) {
                break;
            }
            site = vertices.moved(site, error.times(Math.min(1, 0.5 * height / error.length())));
        }
        return vertices.add(site, sizeThere);
    }

    private static double height(double side, double half2) {
        return Math.sqrt(Math.max(side * side - half2, half2));
    }

    /** Whether v is too close to a corner of its triangle or of a neighbour, or to the outline. */
    private boolean isCrowded(int found, int v) {
        double least = CLEARANCE * vertices.size(v);
        for (int h = found - found % 3, end = h + 3; h < end; h++) {
            int twin = mesh.twin(h);
            if (distance2(v, mesh.tail(h)) < least * least) {
                return true;
            }
            if (twin == Triangulation.NONE
                    ? vertices.quality(mesh.tail(h), mesh.head(h), v) < 0.4
                    : distance2(v, mesh.apex(twin)) < least * least) {
                return true;
            }
        }
        return false;
    }

    private double distance2(int v, int other) {
        return Math.max(vertices.chord2(v, other), vertices.metric2(v, v, other) / 4);
    }

    private boolean inCircle(int a, int b, int v, int d) {
        if (isFlat || !(isNear(v, a) && isNear(v, b) && isNear(v, d) && vertices.agreement(v, d) > 0)) {
            return vertices.inEllipse(v, a, b, d);
        }
        return Inserter.anglesExceedHalfTurn(
                vertices.chord2(a, b),
                vertices.chord2(v, a),
                vertices.chord2(v, b),
                vertices.chord2(d, a),
                vertices.chord2(d, b));
    }

    private boolean isNear(int v, int other) {
        return vertices.metric2(v, v, other) < NEAR2 * vertices.size(v) * vertices.size(v);
    }

    private void measure(int t, boolean flat) {
        if (t >= radii.length) {
            radii = Arrays.copyOf(radii, 2 * t);
        }
        int a = mesh.tail(3 * t);
        int b = mesh.tail(3 * t + 1);
        int c = mesh.tail(3 * t + 2);
        radii[t] = (float) (3 * radius(a, b, c, flat) / (vertices.size(a) + vertices.size(b) + vertices.size(c)));
    }

    /**
     * The circumradius: of the triangle in space if it is small and not flat, else in the metric at its newest vertex.
     */
    private double radius(int a, int b, int c, boolean flat) {
        int newest = Math.max(a, Math.max(b, c));
        double ab = vertices.metric2(newest, a, b);
        double bc = vertices.metric2(newest, b, c);
        double ca = vertices.metric2(newest, c, a);
        double near = NEAR2 * vertices.size(newest) * vertices.size(newest);
        if (!flat && ab < near && bc < near && ca < near) {
            ab = vertices.chord2(a, b);
            bc = vertices.chord2(b, c);
            ca = vertices.chord2(c, a);
        }
        double sum = ab + bc + ca;
        double area16 = 4 * ab * bc - (ab + bc - ca) * (ab + bc - ca);
        return sum > 0 ? Math.sqrt(ab * bc * ca / Math.max(area16, 1e-12 * sum * sum)) : 0;
    }

    private void offerAcross(int h) {
        if (mesh.twin(h) != Triangulation.NONE) {
            offer(mesh.twin(h) / 3);
        }
    }

    private void offer(int t) {
        if (radii[t] >= FINISHED && (isOnFront(3 * t) || isOnFront(3 * t + 1) || isOnFront(3 * t + 2))) {
            active.enqueue(Pairs.ranked(radii[t], t));
        }
    }

    /** The shortest side that an unfinished triangle has on the front. */
    private int frontSide(int t) {
        int best = Triangulation.NONE;
        for (int h = 3 * t; h < 3 * t + 3 && radii[t] >= FINISHED; h++) {
            if (isOnFront(h) && (best == Triangulation.NONE || chord2(h) < chord2(best))) {
                best = h;
            }
        }
        return best;
    }

    private boolean isOnFront(int h) {
        int twin = mesh.twin(h);
        return (twin == Triangulation.NONE || radii[twin / 3] < FINISHED)
                && (!oneRow || vertices.isFixed(Math.max(mesh.tail(h), mesh.head(h))));
    }

    private double chord2(int h) {
        return vertices.chord2(mesh.tail(h), mesh.head(h));
    }
}
