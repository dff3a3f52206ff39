package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.StandardCells;

/** Decides whether a change to the top of a layer leaves valid cells, and a front to march on from. */
final class EditJudge {
    /** A change may leave a face with this quality, or with nearly that of the worst that was there. */
    private static final double FAIR = 0.42;

    private final Layer layer;
    private final FrontEdit edit;
    private final Bearings bearings;

    /** Takes the bearings of the top as it was before any change. */
    EditJudge(Layer layer, FrontEdit edit, Bearings bearings) {
        this.layer = layer;
        this.edit = edit;
        this.bearings = bearings;
    }

    /** Makes a change that touches some faces of the base, and takes it back unless it is sound. */
    boolean attempt(int[] faces, Runnable change) {
        double before = worstQuality(faces);
        change.run();
        boolean sound = worstQuality(faces) > Math.min(FAIR, 0.9 * before)
                && Arrays.stream(faces).allMatch(this::isSound);
        edit.settle(sound);
        return sound;
    }

    private boolean isSound(int f) {
        int count = layer.wall.vertexCount();
        IntFunction<Vec3> points = v -> v < count ? Vec3.at(layer.base, 3 * v) : edit.point(v - count);
        return edit.tops(f).stream().allMatch(this::isSeen)
                && (!edit.isPlain(f) || hasPositiveCorners(f))
                && StandardCells.isStarShaped(edit.cell(f, v -> v, v -> count + v), points);
    }

    private boolean hasPositiveCorners(int f) {
        int[] below = layer.wall.corners(f, v -> v);
        int[] above = layer.wall.corners(f, edit::image);
        return IntStream.range(0, below.length).allMatch(i -> {
            Vec3 step = edit.point(above[i])
                    .minus(Vec3.at(layer.base, 3 * below[i]))
                    .unit();
            return corner(below, i, v -> Vec3.at(layer.base, 3 * v)).unit().dot(step) > 0.05
                    && corner(above, i, edit::point).unit().dot(step) > 0.05;
        });
    }

    /** Whether each corner of a face sees the direction in which it would have marched, so that it still has one. */
    private boolean isSeen(int[] face) {
        return IntStream.range(0, face.length).allMatch(i -> {
            int first = edit.parent(face[i], 0);
            int second = edit.parent(face[i], 1);
            Vec3 direction =
                    bearings.direction(first).plus(bearings.direction(second)).unit();
            return corner(face, i, edit::point).unit().dot(direction)
                    > 0.6 * Math.min(bearings.visibility(first), bearings.visibility(second));
        });
    }

    /** The least, in the faces above, of the sines of the corners and the ratios of the edges. */
    private double worstQuality(int[] faces) {
        double worst = 1;
        for (int f : faces) {
            for (int[] face : edit.tops(f)) {
                for (int i = 0; i < face.length; i++) {
                    Vec3 after = edit.point(face[(i + 1) % face.length]).minus(edit.point(face[i]));
                    Vec3 before = edit.point(face[(i + face.length - 1) % face.length])
                            .minus(edit.point(face[i]));
                    worst = Math.min(worst, after.unit().cross(before.unit()).length());
                    for (int k = 0; k < face.length; k++) {
                        worst = Math.min(
                                worst,
                                after.length() / edit.point(face[k]).distance(edit.point(face[(k + 1) % face.length])));
                    }
                }
            }
        }
        return worst;
    }

    private static Vec3 corner(int[] face, int i, IntFunction<Vec3> points) {
        Vec3 origin = points.apply(face[i]);
        return points.apply(face[(i + 1) % face.length])
                .minus(origin)
                .cross(points.apply(face[(i + face.length - 1) % face.length]).minus(origin));
    }
}
