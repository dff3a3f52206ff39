package org.nacre.mesher.march;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.Workers;

/** Finds the cells of a layer that are not valid, and the places where a front runs into itself or the wall. */
final class Folds {
    /** The least scaled Jacobian that counts as positive. */
    private static final double LEAST = 1e-7;

    private Folds() {}

    /** The first quadrilateral whose cell between two fronts has a corner that is not right-handed, or -1. */
    static int first(Net net, double[] below, double[] above, Workers workers) {
        int[] folded = workers.filter(net.quads.length / 4, () -> quad -> {
            for (int corner = 4 * quad; corner < 4 * quad + 4; corner++) {
                if (!isSound(net, corner, below, below, above) || !isSound(net, corner, above, below, above)) {
                    return true;
                }
            }
            return false;
        });
        return folded.length > 0 ? folded[0] : -1;
    }

    private static boolean isSound(Net net, int corner, double[] level, double[] below, double[] above) {
        int at = 3 * net.quads[corner];
        Vec3 u = Vec3.at(level, 3 * net.beside(corner, 1)).minus(Vec3.at(level, at));
        Vec3 v = Vec3.at(level, 3 * net.beside(corner, 3)).minus(Vec3.at(level, at));
        Vec3 w = Vec3.at(above, at).minus(Vec3.at(below, at));
        return u.cross(v).dot(w) > LEAST * Math.sqrt(u.dot(u) * v.dot(v) * w.dot(w));
    }

    /** The first quadrilateral of a front that crosses that front or the wall, or -1. */
    static int crossing(Front front, Front wall, Workers workers) {
        double[] xyz = Arrays.copyOf(front.xyz, front.xyz.length + wall.xyz.length);
        System.arraycopy(wall.xyz, 0, xyz, front.xyz.length, wall.xyz.length);
        IntArrayList triangles = new IntArrayList();
        IntArrayList quads = new IntArrayList();
        addTriangles(front.net, 0, triangles, quads);
        int own = quads.size();
        addTriangles(wall.net, front.net.count, triangles, quads);
        Crossings crossings = new Crossings(xyz, triangles.toIntArray());
        int[] crossed = workers.filter(own, () -> triangle -> crossings.isCrossed(triangle, other -> true));
        return crossed.length > 0 ? quads.getInt(crossed[0]) : -1;
    }

    private static void addTriangles(Net net, int offset, IntArrayList triangles, IntArrayList quads) {
        for (int corner = 0; corner < net.quads.length; corner += 2) {
            int a = net.quads[corner];
            int b = net.quads[corner + 1];
            int c = net.quads[corner ^ 2];
            if (a != b && b != c) {
                triangles.addAll(IntArrayList.of(offset + a, offset + b, offset + c));
                quads.add(corner / 4);
            }
        }
    }
}
