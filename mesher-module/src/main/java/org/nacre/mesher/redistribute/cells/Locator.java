package org.nacre.mesher.redistribute.cells;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.BoxTree;

/**
 * Finds a point in the given cells, as weights of a cell's vertices. A cell is cut into tetrahedra between its middle,
 * those of its faces and its edges, so a linear field comes back exactly and none overshoots.
 */
final class Locator {
    private static final double INSIDE = -1e-9;

    private final Mesh mesh;
    private final double[] xyz;
    private final BoxTree tree;

    /** A point as a blend of vertices. */
    static final class Blend {
        final IntArrayList vertices = new IntArrayList();
        final DoubleArrayList weights = new DoubleArrayList();

        /** The least weight in the tetrahedron, before those that are negative became 0. */
        private double depth = Double.NEGATIVE_INFINITY;

        private int cell = -1;

        void add(int[] some, double weight) {
            for (int vertex : some) {
                vertices.add(vertex);
                weights.add(weight / some.length);
            }
        }

        /** The cell that it is in, or -1. */
        int cell() {
            return cell;
        }

        double value(double[] values, int width, int component) {
            double first = values[width * vertices.getInt(0) + component];
            double change = 0;
            for (int i = 1; i < vertices.size(); i++) {
                change += weights.getDouble(i) * (values[width * vertices.getInt(i) + component] - first);
            }
            return first + change;
        }
    }

    Locator(Mesh mesh, double[] xyz) {
        this.mesh = mesh;
        this.xyz = xyz;
        double[] boxes = new double[6 * mesh.cellCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Arrays.fill(boxes, 6 * cell, 6 * cell + 3, Double.POSITIVE_INFINITY);
            Arrays.fill(boxes, 6 * cell + 3, 6 * cell + 6, Double.NEGATIVE_INFINITY);
            for (int vertex : Elements.vertices(mesh, cell)) {
                for (int axis = 0, at = 6 * cell; axis < 3; axis++, at++) {
                    boxes[at] = Math.min(boxes[at], xyz[3 * vertex + axis]);
                    boxes[at + 3] = Math.max(boxes[at + 3], xyz[3 * vertex + axis]);
                }
            }
        }
        tree = new BoxTree(boxes);
    }

    /** Tries a likely cell first, unless it is -1. A point outside all cells takes the one that it is least outside. */
    Blend find(Vec3 point, int likely) {
        Blend best = new Blend();
        if (likely < 0 || !test(likely, point, best)) {
            double[] box = {point.x(), point.y(), point.z(), point.x(), point.y(), point.z()};
            tree.any(box, cell -> cell != likely && test(cell, point, best));
        }
        if (best.cell < 0) {
            IntToDoubleFunction distance =
                    cell -> Elements.middle(xyz, Elements.vertices(mesh, cell)).distance(point);
            test(tree.nearest(point, 0, Double.POSITIVE_INFINITY, distance), point, best);
        }
        return best;
    }

    private boolean test(int cell, Vec3 point, Blend best) {
        int[] all = Elements.vertices(mesh, cell);
        if (all.length == 4) {
            return test(cell, point, best, new int[][] {{all[0]}, {all[1]}, {all[2]}, {all[3]}});
        }
        for (int[] ring : Elements.rings(mesh, cell)) {
            for (int i = 0; i < ring.length; i++) {
                if (test(cell, point, best, new int[][] {all, ring, {ring[i]}, {ring[(i + 1) % ring.length]}})) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tries the tetrahedron between the middles of four sets of vertices. */
    private boolean test(int cell, Vec3 point, Blend best, int[][] corners) {
        Vec3 origin = Elements.middle(xyz, corners[0]);
        Vec3 a = Elements.middle(xyz, corners[1]).minus(origin);
        Vec3 b = Elements.middle(xyz, corners[2]).minus(origin);
        Vec3 c = Elements.middle(xyz, corners[3]).minus(origin);
        Vec3 to = point.minus(origin);
        Vec3 w = new Vec3(to.dot(b.cross(c)), to.dot(c.cross(a)), to.dot(a.cross(b))).times(1 / a.dot(b.cross(c)));
        double rest = 1 - w.x() - w.y() - w.z();
        double depth = Math.min(Math.min(rest, w.x()), Math.min(w.y(), w.z()));
        if (depth > best.depth) {
            double[] weights = {Math.max(0, rest), Math.max(0, w.x()), Math.max(0, w.y()), Math.max(0, w.z())};
            best.depth = depth;
            best.cell = cell;
            best.vertices.clear();
            best.weights.clear();
            for (int corner = 0; corner < 4; corner++) {
                best.add(corners[corner], weights[corner] / (weights[0] + weights[1] + weights[2] + weights[3]));
            }
        }
        return depth >= INSIDE;
    }
}
