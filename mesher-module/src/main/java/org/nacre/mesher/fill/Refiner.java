package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * Adds the interior points: first the apex of a regular tetrahedron on triangles of the boundary, then the centres of
 * the spheres that are too large, or the points of the {@linkplain Density lattice} next to those. A point that would
 * crowd another is dropped.
 */
final class Refiner {
    /** No point comes closer than this many sizes to another. The mean edge then comes out a little over the size. */
    private static final double CLEARANCE = 0.78;

    /** The height of a regular tetrahedron, in edges. */
    private static final double HEIGHT = Math.sqrt(2.0 / 3);

    /** No point comes closer to a triangle of the boundary than this share of its edge. */
    private static final double LEAST_HEIGHT = 0.3;

    /** The mesh is refined to this many times the size first, so that the seams of the real work are narrow. */
    private static final double COARSE = 5;

    /** How many rings of tetrahedra a cavity may need. */
    private static final int RINGS = 3;

    private final Tets tets;
    private final Density density;
    private final double clearance;
    private final Workers workers;
    private final Cavity cavity;
    private final IntPredicate crowds = this::crowds;

    /** The vertex that is being tried. */
    private int trial;

    private Refiner(Tets tets, Density density, double scale, Workers workers) {
        this.tets = tets;
        this.density = density;
        this.workers = workers;
        clearance = scale * CLEARANCE;
        cavity = new Cavity(tets);
    }

    /** Refines a whole mesh, whose vertices must have their sizes. */
    static void refine(Tets whole, Density density, Workers workers) {
        whole.pending.set(0, whole.vertexCount());
        new Division(whole, 1, t -> 1 + expected(whole, t) / (COARSE * COARSE * COARSE), workers)
                .run(piece -> new Refiner(piece, density, COARSE, workers).refinePending(false));
        whole.pending.set(0, whole.vertexCount());
        new Division(whole, RINGS, t -> 1 + expected(whole, t), workers)
                .run(piece -> new Refiner(piece, density, 1, workers).refinePending(true));
    }

    /** The number of tetrahedra that will take the place of one. */
    private static double expected(Tets tets, int t) {
        Vec3 origin = tets.point(tets.apex(4 * t));
        double volume = tets.point(tets.apex(4 * t + 1))
                        .minus(origin)
                        .cross(tets.point(tets.apex(4 * t + 2)).minus(origin))
                        .dot(tets.point(tets.apex(4 * t + 3)).minus(origin))
                / 6;
        double size = IntStream.range(4 * t, 4 * t + 4)
                        .mapToDouble(side -> tets.size(tets.apex(side)))
                        .sum()
                / 4;
        return Density.PER_CUBE * volume / (size * size * size);
    }

    private void refinePending(boolean withApexes) {
        BitSet around = (BitSet) tets.pending.clone();
        int count = tets.vertexCount();
        tets.pending.clear();
        if (withApexes) {
            exhaust(around, this::raiseApexes);
        }
        around.set(count, tets.vertexCount());
        exhaust(around, this::split);
    }

    /** Applies a rule to the tetrahedra at some vertices, and then to those that it makes, until it makes none. */
    private void exhaust(BitSet around, IntConsumer rule) {
        tets.touchOnly(around);
        for (int[] batch = tets.takeFresh(); batch.length > 0; batch = tets.takeFresh()) {
            for (int t : batch) {
                if (tets.isAlive(t) && !tets.isFresh(t)) {
                    rule.accept(t);
                }
            }
        }
    }

    private void raiseApexes(int t) {
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            if (tets.across(side) == Tets.NONE) {
                Vec3 a = tets.point(tets.corner(side, 0));
                Vec3 b = tets.point(tets.corner(side, 1));
                Vec3 c = tets.point(tets.corner(side, 2));
                double edge = (a.distance(b) + b.distance(c) + c.distance(a)) / 3;
                Vec3 apex = a.plus(b)
                        .plus(c)
                        .times(1.0 / 3)
                        .plus(HEIGHT * edge, b.minus(a).cross(c.minus(a)).unit());
                if (insert(t, apex, edge, false)) {
                    return;
                }
            }
        }
    }

    private void split(int t) {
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
            size = Math.min(size, tets.size(tets.apex(side)));
        }
        double length = radius.length();
        if (length <= clearance * size || (Double.isFinite(length) && insertNear(t, origin.plus(radius), size))) {
            return;
        }
        // The centre may lie beyond the boundary.
        Vec3 middle = tets.middle(t);
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            if (middle.distance(tets.point(tets.apex(side))) <= clearance * size) {
                return;
            }
        }
        insertNear(t, middle, size);
    }

    /** Prefers the lattice. No size grows faster than the distance, so in fine parts the field need not be asked. */
    private boolean insertNear(int t, Vec3 point, double guess) {
        if (density.isPlain(guess + point.distance(tets.point(tets.apex(4 * t))))) {
            double size = density.at(point);
            if (density.isPlain(size)) {
                return insert(t, density.snap(point), size, true) || insert(t, point, size, true);
            }
        }
        return insert(t, point, guess, false);
    }

    /**
     * Tries a point near t, and returns whether it was inserted or postponed. Most fail on a guess of their size
     * already, which saves asking the field.
     */
    private boolean insert(int t, Vec3 point, double size, boolean known) {
        workers.checkCancelled();
        trial = tets.addVertex(point);
        tets.setSize(trial, size);
        int start = cavity.locate(t, trial);
        if (start != Tets.NONE && cavity.find(start, trial, crowds)) {
            tets.setSize(trial, known ? size : density.at(point));
            if (hasRoom(point, tets.size(trial) > size)) {
                cavity.fill(trial);
                return true;
            }
        }
        tets.removeLastVertex();
        if (cavity.isBlocked()) {
            tets.postpone(t);
        }
        return cavity.isBlocked();
    }

    private boolean hasRoom(Vec3 point, boolean grown) {
        IntArrayList hull = cavity.hull();
        for (int i = 0; i < hull.size(); i++) {
            int side = hull.getInt(i);
            for (int k = 0; grown && k < 3; k++) {
                if (crowds(tets.corner(side, k))) {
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

    private boolean crowds(int other) {
        double[] xyz = tets.xyz();
        double x = xyz[3 * other] - xyz[3 * trial];
        double y = xyz[3 * other + 1] - xyz[3 * trial + 1];
        double z = xyz[3 * other + 2] - xyz[3 * trial + 2];
        double least = clearance * (tets.size(trial) + tets.size(other)) / 2;
        return x * x + y * y + z * z < least * least;
    }
}
