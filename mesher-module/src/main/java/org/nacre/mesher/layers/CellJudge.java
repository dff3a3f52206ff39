package org.nacre.mesher.layers;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.CellShape;

/** Decides whether the cell between two levels is sound, and leaves a front to march on from. For one thread. */
final class CellJudge {
    /** A face of the front may lose shape down to this quality, or to half of the wall's if that is less. */
    private static final double LEAST_QUALITY = 0.12;

    /** Or shrink to this share of the wall's area. */
    private static final double LEAST_AREA = 0.02;

    private final Wall wall;
    private final double[] foot;
    private final double[] base;
    private final double[] top;
    private final CellShape shape = new CellShape();
    private final double[] face = new double[12];

    CellJudge(Wall wall, double[] foot, double[] base, double[] top) {
        this.wall = wall;
        this.foot = foot;
        this.base = base;
        this.top = top;
    }

    boolean isSound(int f) {
        return hasPositiveCorners(f) && keepsItsShape(f) && holdsItsCentre(f);
    }

    private boolean hasPositiveCorners(int f) {
        int size = wall.size(f);
        for (int i = 0; i < size; i++) {
            int v = wall.corner(f, i);
            int after = wall.corner(f, i + 1);
            int before = wall.corner(f, i + size - 1);
            Vec3 step = Vec3.at(top, 3 * v).minus(Vec3.at(base, 3 * v));
            if (!(corner(base, v, after, before).dot(step) > 0
                    && corner(top, v, after, before).dot(step) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** A face that is past these limits already may stay so, but must not get much worse. */
    private boolean keepsItsShape(int f) {
        double area = wall.area(top, f).length();
        double quality = quality(top, f);
        return wall.area(top, f).dot(wall.area(base, f)) > 0
                && (area > LEAST_AREA * wall.area(foot, f).length()
                        || area > 0.9 * wall.area(base, f).length())
                && (quality > LEAST_QUALITY || quality > Math.min(0.5 * quality(foot, f), 0.9 * quality(base, f)));
    }

    private double quality(double[] level, int f) {
        double squares = 0;
        for (int i = 0; i < wall.size(f); i++) {
            Vec3 side = Vec3.at(level, 3 * wall.corner(f, i + 1)).minus(Vec3.at(level, 3 * wall.corner(f, i)));
            squares += side.dot(side);
        }
        return (wall.size(f) == 3 ? 2 * Math.sqrt(3) : 2) * wall.area(level, f).length() / squares;
    }

    private boolean holdsItsCentre(int f) {
        int size = wall.size(f);
        shape.clear();
        for (int i = 0; i < size; i++) {
            copy(base, wall.corner(f, size - i), i);
        }
        shape.addFace(face, size);
        for (int i = 0; i < size; i++) {
            copy(top, wall.corner(f, i), i);
        }
        shape.addFace(face, size);
        for (int i = 0; i < size; i++) {
            copy(base, wall.corner(f, i), 0);
            copy(base, wall.corner(f, i + 1), 1);
            copy(top, wall.corner(f, i + 1), 2);
            copy(top, wall.corner(f, i), 3);
            shape.addFace(face, 4);
        }
        return shape.finish();
    }

    private void copy(double[] level, int v, int index) {
        Vec3.at(level, 3 * v).store(face, 3 * index);
    }

    private static Vec3 corner(double[] level, int v, int after, int before) {
        Vec3 origin = Vec3.at(level, 3 * v);
        return Vec3.at(level, 3 * after)
                .minus(origin)
                .cross(Vec3.at(level, 3 * before).minus(origin));
    }
}
