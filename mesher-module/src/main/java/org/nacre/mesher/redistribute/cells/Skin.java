package org.nacre.mesher.redistribute.cells;

import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.redistribute.Settings;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.remesh.Twins;

/**
 * The curved boundary on which vertices slide (section 6). Each triangle is a cubic Bézier patch, which is a NURBS with
 * unit weights, through its vertices and at right angles to their normals (Vlachos et al., "Curved PN triangles").
 */
final class Skin {
    private static final int MOST_STEPS = 20;

    final Ridges ridges;

    private final double[] xyz;

    /** For each corner, the least of those round its vertex that no ridge parts from it. They share a normal. */
    private final int[] sectors;

    private final Groups cornersOfSector;
    private final double[] normals;

    /** A place on the skin: weights of the corners of a triangle and, on a ridge, the side; else -1. */
    record Spot(int triangle, Vec3 weights, int side) {}

    Skin(Mesh mesh, double[] xyz, Settings settings) {
        this.xyz = xyz;
        ridges = new Ridges(mesh, xyz, settings);
        int count = ridges.corners.length;
        sectors = Twins.fans(ridges.twins, ridges::isRidge);
        cornersOfSector = new Groups(sectors, count);
        normals = new double[3 * count];
        for (int corner = 0; corner < count; corner++) {
            // These weights are exact on a sphere (Max, "Weights for computing vertex normals from facet normals").
            Vec3 a = point(Triangulation.next(corner)).minus(point(corner));
            Vec3 b = point(Triangulation.previous(corner)).minus(point(corner));
            Vec3.at(normals, 3 * sectors[corner])
                    .plus(1 / (a.dot(a) * b.dot(b)), a.cross(b))
                    .store(normals, 3 * sectors[corner]);
        }
    }

    /** For each vertex, its place; null for an inner one. */
    @Nullable
    Spot[] spots() {
        @Nullable Spot[] spots = new Spot[xyz.length / 3];
        for (int corner = 0; corner < sectors.length; corner++) {
            int vertex = ridges.corners[corner];
            int side = ridges.isOnRidge(vertex) ? ridges.sideAt(vertex, 0) : -1;
            spots[vertex] = side < 0
                    ? new Spot(corner / 3, onSide(corner, 0), -1)
                    : new Spot(side / 3, onSide(side, ridges.corners[side] == vertex ? 0 : 1), side);
        }
        return spots;
    }

    /** The place nearest to a point that is reached from another without crossing a ridge or passing a tip. */
    Spot slide(Spot from, Vec3 target) {
        Vec3 flat = target.minus(bulge(from));
        Spot best = from.side < 0 ? onTriangle(from.triangle, flat) : onRidge(from.side, flat);
        for (int step = 0; step < MOST_STEPS; step++) {
            Spot start = best;
            for (int i = 0; i < 3 && isOnRim(start); i++) {
                int corner = 3 * start.triangle + i;
                if (start.weights.get(i) > 0) {
                    best = start.side < 0 ? roundCorner(best, corner, flat) : pastVertex(best, corner, flat);
                }
            }
            if (best.equals(start)) {
                break;
            }
        }
        return best;
    }

    /** The position on the flat triangle. */
    Vec3 flat(Spot spot) {
        int first = 3 * spot.triangle;
        return Nearest.blend(spot.weights, point(first), point(first + 1), point(first + 2));
    }

    /** From the flat triangle to the curved one. */
    Vec3 bulge(Spot spot) {
        Vec3 w = spot.weights;
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < 3; i++) {
            int side = 3 * spot.triangle + i;
            double from = w.get(i);
            double to = w.get((i + 1) % 3);
            if (from * to > 0) {
                double middle = w.get((i + 2) % 3) / 2;
                sum = sum.plus(from * to * (from + middle), lean(side, side, Triangulation.next(side)))
                        .plus(from * to * (to + middle), lean(side, Triangulation.next(side), side));
            }
        }
        return sum;
    }

    /** The unit normal at a place or, on a ridge, the tangent in either sense. */
    Vec3 direction(Spot spot) {
        int first = 3 * spot.triangle;
        if (spot.side < 0) {
            return Nearest.blend(spot.weights, normal(first), normal(first + 1), normal(first + 2))
                    .unit();
        }
        int end = Triangulation.next(spot.side);
        return point(end)
                .minus(point(spot.side))
                .plus(spot.weights.get(spot.side % 3), lean(spot.side, spot.side, end))
                .plus(-spot.weights.get(end % 3), lean(spot.side, end, spot.side))
                .unit();
    }

    /** The tangent with which a side leaves one of its corners, less its chord. */
    private Vec3 lean(int side, int from, int to) {
        Vec3 chord = point(to).minus(point(from));
        int vertex = ridges.corners[from];
        if (!ridges.isRidge(side)) {
            return normal(from).times(-chord.dot(normal(from)));
        }
        Vec3 tangent = ridges.isTip(vertex) ? chord.unit() : ridges.tangent(vertex);
        return tangent.times(tangent.dot(chord)).minus(chord);
    }

    private static boolean isOnRim(Spot spot) {
        Vec3 w = spot.weights;
        return spot.side < 0 ? w.x() * w.y() * w.z() <= 0 : Math.max(w.x(), Math.max(w.y(), w.z())) >= 1;
    }

    private Spot roundCorner(Spot known, int corner, Vec3 point) {
        Spot best = known;
        for (int at = cornersOfSector.start(sectors[corner]); at < cornersOfSector.start(sectors[corner] + 1); at++) {
            best = nearer(best, onTriangle(cornersOfSector.member(at) / 3, point), point);
        }
        return best;
    }

    private Spot pastVertex(Spot known, int corner, Vec3 point) {
        int vertex = ridges.corners[corner];
        Spot best = known;
        for (int which = 0; which < 2 && !ridges.isTip(vertex); which++) {
            best = nearer(best, onRidge(ridges.sideAt(vertex, which), point), point);
        }
        return best;
    }

    private Spot nearer(Spot known, Spot other, Vec3 point) {
        return flat(other).distance(point) < flat(known).distance(point) ? other : known;
    }

    private Spot onTriangle(int triangle, Vec3 point) {
        int first = 3 * triangle;
        return new Spot(triangle, Nearest.onTriangle(point, point(first), point(first + 1), point(first + 2)), -1);
    }

    private Spot onRidge(int side, Vec3 point) {
        return new Spot(
                side / 3, onSide(side, Nearest.onSegment(point, point(side), point(Triangulation.next(side)))), side);
    }

    private static Vec3 onSide(int side, double share) {
        double[] weights = new double[3];
        weights[side % 3] = 1 - share;
        weights[(side + 1) % 3] = share;
        return Vec3.at(weights, 0);
    }

    private Vec3 normal(int corner) {
        return Vec3.at(normals, 3 * sectors[corner]).unit();
    }

    private Vec3 point(int corner) {
        return Vec3.at(xyz, 3 * ridges.corners[corner]);
    }
}
