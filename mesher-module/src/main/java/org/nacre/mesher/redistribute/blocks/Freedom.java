package org.nacre.mesher.redistribute.blocks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.redistribute.Settings;

/** Along which axes each point may move, and where grid lines have corners. */
final class Freedom {
    /** Beyond the cells that keep their height, so many more give way by degrees. */
    private static final int FADE = 5;

    /** A cell is thin if it is lower than this share of its length. */
    private static final double THIN = 0.25;

    private final Domain domain;
    private final Copies copies;
    private final Settings settings;

    /** These have a value for each piece, point and axis. Nearness counts down from a boundary across the axis. */
    private final List<byte[]> nearness;

    private final List<byte[]> locked;
    private final List<byte[]> sharp;

    Freedom(Domain domain, Copies copies, Ghosts ghosts, Ghosts.Layer xyz, Settings settings) {
        this.domain = domain;
        this.copies = copies;
        this.settings = settings;
        nearness = domain.bytes(3);
        locked = domain.bytes(3);
        sharp = copies.singular;
        List<byte[]> rims = domain.bytes(3);
        domain.forEach(piece -> markBoundary(piece, rims.get(piece.local)));
        copies.merge(Values.ofBytes(rims), 3, Copies.Kind.VECTOR, Double::sum);
        copies.spread(Values.ofBytes(nearness), 3, Copies.Kind.AXES, this::countDown);
        List<double[]> turns = domain.map(piece -> turns(piece, xyz));
        Ghosts.Layer beside = ghosts.alongAxes(turns);
        domain.forEach(piece -> lock(piece, rims.get(piece.local), turns.get(piece.local), beside));
        copies.spread(Values.ofBytes(sharp), 3, Copies.Kind.AXES, (piece, from, to, at, axis) -> {
            boolean changed = false;
            byte[] own = sharp.get(piece.local);
            for (int along : piece.axes) {
                // Thin layers would cross if the spline rounded a corner in one and kept it in the next.
                if (along != axis
                        && own[3 * from + along] > own[3 * to + along]
                        && piece.point(from).distance(piece.point(to)) < THIN * xyz.spacing(piece, to, at, along)) {
                    own[3 * to + along] = 1;
                    changed = true;
                }
            }
            return changed;
        });
    }

    /** Locks the points that are held, and those in and next to holes, which have blanking 0. */
    void hold(List<Hold> holds, List<double[]> blanking, Ghosts ghosts) {
        Optional<Ghosts.Layer> holes =
                domain.exchange().any(!blanking.isEmpty()) ? Optional.of(ghosts.round(blanking, 1)) : Optional.empty();
        domain.forEach(piece -> {
            for (Hold hold : holds) {
                hold.points()
                        .common(piece.box)
                        .ifPresent(box -> IntStream.range(0, box.count())
                                .forEach(point -> lock(piece, box.numberIn(piece.box, point), hold.axes())));
            }
            holes.ifPresent(layer -> piece.forPoints((point, at) -> {
                for (int axis : piece.axes) {
                    if (blanking.get(piece.local)[point] == 0
                            || layer.next(piece, point, at, axis, -1, 0) == 0
                            || layer.next(piece, point, at, axis, 1, 0) == 0) {
                        lock(piece, point, Hold.STILL);
                    }
                }
            }));
        });
        copies.merge(Values.ofBytes(locked), 3, Copies.Kind.AXES, Math::max);
    }

    boolean isLocked(Piece piece, int point, int axis) {
        return locked.get(piece.local)[3 * point + axis] != 0;
    }

    /** Whether a point lies on a boundary across an axis. */
    boolean isAtBoundary(Piece piece, int point, int axis) {
        return nearness.get(piece.local)[3 * point + axis] == atBoundary();
    }

    /** Whether the grid line along an axis ends at a point, or has a corner there. */
    boolean isSharp(Piece piece, int point, int axis) {
        return sharp.get(piece.local)[3 * point + axis] != 0;
    }

    /** How readily a point gives way along an axis: 1, but less near a boundary whose spacing is kept. */
    double slack(Piece piece, int point, int axis) {
        int near = nearness.get(piece.local)[3 * point + axis];
        return settings.wallLayers() == 0 ? 1 : 1 - Math.min(FADE, near) / (FADE + 1.0);
    }

    /** How many times harder than elsewhere it is to change the length of the edge after a point. */
    double rigidity(Piece piece, int point, int axis) {
        return 1 / Math.min(slack(piece, point, axis), slack(piece, point + piece.step[axis], axis));
    }

    private int atBoundary() {
        return settings.wallLayers() + FADE;
    }

    /** Each side on the boundary pulls its corners towards its middle. The pulls cancel, except at a rim. */
    private void markBoundary(Piece piece, byte[] rims) {
        for (int face : IntStream.range(0, 6).toArray()) {
            piece.forSides(face, (low, side) -> {
                if (piece.join(face, side) == null) {
                    piece.forCorners(face, side, (point, at) -> {
                        nearness.get(piece.local)[3 * point + face / 2] = (byte) atBoundary();
                        for (int axis : piece.axes) {
                            int pull = axis == face / 2 ? 0 : at[axis] == side[axis] ? 1 : -1;
                            rims[3 * point + axis] = (byte) (rims[3 * point + axis] + pull);
                        }
                    });
                }
            });
        }
    }

    private boolean countDown(Piece piece, int from, int to, int[] unused, int axis) {
        byte[] own = nearness.get(piece.local);
        boolean nearer = own[3 * from + axis] - 1 > own[3 * to + axis];
        if (nearer) {
            own[3 * to + axis] = (byte) (own[3 * from + axis] - 1);
        }
        return nearer;
    }

    private static double[] turns(Piece piece, Ghosts.Layer xyz) {
        double[] turns = new double[3 * piece.count];
        piece.forPoints((point, at) -> {
            for (int axis : piece.axes) {
                Vec3 back = xyz.edge(piece, point, at, axis, -1);
                turns[3 * point + axis] = back.times(-1).angle(xyz.edge(piece, point, at, axis, 1));
            }
        });
        return turns;
    }

    private void lock(Piece piece, byte[] rims, double[] turns, Ghosts.Layer beside) {
        byte[] near = nearness.get(piece.local);
        byte[] corners = sharp.get(piece.local);
        piece.forPoints((point, at) -> {
            boolean onBoundary =
                    Math.max(near[3 * point], Math.max(near[3 * point + 1], near[3 * point + 2])) == atBoundary();
            for (int axis = 0; axis < 3; axis++) {
                int index = 3 * point + axis;
                boolean ends =
                        piece.size[axis] == 1 || corners[index] != 0 || rims[index] != 0 || near[index] == atBoundary();
                boolean kink = !ends
                        && settings.isSharp(
                                turns[index],
                                Math.max(
                                        beside.next(piece, point, at, axis, -1, axis),
                                        beside.next(piece, point, at, axis, 1, axis)));
                corners[index] = (byte) (ends || kink ? 1 : 0);
                if (ends || near[index] >= FADE || (kink && onBoundary)) {
                    lock(piece, point, 1 << axis);
                }
            }
        });
    }

    private void lock(Piece piece, int point, int axes) {
        for (int axis = 0; axis < 3; axis++) {
            if ((axes >> axis & 1) != 0) {
                locked.get(piece.local)[3 * point + axis] = 1;
            }
        }
    }
}
