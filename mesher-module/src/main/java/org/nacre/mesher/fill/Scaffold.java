package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.Crossings;

/**
 * A few points on both sides of a boundary and well clear of it: the centres of the cubes of a coarse octree.
 *
 * <p>The Delaunay tetrahedra of a surface's points alone reach right across the domain, and on a cylinder or a sphere
 * they are many and nearly degenerate. With these points among them they stay local, and so does every later change.
 */
final class Scaffold {
    /** A cube is divided while it is this many times as wide as a triangle in it. */
    private static final double WIDTH = 10;

    private static final int MOST_LEVELS = 24;

    private final Density density;
    private final DoubleArrayList points;
    private final double[] widths;

    /** The triangles' boxes, each widened by its own width. */
    private final BoxTree tree;

    private Scaffold(double[] xyz, int[] triangles, Density density) {
        this.density = density;
        points = new DoubleArrayList(xyz);
        widths = new double[triangles.length / 3];
        double[] boxes = Crossings.boxesOf(xyz, triangles);
        for (int t = 0; t < widths.length; t++) {
            widths[t] = Vec3.at(boxes, 6 * t).distance(Vec3.at(boxes, 6 * t + 3));
            for (int i = 0; i < 6; i++) {
                boxes[6 * t + i] += i < 3 ? -widths[t] : widths[t];
            }
        }
        tree = new BoxTree(boxes);
    }

    /** The coordinates of the boundary's points, followed by those of the scaffold's. */
    static double[] around(double[] xyz, int[] triangles, Density density) {
        Scaffold scaffold = new Scaffold(xyz, triangles, density);
        Box box = scaffold.tree.box();
        Vec3 extent = box.max().minus(box.min());
        scaffold.visit(box.min().plus(0.5, extent), 1.25 * Math.max(extent.x(), Math.max(extent.y(), extent.z())), 0);
        return scaffold.points.toDoubleArray();
    }

    private void visit(Vec3 centre, double side, int level) {
        if (level < MOST_LEVELS && tree.any(cube(centre, side), t -> WIDTH * widths[t] < side)) {
            for (int child = 0; child < 8; child++) {
                Vec3 way = new Vec3((child & 1) - 0.5, (child >> 1 & 1) - 0.5, (child >> 2) - 0.5);
                visit(centre.plus(side / 2, way), side / 2, level + 1);
            }
            return;
        }
        Vec3 point = centre.plus(side / 16, Density.scatter(centre));
        double size = density.at(point);
        point = density.isPlain(size) ? density.snap(point) : point;
        if (side > 2 * size && !tree.any(cube(point, side / 4), t -> true)) {
            points.addElements(points.size(), new double[] {point.x(), point.y(), point.z()});
        }
    }

    private static double[] cube(Vec3 centre, double side) {
        double[] box = new double[6];
        Arrays.setAll(box, i -> centre.get(i % 3) + (i < 3 ? -side : side) / 2);
        return box;
    }
}
