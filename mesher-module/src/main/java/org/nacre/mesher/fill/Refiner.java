package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * Adds the interior points: first the apex of a regular tetrahedron on triangles of the boundary, then the centres of
 * the spheres that are too large. A point that would crowd another is dropped.
 */
final class Refiner {
    /** No point comes closer than this many sizes to another. The mean edge then comes out a little over the size. */
    private static final double CLEARANCE = 0.78;

    /** The height of a regular tetrahedron, in edges. */
    private static final double HEIGHT = Math.sqrt(2.0 / 3);

    /** No point comes closer to a triangle of the boundary than this share of its edge. */
    private static final double LEAST_HEIGHT = 0.3;

    private final Tets tets;
    private final ToDoubleFunction<Vec3> field;
    private final Workers workers;
    private final Cavity cavity;
    private final DoubleArrayList sizes;

    /** Takes the sizes at the boundary's vertices, which are the first, and the size anywhere else. */
    Refiner(Tets tets, double[] boundarySizes, ToDoubleFunction<Vec3> field, Workers workers) {
        this.tets = tets;
        this.field = field;
        this.workers = workers;
        cavity = new Cavity(tets);
        sizes = new DoubleArrayList(boundarySizes);
        for (int v = sizes.size(); v < tets.vertexCount(); v++) {
            sizes.add(field.applyAsDouble(tets.point(v)));
        }
    }

    void refine(int[] triangles) {
        raiseApexes(triangles);
        BitSet fresh = tets.fresh();
        while (!fresh.isEmpty()) {
            int[] batch = fresh.stream().filter(tets::isAlive).toArray();
            fresh.clear();
            for (int t : batch) {
                workers.checkCancelled();
                if (tets.isAlive(t) && !fresh.get(t)) {
                    refine(t);
                }
            }
        }
    }

    private void raiseApexes(int[] triangles) {
        IntArrayList ball = new IntArrayList();
        // In a scattered order, which keeps the cavities small while the interior is still empty.
        for (int i : IntArrays.shuffle(IntStream.range(0, triangles.length / 3).toArray(), new Random(1))) {
            workers.checkCancelled();
            Vec3 a = tets.point(triangles[3 * i]);
            Vec3 b = tets.point(triangles[3 * i + 1]);
            Vec3 c = tets.point(triangles[3 * i + 2]);
            double edge = (a.distance(b) + b.distance(c) + c.distance(a)) / 3;
            Vec3 apex = a.plus(b)
                    .plus(c)
                    .times(1.0 / 3)
                    .plus(HEIGHT * edge, c.minus(a).cross(b.minus(a)).unit());
            tets.ball(triangles[3 * i], ball);
            for (int t : ball) {
                if (tets.sideOpposite(t, triangles[3 * i + 1]) != Tets.NONE
                        && tets.sideOpposite(t, triangles[3 * i + 2]) != Tets.NONE) {
                    insert(t, apex, edge);
                    break;
                }
            }
        }
    }

    private void refine(int t) {
        Vec3 origin = tets.point(tets.apex(4 * t));
        Vec3 u = tets.point(tets.apex(4 * t + 1)).minus(origin);
        Vec3 v = tets.point(tets.apex(4 * t + 2)).minus(origin);
        Vec3 w = tets.point(tets.apex(4 * t + 3)).minus(origin);
        Vec3 radius = v.cross(w)
                .times(u.dot(u))
                .plus(v.dot(v), w.cross(u))
                .plus(w.dot(w), u.cross(v))
                .times(0.5 / u.cross(v).dot(w));
        double size = Double.POSITIVE_INFINITY;
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            size = Math.min(size, sizes.getDouble(tets.apex(side)));
        }
        if (radius.length() <= CLEARANCE * size
                || (Double.isFinite(radius.length()) && insert(t, origin.plus(radius), size))) {
            return;
        }
        // The centre may lie beyond the boundary.
        Vec3 middle = u.plus(v).plus(w).times(0.25);
        if (Math.min(Math.min(middle.length(), middle.distance(u)), Math.min(middle.distance(v), middle.distance(w)))
                > CLEARANCE * size) {
            insert(t, origin.plus(middle), size);
        }
    }

    /** Tries a point near t. Most fail on a guess of its size already, which saves asking the field. */
    private boolean insert(int t, Vec3 point, double guess) {
        int v = tets.addVertex(point);
        int start = cavity.locate(t, v);
        if (start != Tets.NONE && cavity.find(start, v, other -> isTooNear(point, guess, other))) {
            double size = field.applyAsDouble(point);
            if (hasRoom(point, size)) {
                cavity.fill(v);
                sizes.add(size);
                return true;
            }
        }
        tets.removeLastVertex();
        return false;
    }

    private boolean hasRoom(Vec3 point, double size) {
        IntArrayList hull = cavity.hull();
        for (int i = 0; i < hull.size(); i++) {
            int side = hull.getInt(i);
            for (int k = 0; k < 3; k++) {
                if (isTooNear(point, size, tets.corner(side, k))) {
                    return false;
                }
            }
            if (tets.across(side) == Tets.NONE) {
                Vec3 a = tets.point(tets.corner(side, 0));
                Vec3 area = tets.point(tets.corner(side, 1))
                        .minus(a)
                        .cross(tets.point(tets.corner(side, 2)).minus(a));
                double height = point.minus(a).dot(area.unit());
                if (height < LEAST_HEIGHT * Math.sqrt(area.length())) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isTooNear(Vec3 point, double size, int other) {
        Vec3 offset = tets.point(other).minus(point);
        double least = CLEARANCE * (size + sizes.getDouble(other)) / 2;
        return offset.dot(offset) < least * least;
    }
}
