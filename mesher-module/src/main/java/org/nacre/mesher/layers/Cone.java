package org.nacre.mesher.layers;

import java.util.List;
import org.nacre.cad.geometry.Vec3;

/**
 * The narrowest cone round some unit normals. Its axis is the direction that the worst of their faces sees best.
 *
 * @param cosine that of half its opening; not positive if no direction is seen by all
 */
record Cone(Vec3 axis, double cosine) {
    private static final double SLACK = 1e-12;

    /** Takes the first normals of an array, and builds the cone up one at a time as in Welzl's algorithm. */
    static Cone of(double[] normals, int count) {
        Vec3 axis = Vec3.at(normals, 0);
        double cosine = 1;
        for (int i = 1; i < count; i++) {
            Vec3 first = Vec3.at(normals, 3 * i);
            if (first.dot(axis) >= cosine - SLACK) {
                continue;
            }
            axis = first;
            cosine = 1;
            for (int j = 0; j < i; j++) {
                Vec3 second = Vec3.at(normals, 3 * j);
                if (second.dot(axis) >= cosine - SLACK) {
                    continue;
                }
                axis = first.plus(second).unit();
                cosine = axis.dot(first);
                for (int k = 0; k < j; k++) {
                    if (Vec3.at(normals, 3 * k).dot(axis) < cosine - SLACK) {
                        axis = second.minus(first)
                                .cross(Vec3.at(normals, 3 * k).minus(first))
                                .unit();
                        axis = axis.times(Math.signum(axis.dot(first)));
                        cosine = axis.dot(first);
                    }
                }
            }
        }
        for (int i = 0; i < count; i++) {
            cosine = Math.min(cosine, Vec3.at(normals, 3 * i).dot(axis));
        }
        return new Cone(axis, cosine);
    }

    /** The cone round some normals and their images in a mirror, if there is one. Its axis then lies in the mirror. */
    static Cone of(List<Vec3> normals, Vec3 mirror) {
        double[] all = new double[6 * normals.size()];
        for (int i = 0; i < normals.size(); i++) {
            normals.get(i).store(all, 6 * i);
            normals.get(i).plus(-2 * normals.get(i).dot(mirror), mirror).store(all, 6 * i + 3);
        }
        return of(all, 2 * normals.size());
    }
}
