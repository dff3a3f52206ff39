package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.nacre.cad.geometry.Vec3;

/**
 * Triangles that are to be joined to one vertex, and the search for the best place for it.
 *
 * <p>The search takes Newton steps on the sum of 1 / quality², which favours the worst tetrahedron and keeps all valid.
 */
final class Star {
    /** A move under this share of the edges is not worth making. */
    private static final double NEGLIGIBLE = 0.005;

    private final Tets tets;
    private final IntArrayList corners = new IntArrayList();

    Star(Tets tets) {
        this.tets = tets;
    }

    void clear() {
        corners.clear();
    }

    /** Adds a triangle that runs anticlockwise as seen from the vertex. */
    void add(int a, int b, int c) {
        corners.add(a);
        corners.add(b);
        corners.add(c);
    }

    void addSide(int side) {
        add(tets.corner(side, 0), tets.corner(side, 1), tets.corner(side, 2));
    }

    /** Takes the sides opposite a vertex in the tetrahedra round it, and lists those. */
    void around(int v, IntArrayList ball) {
        clear();
        tets.ball(v, ball);
        for (int i = 0; i < ball.size(); i++) {
            addSide(tets.sideOpposite(ball.getInt(i), v));
        }
    }

    /** The corners of all triangles, three to each. */
    IntArrayList corners() {
        return corners;
    }

    /** The worst quality with a vertex. If that is a corner, its own triangles do not count. */
    double worst(int v) {
        double worst = 1;
        for (int i = 0; i < corners.size() && worst > 0; i += 3) {
            if (!touches(i, v)) {
                worst = Math.min(
                        worst, tets.quality(corners.getInt(i), corners.getInt(i + 1), corners.getInt(i + 2), v));
            }
        }
        return worst;
    }

    /** Joins the triangles to a vertex, in the place of other tetrahedra. */
    void replace(IntArrayList old, int v) {
        IntArrayList replacements = new IntArrayList();
        for (int i = 0; i < corners.size(); i += 3) {
            if (!touches(i, v)) {
                replacements.addElements(replacements.size(), corners.elements(), i, 3);
                replacements.add(v);
            }
        }
        tets.replace(old, replacements);
    }

    /** Looks for a place from which a vertex sees all triangles, on the way to their middle. */
    boolean enter(int v) {
        Vec3 start = tets.point(v);
        Vec3 middle = Vec3.ZERO;
        for (int corner : corners) {
            middle = middle.plus(1.0 / corners.size(), tets.point(corner).minus(start));
        }
        double atStart = worst(v);
        for (double share = 1; share > 0.01; share /= 2) {
            tets.move(v, start.plus(share, middle));
            if (worst(v) > Math.max(0, atStart)) {
                return true;
            }
        }
        tets.move(v, start);
        return atStart > 0;
    }

    /** Moves a vertex that sees all triangles, by at most so many steps. Returns whether it moved. */
    boolean optimise(int v, int steps) {
        int taken = 0;
        while (taken < steps && step(v)) {
            taken++;
        }
        return taken > 0;
    }

    private boolean step(int v) {
        Vec3 point = tets.point(v);
        double x = 0;
        double y = 0;
        double z = 0;
        double stiffness = 0;
        double reach = Double.POSITIVE_INFINITY;
        double worst = 1;
        double cost = 0;
        for (int i = 0; i < corners.size(); i += 3) {
            Vec3 a = tets.point(corners.getInt(i)).minus(point);
            Vec3 b = tets.point(corners.getInt(i + 1)).minus(point);
            Vec3 c = tets.point(corners.getInt(i + 2)).minus(point);
            double squares = 3 * (a.dot(a) + b.dot(b) + c.dot(c)) - 2 * (a.dot(b) + b.dot(c) + c.dot(a));
            Vec3 normal = b.minus(a).cross(c.minus(a));
            double quality = tets.quality(corners.getInt(i), corners.getInt(i + 1), corners.getInt(i + 2), v);
            double volume = quality * squares * Math.sqrt(squares) / Tets.REGULAR;
            Vec3 ascent = normal.times(1 / volume).plus(3 / squares, a.plus(b).plus(c));
            double weight = 1 / (quality * quality);
            x += weight * ascent.x();
            y += weight * ascent.y();
            z += weight * ascent.z();
            stiffness += weight * (9 / squares + ascent.dot(ascent));
            reach = Math.min(reach, a.dot(a));
            worst = Math.min(worst, quality);
            cost += weight;
        }
        Vec3 move = new Vec3(x, y, z).times(1 / stiffness);
        if (move.dot(move) > NEGLIGIBLE * NEGLIGIBLE * worst * worst * reach) {
            for (double share = 1; share > 0.1; share /= 2) {
                tets.move(v, point.plus(share, move));
                if (cost(v) < cost) {
                    return true;
                }
            }
            tets.move(v, point);
        }
        return false;
    }

    private double cost(int v) {
        double cost = 0;
        for (int i = 0; i < corners.size(); i += 3) {
            double quality = tets.quality(corners.getInt(i), corners.getInt(i + 1), corners.getInt(i + 2), v);
            cost += quality > 0 ? 1 / (quality * quality) : Double.POSITIVE_INFINITY;
        }
        return cost;
    }

    private boolean touches(int first, int v) {
        return corners.getInt(first) == v || corners.getInt(first + 1) == v || corners.getInt(first + 2) == v;
    }
}
