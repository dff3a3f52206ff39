package org.nacre.mesher.adapt;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.remesh.Triangulation;

/**
 * A cubic patch over each triangle of a hull, from the normals at its corners (Vlachos, Peters, Boyd and Mitchell,
 * "Curved PN triangles", 2001). Their handles are a third of the projected edge, which makes a circle shrink a little
 * in every round. Ours have the length that keeps it, and on a ridge they follow the ridge.
 */
final class Cubics {
    /** The six handles of each triangle and its middle control point, as offsets from where a flat one has them. */
    private static final int STRIDE = 21;

    private final Hull hull;
    private final double[] offsets;

    Cubics(Hull hull, Creases creases, Chains chains) {
        this.hull = hull;
        offsets = new double[STRIDE * hull.count()];
        for (int i = 0; i < 2 * hull.tails.length; i++) {
            int from = i % 2 == 0 ? i / 2 : Triangulation.next(i / 2);
            int to = i % 2 == 0 ? Triangulation.next(i / 2) : i / 2;
            Vec3 chord = hull.point(to).minus(hull.point(from));
            Vec3 normal = Vec3.at(creases.normals, 3 * from);
            Vec3 tangent = chains.tangent(hull.tails[from], hull.tails[to])
                    .orElse(chord.plus(-chord.dot(normal), normal).unit());
            Vec3 offset = handle(chord, tangent).plus(-1.0 / 3, chord);
            int middle = STRIDE * (i / 6) + 18;
            offset.store(offsets, STRIDE * (i / 6) + 3 * (i % 6));
            Vec3.at(offsets, middle).plus(0.25, offset).store(offsets, middle);
        }
    }

    /** The vector to the control point beside an end, for the cubic that is nearest to an arc of a circle. */
    static Vec3 handle(Vec3 chord, Vec3 tangent) {
        return tangent.times(2 * chord.length() / (3 * (1 + Math.max(0, tangent.dot(chord.unit())))));
    }

    /** The point of a triangle's patch that has some barycentric weights. */
    Vec3 at(int f, Vec3 weights) {
        Vec3 rise = Vec3.at(offsets, STRIDE * f + 18).times(6 * weights.x() * weights.y() * weights.z());
        for (int i = 0; i < 3; i++) {
            double own = weights.get(i);
            double next = weights.get((i + 1) % 3);
            rise = rise.plus(3 * own * own * next, Vec3.at(offsets, STRIDE * f + 6 * i))
                    .plus(3 * own * next * next, Vec3.at(offsets, STRIDE * f + 6 * i + 3));
        }
        return hull.point(f, weights).plus(rise);
    }
}
