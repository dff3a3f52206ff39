package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/** The layer of points just beyond the joined faces of each piece (section 7.2). */
final class Ghosts {
    private final Domain domain;
    private final Route points;

    /** The same points, each with only the axis that leads to it. */
    private final Route axes;

    /** For each piece and place on its faces, the number of the ghost, or -1. */
    private final List<int[]> numbers = new ArrayList<>();

    Ghosts(Domain domain) {
        this.domain = domain;
        IntArrayList pieces = new IntArrayList();
        IntArrayList sources = new IntArrayList();
        IntArrayList along = new IntArrayList();
        for (Piece piece : domain.pieces()) {
            int[] own = new int[piece.placeCount()];
            Arrays.fill(own, -1);
            numbers.add(own);
            for (int face : IntStream.range(0, 6).toArray()) {
                piece.forSides(face, (low, side) -> {
                    Join join = piece.join(face, side);
                    piece.forCorners(face, side, (point, at) -> {
                        if (join != null && own[piece.place(face, at)] < 0) {
                            own[piece.place(face, at)] = pieces.size();
                            int[] beyond = at.clone();
                            beyond[face / 2] += 2 * (face % 2) - 1;
                            int source = join.point(beyond, domain.box(join.piece()));
                            pieces.add(join.piece());
                            sources.add(source);
                            along.add(3 * source + join.turn().axis(face / 2));
                        }
                    });
                });
            }
        }
        points = new Route(domain, pieces, sources);
        axes = new Route(domain, pieces, along);
    }

    /** Some values for each point, with their ghosts as they are now. */
    Layer round(List<double[]> values, int width) {
        return new Layer(values, width, points, points.take(Values.of(values), width));
    }

    /** The coordinates. */
    Layer roundPoints() {
        return round(domain.pieces().stream().map(piece -> piece.xyz).toList(), 3);
    }

    /** A value for each point and axis, to be asked of neighbours along that axis only. */
    Layer alongAxes(List<double[]> values) {
        return new Layer(values, 3, axes, axes.take(Values.of(values), 1));
    }

    /** Values that reach one point beyond the pieces. */
    final class Layer {
        private final List<double[]> own;
        private final int width;
        private final Route route;
        private final double[] beyond;

        private Layer(List<double[]> own, int width, Route route, double[] beyond) {
            this.own = own;
            this.width = width;
            this.route = route;
            this.beyond = beyond;
        }

        /** A value at the neighbour of a point, a step of 1 or -1 along an axis; NaN beyond a boundary. */
        double next(Piece piece, int point, int[] at, int axis, int step, int component) {
            int index = at[axis] + step;
            if (index >= 0 && index < piece.size[axis]) {
                return own.get(piece.local)[width * (point + step * piece.step[axis]) + component];
            }
            int ghost = numbers.get(piece.local)[piece.place(2 * axis + (step + 1) / 2, at)];
            if (ghost < 0) {
                return Double.NaN;
            }
            return route == axes ? beyond[route.slot(ghost)] : beyond[width * route.slot(ghost) + component];
        }

        /** Of coordinates: the edge from a point to its neighbour; zero beyond a boundary. */
        Vec3 edge(Piece piece, int point, int[] at, int axis, int step) {
            double[] from = piece.xyz;
            int index = at[axis] + step;
            int to = 3 * (point + step * piece.step[axis]);
            if (index < 0 || index >= piece.size[axis]) {
                int ghost = numbers.get(piece.local)[piece.place(2 * axis + (step + 1) / 2, at)];
                from = ghost < 0 ? piece.xyz : beyond;
                to = 3 * (ghost < 0 ? point : route.slot(ghost));
            }
            return Vec3.at(from, to).minus(piece.point(point));
        }

        /** Of coordinates: the mean length of the edges at a point along an axis. */
        double spacing(Piece piece, int point, int[] at, int axis) {
            double back = edge(piece, point, at, axis, -1).length();
            double ahead = edge(piece, point, at, axis, 1).length();
            return back > 0 && ahead > 0 ? (back + ahead) / 2 : back + ahead;
        }
    }
}
