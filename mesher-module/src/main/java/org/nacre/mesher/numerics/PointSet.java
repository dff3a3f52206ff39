package org.nacre.mesher.numerics;

import java.util.List;
import java.util.function.IntPredicate;
import org.nacre.cad.geometry.Vec3;

/** Points, indexed to find the nearest. */
public final class PointSet {
    private final List<Vec3> points;
    private final BoxTree tree;

    /** Indexes some points. */
    public PointSet(List<Vec3> points) {
        this.points = List.copyOf(points);
        double[] boxes = new double[6 * points.size()];
        for (int i = 0; i < 2 * points.size(); i++) {
            points.get(i / 2).store(boxes, 3 * i);
        }
        tree = new BoxTree(boxes);
    }

    /** The point at an index. */
    public Vec3 point(int index) {
        return points.get(index);
    }

    /** The index of the point that is nearest to another; -1 if there is none. */
    public int nearest(Vec3 point) {
        return nearest(point, index -> true);
    }

    /** The same among those that pass a test. */
    public int nearest(Vec3 point, IntPredicate test) {
        return tree.nearest(
                point,
                -1,
                Double.POSITIVE_INFINITY,
                i -> test.test(i) ? points.get(i).distance(point) : Double.POSITIVE_INFINITY);
    }
}
