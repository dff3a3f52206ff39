package org.nacre.viewer.render;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/**
 * A parallel projection. Places on the screen are in pixels from its middle, with x to the right and y up.
 *
 * @param target a point that appears in the middle
 * @param right the unit vector that points to the right on the screen
 * @param up the unit vector that points up on the screen
 * @param pixelSize the length in the model that one pixel covers
 */
public record Camera(Vec3 target, Vec3 right, Vec3 up, double pixelSize) {
    /** Looks at the origin from the side where x, y and z are positive, with z up. */
    public static final Camera ISOMETRIC = from(new Vec3(1, 1, 1), new Vec3(0, 0, 1));

    /** The share of the screen's width or height that a fitted model takes. */
    static final double FILL = 0.85;

    /** Looks at the origin from a direction, turned so that {@code upwards} points up on the screen. */
    public static Camera from(Vec3 direction, Vec3 upwards) {
        Vec3 right = upwards.cross(direction).unit();
        return new Camera(Vec3.ZERO, right, direction.cross(right).unit(), 1);
    }

    /** Looks at the origin from a direction, with z up; or with y up, if the direction is along z. */
    public static Camera from(Vec3 direction) {
        return from(direction, direction.x() == 0 && direction.y() == 0 ? new Vec3(0, 1, 0) : new Vec3(0, 0, 1));
    }

    /** Looks the same way, with a point in the middle and a length across a number of pixels. */
    public Camera centredOn(Vec3 point, double length, int pixels) {
        return new Camera(point, right, up, length / Math.max(pixels, 1));
    }

    /** The same picture, with the target as deep as a point. */
    Camera levelWith(Vec3 point) {
        return new Camera(target.plus(point.minus(target).dot(back()), back()), right, up, pixelSize);
    }

    /** The unit vector that points at the viewer. */
    public Vec3 back() {
        return right.cross(up);
    }

    /** Where a point appears. The third coordinate is how far it lies in front of the target, in pixels too. */
    Vec3 project(Vec3 point) {
        Vec3 offset = point.minus(target);
        return new Vec3(offset.dot(right), offset.dot(up), offset.dot(back())).times(1 / pixelSize);
    }

    /** The point at the target's depth that appears at a place on the screen. */
    Vec3 unproject(double x, double y) {
        return target.plus(x * pixelSize, right).plus(y * pixelSize, up);
    }

    /** Moves the picture by a number of pixels. */
    Camera panned(double x, double y) {
        return new Camera(unproject(-x, -y), right, up, pixelSize);
    }

    /** Magnifies the picture about a place on the screen. */
    Camera zoomed(double factor, double x, double y) {
        return new Camera(unproject(x, y), right, up, pixelSize / factor).panned(x, y);
    }

    /** Turns the model about a pivot, so that its near side moves right by {@code x} and up by {@code y} radians. */
    Camera orbited(Vec3 pivot, double x, double y) {
        Vec3 axis = right.times(y).plus(-x, up).unit();
        double angle = Math.hypot(x, y);
        Camera turned = from(rotate(back(), axis, angle), rotate(up, axis, angle));
        return new Camera(pivot.plus(rotate(target.minus(pivot), axis, angle)), turned.right, turned.up, pixelSize);
    }

    /** Rodrigues' formula. */
    private static Vec3 rotate(Vec3 vector, Vec3 axis, double angle) {
        return vector.times(Math.cos(angle))
                .plus(Math.sin(angle), axis.cross(vector))
                .plus((1 - Math.cos(angle)) * axis.dot(vector), axis);
    }

    /** Pans and zooms so that the points fill a screen of the given size. With no points nothing changes. */
    public Camera fitted(List<Vec3> points, int width, int height) {
        if (points.isEmpty()) {
            return this;
        }
        Vec3 first = points.get(0);
        var across = new DoubleSummaryStatistics();
        var upwards = new DoubleSummaryStatistics();
        for (Vec3 point : points) {
            across.accept(point.minus(first).dot(right));
            upwards.accept(point.minus(first).dot(up));
        }
        Vec3 middle = first.plus((across.getMin() + across.getMax()) / 2, right)
                .plus((upwards.getMin() + upwards.getMax()) / 2, up);
        double size = Math.max(
                (across.getMax() - across.getMin()) / Math.max(width, 1),
                (upwards.getMax() - upwards.getMin()) / Math.max(height, 1));
        return new Camera(middle, right, up, size > 0 ? size / FILL : pixelSize);
    }
}
