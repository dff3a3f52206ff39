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

    /** Below this 1 / quality², rounding cannot have changed the sign of a volume. */
    private static final double TRUSTED = 1e8;

    private static final int TERMS = 8;

    private final Tets tets;
    private final IntArrayList corners = new IntArrayList();

    /**
     * For each triangle, as seen from the vertex: its normal, six times the volume, the sum of its corners, and the sum
     * of the squared edges. The volume and that sum are linear and quadratic in a move.
     */
    private double[] terms = new double[0];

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
        double reach = measure(v);
        double x = 0;
        double y = 0;
        double z = 0;
        double stiffness = 0;
        double heaviest = 1;
        double cost = 0;
        for (int i = 0, at = 0; i < corners.size(); i += 3, at += TERMS) {
            double squares = terms[at + 7];
            double weight = weight(i, v, terms[at + 3], squares);
            double perVolume =
                    weight < TRUSTED ? 1 / terms[at + 3] : Tets.REGULAR * Math.sqrt(weight / squares) / squares;
            double perSquares = 3 / squares;
            double dx = terms[at] * perVolume + terms[at + 4] * perSquares;
            double dy = terms[at + 1] * perVolume + terms[at + 5] * perSquares;
            double dz = terms[at + 2] * perVolume + terms[at + 6] * perSquares;
            x += weight * dx;
            y += weight * dy;
            z += weight * dz;
            stiffness += weight * (3 * perSquares + dx * dx + dy * dy + dz * dz);
            heaviest = weight > heaviest ? weight : heaviest;
            cost += weight;
        }
        Vec3 point = tets.point(v);
        Vec3 move = new Vec3(x, y, z).times(1 / stiffness);
        if (move.dot(move) * heaviest > NEGLIGIBLE * NEGLIGIBLE * reach) {
            for (double share = 1; share > 0.1; share /= 2) {
                tets.move(v, point.plus(share, move));
                if (cost(v, tets.point(v).minus(point)) < cost) {
                    return true;
                }
            }
            tets.move(v, point);
        }
        return false;
    }

    /** Finds the terms, and returns the square of the shortest edge at the vertex. */
    private double measure(int v) {
        if (terms.length < TERMS * corners.size() / 3) {
            terms = new double[TERMS * corners.size()];
        }
        double[] xyz = tets.xyz();
        int[] all = corners.elements();
        double reach = Double.POSITIVE_INFINITY;
        for (int i = 0, at = 0; i < corners.size(); i += 3, at += TERMS) {
            double ax = xyz[3 * all[i]] - xyz[3 * v];
            double ay = xyz[3 * all[i] + 1] - xyz[3 * v + 1];
            double az = xyz[3 * all[i] + 2] - xyz[3 * v + 2];
            double bx = xyz[3 * all[i + 1]] - xyz[3 * v];
            double by = xyz[3 * all[i + 1] + 1] - xyz[3 * v + 1];
            double bz = xyz[3 * all[i + 1] + 2] - xyz[3 * v + 2];
            double cx = xyz[3 * all[i + 2]] - xyz[3 * v];
            double cy = xyz[3 * all[i + 2] + 1] - xyz[3 * v + 1];
            double cz = xyz[3 * all[i + 2] + 2] - xyz[3 * v + 2];
            terms[at] = (by - ay) * (cz - az) - (bz - az) * (cy - ay);
            terms[at + 1] = (bz - az) * (cx - ax) - (bx - ax) * (cz - az);
            terms[at + 2] = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
            terms[at + 3] = -(terms[at] * ax + terms[at + 1] * ay + terms[at + 2] * az);
            terms[at + 4] = ax + bx + cx;
            terms[at + 5] = ay + by + cy;
            terms[at + 6] = az + bz + cz;
            terms[at + 7] = Tets.squares(ax, bx, cx) + Tets.squares(ay, by, cy) + Tets.squares(az, bz, cz);
            double edge = ax * ax + ay * ay + az * az;
            reach = edge < reach ? edge : reach;
        }
        return reach;
    }

    /** The cost once the vertex has made a move from where it was measured. */
    private double cost(int v, Vec3 move) {
        double x = move.x();
        double y = move.y();
        double z = move.z();
        double own = 3 * move.dot(move);
        double cost = 0;
        for (int i = 0, at = 0; i < corners.size(); i += 3, at += TERMS) {
            cost += weight(
                    i,
                    v,
                    terms[at + 3] + terms[at] * x + terms[at + 1] * y + terms[at + 2] * z,
                    terms[at + 7] + own - 2 * (terms[at + 4] * x + terms[at + 5] * y + terms[at + 6] * z));
        }
        return cost;
    }

    /** 1 / quality² of the tetrahedron on one triangle; infinite if it is not valid. */
    private double weight(int first, int v, double volume, double squares) {
        double weight = squares * squares * squares / (Tets.REGULAR * Tets.REGULAR * volume * volume);
        if (volume > 0 && weight < TRUSTED) {
            return weight;
        }
        double quality = tets.quality(corners.getInt(first), corners.getInt(first + 1), corners.getInt(first + 2), v);
        return quality > 0 ? 1 / (quality * quality) : Double.POSITIVE_INFINITY;
    }

    private boolean touches(int first, int v) {
        return corners.getInt(first) == v || corners.getInt(first + 1) == v || corners.getInt(first + 2) == v;
    }
}
