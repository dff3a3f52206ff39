package org.nacre.mesher.march;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Nearest;

/**
 * The normal of a front at a node.
 *
 * <p>Where the front is smooth, edges count by their inverse length, which is exact on a sphere however its points are
 * spaced (Max, J. Graphics Tools 4, 1999). At a crease they count alike, which bisects it.
 */
final class Normals {
    /** The sines of an edge's slope against the tangent plane between which a node turns from smooth to sharp. */
    private static final double SMOOTH = 0.2;

    private static final double SHARP = 0.4;
    private static final int PUSHES = 200;

    private Normals() {}

    /** The unit normal. */
    static Vec3 of(Net net, double[] xyz, int node) {
        return of(net, xyz, node, new double[4 * net.size(node)]);
    }

    /** The same with room for four numbers for each slot, which receive the edge's unit vector and its length. */
    static Vec3 of(Net net, double[] xyz, int node, double[] edges) {
        int size = net.size(node);
        double mean = 0;
        for (int m = 0; m < size; m++) {
            Vec3 edge = Vec3.at(xyz, 3 * net.ring[net.starts[node] + m]).minus(Vec3.at(xyz, 3 * node));
            double length = edge.length();
            edge.times(1 / length).store(edges, 4 * m);
            edges[4 * m + 3] = length;
            mean += length / size;
        }
        int corners = net.open[node] ? size - 1 : size;
        Vec3 bisector = sum(edges, size, corners, 0, 1);
        double sharp = sharpness(edges, size, bisector);
        return sharp < 1
                ? sum(edges, size, corners, (1 - sharp) * mean, sharp)
                : seenByAll(edges, size, corners, bisector);
    }

    /** From 0 where the front is smooth to 1 at a crease. */
    static double sharpness(double[] edges, int size, Vec3 normal) {
        double slope = 0;
        for (int m = 0; m < size; m++) {
            double own = Math.abs(Vec3.at(edges, 4 * m).dot(normal));
            slope = own > slope ? own : slope;
        }
        return slope <= SMOOTH ? 0 : slope >= SHARP ? 1 : (slope - SMOOTH) / (SHARP - SMOOTH);
    }

    private static Vec3 sum(double[] edges, int size, int corners, double byLength, double alike) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int m = 0; m < corners; m++) {
            int a = 4 * m;
            int b = m + 1 == size ? 0 : a + 4;
            double weight = (byLength / edges[a + 3] + alike) * (byLength / edges[b + 3] + alike);
            x += weight * (edges[a + 1] * edges[b + 2] - edges[a + 2] * edges[b + 1]);
            y += weight * (edges[a + 2] * edges[b] - edges[a] * edges[b + 2]);
            z += weight * (edges[a] * edges[b + 1] - edges[a + 1] * edges[b]);
        }
        return new Vec3(x, y, z).unit();
    }

    /**
     * Keeps a direction that all cells see. Otherwise seeks the point nearest the origin in the hull of their normals,
     * which is the direction that the worst of them sees best, by Gilbert's algorithm.
     */
    private static Vec3 seenByAll(double[] edges, int size, int corners, Vec3 start) {
        Vec3 point = start;
        for (int push = 0; push < PUSHES; push++) {
            Vec3 worst = point;
            double least = Double.POSITIVE_INFINITY;
            for (int m = 0; m < corners; m++) {
                Vec3 normal = Vec3.at(edges, 4 * m)
                        .cross(Vec3.at(edges, 4 * ((m + 1) % size)))
                        .unit();
                if (normal.dot(point) < least) {
                    least = normal.dot(point);
                    worst = normal;
                }
            }
            if (push == 0 && least > SMOOTH) {
                return start;
            }
            point = push == 0 ? worst : point.plus(Nearest.onSegment(Vec3.ZERO, point, worst), worst.minus(point));
        }
        return point.unit();
    }
}
