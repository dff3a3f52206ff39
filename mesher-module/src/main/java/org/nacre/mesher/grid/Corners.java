package org.nacre.mesher.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;

/** Parts the boundary of a face into four sides, anticlockwise in (u, v). */
final class Corners {
    /** A vertex can be a corner if the boundary turns left there by more than this. */
    private static final double LEAST_TURN = Math.toRadians(15);
    /** The worth of the end of a seam or a pole, which must be a corner, in radians of turning. */
    private static final double BOUND = 100;
    /** What it costs, in radians, that one side is nothing beside the opposite one. */
    private static final double IMBALANCE = 0.5;

    private static final int MOST_CANDIDATES = 16;
    /** A given corner goes to a vertex that is within this share of the perimeter. */
    private static final double SNAP = 0.01;

    private final CadFace face;
    private final List<Piece> loop;
    private final Border whole;

    Corners(CadModel model, CadFace face) {
        this.face = face;
        if (face.loops().size() != 1) {
            int holes = face.loops().size() - 1;
            throw refusal(
                    face,
                    holes < 0
                            ? "it has no boundary"
                            : "it has " + (holes == 1 ? "a hole" : holes + " holes")
                                    + "; split it into faces that have none");
        }
        loop = face.loops().get(0).stream()
                .map(use -> {
                    CadEdge edge = model.edges().get(use.edge());
                    Piece piece = new Piece(use.edge(), use.uvCurve(), edge.first(), edge.last(), edge.degenerate());
                    return use.reversed() ? piece.reversed() : piece;
                })
                .toList();
        whole = new Border(face.surface(), loop);
    }

    static IllegalArgumentException refusal(CadFace face, String reason) {
        return new IllegalArgumentException("face " + face.number() + " cannot take a structured grid: " + reason);
    }

    /**
     * The sides between the four vertices that turn most and leave opposite sides alike. With three such vertices the
     * sharpest becomes a collapsed side, and with two both do. With fewer, the boundary is quartered.
     */
    List<List<Piece>> found() {
        double[] worth =
                IntStream.range(0, loop.size()).mapToDouble(this::worth).toArray();
        List<Integer> ranked = IntStream.range(0, loop.size())
                .filter(v -> worth[v] > LEAST_TURN)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -worth[v]))
                .limit(MOST_CANDIDATES)
                .toList();
        if (ranked.size() < 2) {
            double start = ranked.isEmpty() ? 0 : whole.share(ranked.get(0));
            return sides(IntStream.range(0, 4)
                    .mapToDouble(c -> snapped(whole.place((start + c / 4.0) % 1)))
                    .sorted()
                    .toArray());
        }
        if (ranked.size() < 4) {
            return sides(IntStream.range(0, 4)
                    .mapToDouble(c -> ranked.get(c % ranked.size()))
                    .sorted()
                    .toArray());
        }
        double[] best = {};
        double most = Double.NEGATIVE_INFINITY;
        for (int chosen = 0; chosen < 1 << ranked.size(); chosen++) {
            if (Integer.bitCount(chosen) == 4) {
                int bits = chosen;
                double[] places = IntStream.range(0, ranked.size())
                        .filter(c -> (bits >> c & 1) == 1)
                        .mapToDouble(ranked::get)
                        .sorted()
                        .toArray();
                double value = Arrays.stream(places).map(v -> worth[(int) v]).sum() - IMBALANCE * imbalance(places);
                if (value > most + 1e-4) {
                    most = value;
                    best = places;
                }
            }
        }
        return sides(best);
    }

    /** The sides between the places nearest to four points, unless those do not run anticlockwise. */
    Optional<List<List<Piece>>> near(List<Vec3> points) {
        List<double[]> options = points.stream().map(this::nearest).toList();
        double[] best = {};
        double least = Double.POSITIVE_INFINITY;
        // A point on a seam or a pole is at two places, so every choice among such places is tried.
        for (int choice = 0; choice < 1 << 8; choice++) {
            double[] places = new double[4];
            int bits = choice;
            Arrays.setAll(places, c -> options.get(c)[((bits >> (2 * c)) & 3) % options.get(c).length]);
            long drops = IntStream.range(0, 4)
                    .filter(c -> places[(c + 1) % 4] < places[c])
                    .count();
            double cost = imbalance(places) - Arrays.stream(places).distinct().count();
            if (drops == 1 && cost < least) {
                least = cost;
                best = places;
            }
        }
        return best.length == 0 ? Optional.empty() : Optional.of(sides(best));
    }

    private double[] nearest(Vec3 point) {
        int steps = 4096;
        double place = IntStream.range(0, steps)
                .mapToObj(i -> whole.place((double) i / steps))
                .min(Comparator.comparingDouble(at -> whole.point(at).distance(point)))
                .orElseThrow();
        Vec3 found = whole.point(snapped(place));
        double[] vertices = IntStream.range(0, loop.size())
                .filter(v -> whole.point(v).distance(found) < 1e-5 * whole.length())
                .asDoubleStream()
                .toArray();
        return vertices.length > 0 ? vertices : new double[] {place};
    }

    private double snapped(double place) {
        ToDoubleFunction<Double> gap = vertex -> Math.abs(whole.share(vertex) - whole.share(place));
        return Stream.of(Math.floor(place), Math.ceil(place))
                        .min(Comparator.comparingDouble(gap))
                        .filter(vertex -> gap.applyAsDouble(vertex) < SNAP)
                        .orElse(place)
                % loop.size();
    }

    private double worth(int vertex) {
        Piece before = loop.get((vertex + loop.size() - 1) % loop.size());
        Piece after = loop.get(vertex);
        if (before.isPoint() || after.isPoint()) {
            return before.isPoint() == after.isPoint() ? 0 : BOUND;
        }
        return before.turnTo(after, face.surface()) + (isSeam(before) != isSeam(after) ? BOUND : 0);
    }

    private boolean isSeam(Piece piece) {
        return loop.stream().filter(other -> other.edge() == piece.edge()).count() > 1;
    }

    private double imbalance(double[] places) {
        double[] lengths = new double[4];
        Arrays.setAll(
                lengths,
                c -> whole.share(places[(c + 1) % 4])
                        - whole.share(places[c])
                        + (places[(c + 1) % 4] < places[c] ? 1 : 0)
                        + 1e-12);
        return Math.abs(lengths[0] - lengths[2]) / (lengths[0] + lengths[2])
                + Math.abs(lengths[1] - lengths[3]) / (lengths[1] + lengths[3]);
    }

    private List<List<Piece>> sides(double[] places) {
        List<List<Piece>> sides = new ArrayList<>();
        for (int c = 0; c < 4; c++) {
            double from = places[c];
            double to = places[(c + 1) % 4] + (places[(c + 1) % 4] < from ? loop.size() : 0);
            sides.add(IntStream.range((int) from, Math.max((int) from + 1, (int) Math.ceil(to)))
                    .mapToObj(p -> from <= p && to >= p + 1
                            ? loop.get(p % loop.size())
                            : loop.get(p % loop.size()).part(Math.max(0, from - p), Math.min(1, to - p)))
                    .toList());
        }
        for (int c = 0; c < 4; c++) {
            long points = sides.get(c).stream().filter(Piece::isPoint).count();
            if (points > 0 && points < sides.get(c).size()) {
                throw refusal(face, "a pole lies inside one of its four sides");
            }
            if (points > 0 && sides.get((c + 1) % 4).get(0).isPoint()) {
                throw refusal(face, "two sides that meet would both be collapsed");
            }
        }
        return sides;
    }
}
