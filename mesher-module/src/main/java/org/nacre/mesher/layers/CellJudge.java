package org.nacre.mesher.layers;

import org.nacre.cad.geometry.Vec3;

/** Decides whether a cell of a layer is sound, and leaves a front to march on from. For one thread. */
final class CellJudge {
    /** A face of the front may lose shape down to this quality, or to half of the wall's if that is less. */
    private static final double LEAST_QUALITY = 0.12;

    /** Or shrink to this share of the wall's area. */
    private static final double LEAST_AREA = 0.02;

    /** Above these {@linkplain #margin margins} a prism is valid, and its top keeps nine tenths of area and quality. */
    private static final double UPRIGHT = 100;

    private static final double KEEPS_SHAPE = 2500;

    private final Layer layer;
    private final Wall wall;
    private final double[] base;
    private final double[] top;
    private final LayerCell cell;

    CellJudge(Layer layer) {
        this.layer = layer;
        wall = layer.wall;
        base = layer.base;
        top = layer.top;
        cell = new LayerCell(wall);
    }

    boolean isSound(int f) {
        boolean exists = false;
        for (int i = 0; i < wall.size(f); i++) {
            exists |= layer.rises(wall.corner(f, i));
        }
        if (!exists) {
            return true;
        }
        double margin = margin(f);
        return margin > KEEPS_SHAPE
                || (keepsItsShape(f) && (margin > UPRIGHT || (leastCorner(f) > 0 && cell.of(base, top, f))));
    }

    /**
     * For a prism whose steps are steep and differ little beside its height: about the square of its least width over
     * that difference. Else 0.
     */
    private double margin(int f) {
        if (wall.size(f) > 3) {
            return 0;
        }
        Vec3 area = wall.area(base, f);
        Vec3 first = layer.step(wall.corner(f, 0));
        Vec3 second = layer.step(wall.corner(f, 1)).minus(first);
        Vec3 third = layer.step(wall.corner(f, 2)).minus(first);
        double difference = Math.max(second.dot(second), third.dot(third));
        double height = first.dot(area);
        double square = area.dot(area);
        boolean isSteep = height > 0 && height * height > Math.max(0.5 * first.dot(first), 25 * difference) * square;
        return isSteep ? square / (difference * squares(base, f)) : 0;
    }

    /** The least sine of a corner of the cell: positive if the edges at each make a right-handed frame. */
    double leastCorner(int f) {
        int size = wall.size(f);
        double least = 1;
        for (int i = 0; i < size; i++) {
            int v = wall.corner(f, i);
            int after = wall.corner(f, i + 1);
            int before = wall.corner(f, i + size - 1);
            // At a column that has ended, a neighbour's step spans the corner.
            Vec3 step = layer.step(layer.rises(v) ? v : layer.rises(after) ? after : before)
                    .unit();
            least = Math.min(
                    least,
                    Math.min(
                            corner(base, v, after, before).dot(step),
                            corner(top, v, after, before).dot(step)));
        }
        return least;
    }

    /** A face that is past these limits already may stay so, but must not get much worse. */
    private boolean keepsItsShape(int f) {
        Vec3 vector = wall.area(top, f);
        Vec3 before = wall.area(base, f);
        double area = vector.length();
        double quality = quality(top, f, area);
        return vector.dot(before) > 0
                && (area * area > 0.81 * before.dot(before)
                        || area > LEAST_AREA * wall.area(wall.points(), f).length())
                && (quality > LEAST_QUALITY
                        || quality
                                > Math.min(
                                        0.5
                                                * quality(
                                                        wall.points(),
                                                        f,
                                                        wall.area(wall.points(), f)
                                                                .length()),
                                        0.9 * quality(base, f, before.length())));
    }

    private double quality(double[] level, int f, double area) {
        return (wall.size(f) == 3 ? 2 * Math.sqrt(3) : 2) * area / squares(level, f);
    }

    private double squares(double[] level, int f) {
        double squares = 0;
        for (int i = 0; i < wall.size(f); i++) {
            Vec3 side = Vec3.at(level, 3 * wall.corner(f, i + 1)).minus(Vec3.at(level, 3 * wall.corner(f, i)));
            squares += side.dot(side);
        }
        return squares;
    }

    private static Vec3 corner(double[] level, int v, int after, int before) {
        Vec3 origin = Vec3.at(level, 3 * v);
        return Vec3.at(level, 3 * after)
                .minus(origin)
                .cross(Vec3.at(level, 3 * before).minus(origin))
                .unit();
    }
}
