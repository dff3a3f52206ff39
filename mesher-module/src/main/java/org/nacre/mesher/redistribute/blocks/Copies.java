package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The points that exist more than once: on joined faces, and at the two ends of a collapsed edge. The lowest copy is
 * the owner.
 *
 * <p>Pieces know only the neighbours at their faces. The paper repeats its exchange so that corners arrive (section
 * 7.3). Here it is repeated once for all, until each copy has heard of its owner, however many blocks meet.
 */
final class Copies {
    /** What the three values of a point mean when its axes are turned. */
    enum Kind {
        /** They have nothing to do with axes, and there may be any number. */
        PLAIN,
        /** One for each axis. */
        AXES,
        /** A vector in indices. */
        VECTOR
    }

    /** Makes a point's value follow that of its neighbour along an axis, and says whether it changed. */
    interface Rule {
        boolean apply(Piece piece, int from, int to, int[] at, int axis);
    }

    /** For each piece, point and axis, 1 if the copies disagree on where it leads, or an edge along it is collapsed. */
    final List<byte[]> singular;

    private final Domain domain;
    private final Route owners;

    /** The copies that are not owners, by piece: the point, and how its axes lie at the owner. */
    private final int[] starts;

    private final IntArrayList points = new IntArrayList();
    private final IntArrayList turns = new IntArrayList();

    Copies(Domain domain) {
        this.domain = domain;
        singular = domain.bytes(3);
        List<double[]> labels = label(domain.map(this::links));
        IntArrayList pieces = new IntArrayList();
        IntArrayList items = new IntArrayList();
        starts = new int[domain.pieces().size() + 1];
        for (Piece piece : domain.pieces()) {
            double[] own = labels.get(piece.local);
            for (int point = 0; point < piece.count; point++) {
                if (own[2 * point] < Route.label(piece.id, point)) {
                    points.add(point);
                    turns.add((int) own[2 * point + 1]);
                    pieces.add(Route.piece(own[2 * point]));
                    items.add(Route.item(own[2 * point]));
                }
            }
            starts[piece.local + 1] = points.size();
        }
        owners = new Route(domain, pieces, items);
    }

    /** Four numbers for each pair of copies that touch: the point here, the other piece and point, and the turn. */
    private int[] links(Piece piece) {
        IntArrayList links = new IntArrayList();
        Join[] last = new Join[piece.placeCount()];
        for (int face : IntStream.range(0, 6).toArray()) {
            piece.forSides(face, (low, side) -> {
                Join join = piece.join(face, side);
                piece.forCorners(face, side, (point, at) -> {
                    if (join != null && !join.equals(last[piece.place(face, at)])) {
                        last[piece.place(face, at)] = join;
                        int other = join.point(at, domain.box(join.piece()));
                        links.addElements(links.size(), new int[] {
                            point, join.piece(), other, join.turn().code()
                        });
                    }
                });
            });
        }
        piece.forPoints((point, at) -> {
            for (int axis : piece.axes) {
                if (at[axis] + 1 < piece.size[axis] && piece.isCollapsed(point, at, axis)) {
                    int next = point + piece.step[axis];
                    int none = Turn.NONE.code();
                    links.addElements(
                            links.size(), new int[] {point, piece.id, next, none, next, piece.id, point, none});
                    singular.get(piece.local)[3 * point + axis] = 1;
                }
            }
        });
        return links.toIntArray();
    }

    /** For each point, the label of its owner and the turn to it. */
    private List<double[]> label(List<int[]> links) {
        IntArrayList pieces = new IntArrayList();
        IntArrayList items = new IntArrayList();
        int[] first = new int[links.size()];
        for (int local = 0; local < first.length; local++) {
            first[local] = pieces.size();
            for (int at = 0; at < links.get(local).length; at += 4) {
                pieces.add(links.get(local)[at + 1]);
                items.add(links.get(local)[at + 2]);
            }
        }
        Route route = new Route(domain, pieces, items);
        List<double[]> labels = domain.doubles(2);
        domain.forEach(piece -> Arrays.setAll(
                labels.get(piece.local), i -> i % 2 == 0 ? Route.label(piece.id, i / 2) : Turn.NONE.code()));
        for (boolean changed = true; changed; ) {
            double[] heard = route.fetch(Values.of(labels), 2);
            changed = domain.max(piece -> {
                        int[] own = links.get(piece.local);
                        int adopted = 0;
                        for (int at = 0; at < own.length; at += 4) {
                            int slot = 2 * route.slot(first[piece.local] + at / 4);
                            Turn turn = new Turn(own[at + 3]).then(new Turn((int) heard[slot + 1]));
                            adopted += hear(piece, labels.get(piece.local), own[at], heard[slot], turn) ? 1 : 0;
                        }
                        return adopted;
                    })
                    > 0;
        }
        return labels;
    }

    /** Two ways to one owner that turn differently go round an edge at which not four cells meet. */
    private boolean hear(Piece piece, double[] labels, int point, double label, Turn turn) {
        if (label < labels[2 * point]) {
            labels[2 * point] = label;
            labels[2 * point + 1] = turn.code();
            return true;
        }
        Turn known = new Turn((int) labels[2 * point + 1]);
        for (int axis = 0; label == labels[2 * point] && axis < 3; axis++) {
            if (known.axis(axis) != turn.axis(axis) || known.sign(axis) != turn.sign(axis)) {
                singular.get(piece.local)[3 * point + axis] = 1;
            }
        }
        return false;
    }

    /** Visits the copies in a piece that are not owners. */
    void forFollowers(Piece piece, IntConsumer point) {
        points.subList(starts[piece.local], starts[piece.local + 1]).forEach(point);
    }

    /** Gives all copies of each point the merger of their values, and says whether any on this rank changed. */
    boolean merge(Values values, int width, Kind kind, DoubleBinaryOperator merger) {
        double[] buffer = owners.buffer(width);
        domain.forEach(piece -> {
            for (int copy = starts[piece.local]; copy < starts[piece.local + 1]; copy++) {
                Turn turn = new Turn(turns.getInt(copy));
                for (int c = 0; c < width; c++) {
                    buffer[width * owners.slot(copy) + (kind == Kind.PLAIN ? c : turn.axis(c))] =
                            values.get(piece.local, width * points.getInt(copy) + c)
                                    * (kind == Kind.VECTOR ? turn.sign(c) : 1);
                }
            }
        });
        owners.deliver(values, width, merger);
        return follow(values, width, kind);
    }

    /** Gives all copies their owner's values, and says whether any on this rank changed. */
    boolean follow(Values values, int width, Kind kind) {
        double[] buffer = owners.fetch(values, width);
        return domain.map(piece -> {
                    boolean changed = false;
                    for (int copy = starts[piece.local]; copy < starts[piece.local + 1]; copy++) {
                        Turn turn = new Turn(turns.getInt(copy));
                        for (int c = 0; c < width; c++) {
                            double value = buffer[width * owners.slot(copy) + (kind == Kind.PLAIN ? c : turn.axis(c))]
                                    * (kind == Kind.VECTOR ? turn.sign(c) : 1);
                            int index = width * points.getInt(copy) + c;
                            changed |= values.get(piece.local, index) != value;
                            values.set(piece.local, index, value);
                        }
                    }
                    return changed;
                })
                .contains(true);
    }

    /** Applies a rule along all edges of the whole grid, until nothing changes. It must only raise values. */
    void spread(Values values, int width, Kind kind, Rule rule) {
        merge(values, width, kind, Math::max);
        while (domain.exchange().any(domain.map(piece -> sweep(piece, rule)).contains(true))) {
            merge(values, width, kind, Math::max);
        }
    }

    private static boolean sweep(Piece piece, Rule rule) {
        boolean[] changed = {false};
        int[] mirrored = new int[3];
        piece.forPoints((point, at) -> {
            for (int axis : piece.axes) {
                changed[0] |= at[axis] > 0 && rule.apply(piece, point - piece.step[axis], point, at, axis);
            }
        });
        piece.forPoints((point, at) -> {
            int to = piece.count - 1 - point;
            for (int axis : piece.axes) {
                mirrored[axis] = piece.size[axis] - 1 - at[axis];
            }
            for (int axis : piece.axes) {
                changed[0] |= at[axis] > 0 && rule.apply(piece, to + piece.step[axis], to, mirrored, axis);
            }
        });
        return changed[0];
    }
}
