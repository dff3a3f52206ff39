package org.nacre.mesher.layers;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.numerics.CellShape;

/**
 * The cell on one face between two levels, as a finite-volume solver sees it. One serves many in turn, on one thread.
 */
final class LayerCell {
    private final Wall wall;
    private final CellShape shape = new CellShape();
    private final double[] face = new double[12];
    private final double[] points = new double[24];
    private int size;

    LayerCell(Wall wall) {
        this.wall = wall;
    }

    /** Turns to a cell, and says whether its volume is positive and its centre lies behind each face. */
    boolean of(double[] base, double[] top, int f) {
        int corners = wall.size(f);
        if (risesEverywhere(base, top, f)) {
            return shape.of(corners == 3 ? CellType.PRISM : CellType.HEXAHEDRON, points);
        }
        shape.clear();
        for (int i = 0; i < corners; i++) {
            add(base, wall.corner(f, corners - i));
        }
        close();
        for (int i = 0; i < corners; i++) {
            add(top, wall.corner(f, i));
        }
        close();
        for (int i = 0; i < corners; i++) {
            int from = wall.corner(f, i);
            int to = wall.corner(f, i + 1);
            add(top, from);
            add(base, from);
            add(base, to);
            add(top, to);
            close();
        }
        return shape.finish();
    }

    Vec3 centre() {
        return shape.centre();
    }

    /** Gathers the points of the cell, as far as they differ. */
    private boolean risesEverywhere(double[] base, double[] top, int f) {
        for (int i = 0, corners = wall.size(f); i < corners; i++) {
            Vec3 foot = Vec3.at(base, 3 * wall.corner(f, i));
            Vec3 head = Vec3.at(top, 3 * wall.corner(f, i));
            if (head.minus(foot).dot(head.minus(foot)) == 0) {
                return false;
            }
            foot.store(points, 3 * i);
            head.store(points, 3 * (corners + i));
        }
        return true;
    }

    /** Leaves out a point that repeats the last, as where a column has ended. */
    private void add(double[] level, int v) {
        if (size == 0 || !Arrays.equals(level, 3 * v, 3 * v + 3, face, 3 * size - 3, 3 * size)) {
            System.arraycopy(level, 3 * v, face, 3 * size++, 3);
        }
    }

    private void close() {
        if (size > 2) {
            shape.addFace(face, size);
        }
        size = 0;
    }
}
