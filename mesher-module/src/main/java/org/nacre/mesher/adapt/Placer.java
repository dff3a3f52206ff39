package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.numerics.Pairs;

/**
 * Puts vertices on the shape and gives them their metric, and judges whether a change of the boundary follows the
 * shape.
 */
final class Placer {
    /**
     * The cosine of the angle by which a triangle's normal may differ from the shape's at its corners. The paper allows
     * 45 degrees from the triangle before (section 3.1), which adds up. This leaves no edge that the next round would
     * take for a ridge.
     */
    private static final double FAITHFUL = Math.cos(Math.toRadians(18));

    /** A split brings the mesh nearer to the shape even if a triangle tilts meanwhile, so its cosine may be less. */
    private static final double SPLIT_ALLOWANCE = 0.1;

    /** On the CAD a triangle may tilt down to this cosine, if it is faithful as the metric sees it. */
    private static final double UPRIGHT = 0.2;

    private final Complex mesh;
    private final Vertices vertices;
    private final MetricField field;
    private final Shape shape;
    private final double[] weights = new double[4];

    /** What was last found for a vertex and a sheet that it borders, since the search is slow. */
    private final Long2ObjectOpenHashMap<Shape.Spot> besideRidges = new Long2ObjectOpenHashMap<>();

    Placer(Complex mesh, MetricField field, Shape shape) {
        this.mesh = mesh;
        this.field = field;
        this.shape = shape;
        vertices = mesh.vertices;
    }

    /** Places a new vertex at, or over, a point of an edge. */
    void placeOnEdge(int v, Vec3 point, Shell shell) {
        int dimension = shell.dimension();
        if (dimension == Vertices.INNER) {
            settle(v, point, Vec3.ZERO);
        } else if (dimension == Vertices.RIDGE) {
            placeOnChain(v, point, mesh.segments.tag(shell.segments.getInt(0)));
        } else {
            int f = shell.triangles.getInt(0);
            placeOnSheet(v, point, mesh.triangles.tag(f), facing(f));
        }
    }

    /** Moves a vertex to a point, or over it. */
    void move(int v, Vec3 point) {
        int dimension = vertices.dimension(v);
        if (dimension == Vertices.INNER) {
            settle(v, point, Vec3.ZERO);
        } else if (dimension == Vertices.RIDGE) {
            placeOnChain(v, point, mesh.segments.tag(mesh.segments.first(v) >> 2));
        } else {
            placeOnSheet(v, point, mesh.triangles.tag(mesh.triangles.first(v) >> 2), vertices.normal(v));
        }
    }

    private void placeOnChain(int v, Vec3 point, int chain) {
        settle(v, shape.chains.isCurved(chain) ? shape.chains.onChain(chain, point) : point, Vec3.ZERO);
    }

    private void placeOnSheet(int v, Vec3 point, int sheet, Vec3 facing) {
        if (shape.isCurved(sheet)) {
            Shape.Spot spot = shape.onSheet(sheet, point, facing);
            settle(v, spot.point(), spot.normal());
        } else {
            settle(v, point, shape.plane(sheet));
        }
    }

    /** Puts a vertex at a point, with the metric there. */
    void settle(int v, Vec3 point, Vec3 normal) {
        int home = field.locator().find(point, vertices.home(v), weights);
        vertices.place(v, point, normal, field.at(point, home, weights));
        vertices.rehome(v, home);
    }

    /** Newton's step for a vertex, among the directions in which it may move. */
    Vec3 step(int v, Tensor hessian, Vec3 downhill) {
        if (vertices.dimension(v) == Vertices.INNER) {
            return hessian.solve(downhill);
        }
        if (vertices.dimension(v) == Vertices.RIDGE) {
            int corner = mesh.segments.first(v);
            Vec3 along = vertices.point(mesh.segments.vertex(corner ^ 1))
                    .minus(vertices.point(mesh.segments.vertex(mesh.segments.next(corner) ^ 1)));
            return along.times(along.dot(downhill) / hessian.times(along).dot(along));
        }
        Vec3 first = QuadricNormal.across(vertices.normal(v));
        Vec3 second = vertices.normal(v).cross(first);
        double stiffness = hessian.times(first).dot(first);
        second = second.plus(-hessian.times(first).dot(second) / stiffness, first);
        return first.times(first.dot(downhill) / stiffness)
                .plus(second.dot(downhill) / hessian.times(second).dot(second), second);
    }

    /** Whether any of some triangles is on a curved sheet. */
    boolean isCurved(IntArrayList triangles) {
        return triangles.intStream().anyMatch(f -> shape.isCurved(mesh.triangles.tag(f)));
    }

    /** Whether a new vertex p may split the triangles at the edge from a to b. */
    boolean allowsSplit(Shell shell, int a, int b, int p) {
        double before = 1;
        double after = 1;
        for (int i = 0; i < shell.triangles.size(); i++) {
            int f = shell.triangles.getInt(i);
            before = Math.min(before, fit(f, a, a));
            after = Math.min(after, Math.min(fit(f, a, p), fit(f, b, p)));
        }
        return after >= before - SPLIT_ALLOWANCE && (after > 0 || after >= before);
    }

    /** Whether a vertex of the boundary may be merged into another. */
    boolean allowsMerge(int a, int b) {
        return fitAt(a, b) >= fitAt(a);
    }

    /** Whether the triangles abc and abd may be swapped for two with the edge cd. */
    boolean allowsSwap(int left, int right, int a, int b, int d) {
        return Math.min(fit(left, b, d), fit(left, a, d)) >= Math.min(fit(left, a, a), fit(right, a, a));
    }

    /** How well the triangles and segments at a vertex follow the shape: a cosine, up to that which is good enough. */
    double fitAt(int v) {
        return fitAt(v, v);
    }

    private double fitAt(int v, int replacement) {
        double least = FAITHFUL;
        for (int corner = mesh.triangles.first(v); corner != Simplices.NONE; corner = mesh.triangles.next(corner)) {
            if (v == replacement || !mesh.triangles.has(corner >> 2, replacement)) {
                least = Math.min(least, fit(corner >> 2, v, replacement));
            }
        }
        for (int corner = mesh.segments.first(v); corner != Simplices.NONE; corner = mesh.segments.next(corner)) {
            int other = mesh.segments.vertex(corner ^ 1);
            int chain = mesh.segments.tag(corner >> 2);
            if (other != replacement && shape.chains.isCurved(chain)) {
                Vec3 chord = vertices.point(other).minus(vertices.point(replacement));
                Vec3 middle = vertices.point(replacement).plus(0.5, chord);
                double sag = shape.chains.onChain(chain, middle).distance(middle);
                least = Math.min(least, Math.cos(Math.min(Math.PI, 4 * sag / chord.length())));
            }
        }
        return least;
    }

    /** The same for one triangle, if one of its vertices were another. */
    private double fit(int f, int old, int replacement) {
        int sheet = mesh.triangles.tag(f);
        Vec3 origin = vertices.point(mesh.triangles.replaced(f, 0, old, replacement));
        Vec3 u = vertices.point(mesh.triangles.replaced(f, 1, old, replacement)).minus(origin);
        Vec3 w = vertices.point(mesh.triangles.replaced(f, 2, old, replacement)).minus(origin);
        Vec3 own = u.cross(w).unit();
        if (!shape.isCurved(sheet)) {
            return own.dot(shape.plane(sheet)) > 0 ? FAITHFUL : -1;
        }
        double least = FAITHFUL;
        for (int i = 0; i < 3; i++) {
            int v = mesh.triangles.replaced(f, i, old, replacement);
            Vec3 normal = vertices.dimension(v) == Vertices.FACE
                    ? vertices.normal(v)
                    : normalBeside(v, f, origin.plus(1.0 / 3, u.plus(w)));
            double cosine = own.dot(normal);
            if (cosine < FAITHFUL && cosine > UPRIGHT && shape.isOnCad(sheet)) {
                Tensor metric = vertices.metric(v);
                Vec3 raised = metric.solve(normal);
                cosine = Math.max(
                        cosine,
                        raised.dot(own)
                                / Math.sqrt(
                                        raised.dot(normal) * metric.solve(own).dot(own)));
            }
            least = Math.min(least, cosine);
        }
        return least;
    }

    /** The normal at a vertex of a ridge or a corner, on the side of a triangle that has some centre. */
    private Vec3 normalBeside(int v, int f, Vec3 centre) {
        int sheet = mesh.triangles.tag(f);
        Vec3 point = vertices.point(v);
        Vec3 facing = facing(f).unit();
        Shape.Spot known = besideRidges.get(Pairs.directed(v, sheet));
        if (known != null
                && known.point().distance(point) == 0
                && known.normal().dot(facing) > FAITHFUL) {
            return known.normal();
        }
        Vec3 inside = point.plus(0.01, centre.minus(point));
        Shape.Spot spot = shape.lift(shape.nearest(sheet, inside, facing), inside);
        besideRidges.put(Pairs.directed(v, sheet), new Shape.Spot(point, spot.normal(), spot.triangle()));
        return spot.normal();
    }

    /** Roughly the normal of the shape at a triangle. */
    Vec3 facing(int f) {
        for (int i = 0; i < 3; i++) {
            if (vertices.dimension(mesh.triangles.vertex(f, i)) == Vertices.FACE) {
                return vertices.normal(mesh.triangles.vertex(f, i));
            }
        }
        Vec3 origin = vertices.point(mesh.triangles.vertex(f, 0));
        return vertices.point(mesh.triangles.vertex(f, 1))
                .minus(origin)
                .cross(vertices.point(mesh.triangles.vertex(f, 2)).minus(origin));
    }
}
