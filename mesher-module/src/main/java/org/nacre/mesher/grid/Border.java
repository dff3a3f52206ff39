package org.nacre.mesher.grid;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Subdivision;

/** One side of a grid: pieces of edges, end to end. A place on it is the index of a piece plus a share of that. */
public final class Border {
    /** A point is put on each vertex where the border bends by more than this. */
    private static final double KINK = Math.toRadians(5);

    private static final int ENTRIES = 1024;

    private final Surface surface;
    private final List<Piece> pieces;
    private final Ruler ruler;

    Border(Surface surface, List<Piece> pieces) {
        this.surface = surface;
        this.pieces = List.copyOf(pieces);
        DoubleArrayList marks = DoubleArrayList.of(0);
        for (int p = 0; p < pieces.size(); p++) {
            Piece piece = pieces.get(p);
            double span = piece.to() - piece.from();
            double[] knots = Arrays.stream(piece.uvCurve()
                            .breaks(Math.min(piece.from(), piece.to()), Math.max(piece.from(), piece.to())))
                    .map(t -> (t - piece.from()) / span)
                    .sorted()
                    .toArray();
            for (double share : Subdivision.of(0, 1, knots, 16)) {
                if (share > 0) {
                    marks.add(p + share);
                }
            }
        }
        ruler = isPoint()
                ? new Ruler(place -> Vec3.ZERO, new double[] {0, 1}, 1)
                : new Ruler(this::point, marks.toDoubleArray(), ENTRIES);
    }

    /** The pieces, in the direction of the rising index. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** Whether the side is collapsed. */
    public boolean isPoint() {
        return pieces.stream().allMatch(Piece::isPoint);
    }

    /** The length in space. */
    public double length() {
        return ruler.length();
    }

    /** Whether both are the same edges: the two sides of a seam. */
    boolean isSeamWith(Border other) {
        return !isPoint()
                && pieces.size() == other.pieces.size()
                && IntStream.range(0, pieces.size()).allMatch(p -> {
                    Piece own = pieces.get(p);
                    Piece twin = other.pieces.get(p);
                    return own.edge() == twin.edge() && own.from() == twin.from() && own.to() == twin.to();
                });
    }

    /** The place at a share of the length, or of the parameters if there is no length. */
    double place(double share) {
        return isPoint() ? share * pieces.size() : ruler.parameter(share);
    }

    double share(double place) {
        return isPoint() ? place / pieces.size() : ruler.share(place);
    }

    Vec3 uv(double place) {
        int piece = Math.min((int) place, pieces.size() - 1);
        return pieces.get(piece).uv(place - piece);
    }

    Vec3 point(double place) {
        Vec3 uv = uv(place);
        return surface.point(uv.x(), uv.y());
    }

    /** The places of the vertices at which the border bends. */
    int[] kinks() {
        return IntStream.range(1, pieces.size())
                .filter(p -> !isPoint() && Math.abs(pieces.get(p - 1).turnTo(pieces.get(p), surface)) > KINK)
                .toArray();
    }

    /** The places of some points. They are shifted, less and less towards the ends, so that one lies on each kink. */
    double[] spread(int count, Clustering clustering) {
        double[] shares = ruler.spread(count, clustering);
        double[] indices = IntStream.range(0, count).asDoubleStream().toArray();
        DoubleArrayList whole = DoubleArrayList.of(0);
        DoubleArrayList broken = DoubleArrayList.of(0);
        for (int kink : kinks()) {
            double index = Ruler.read(shares, indices, share(kink));
            double nearest = Math.max(Math.rint(index), whole.getDouble(whole.size() - 1) + 1);
            if (nearest < count - 1) {
                whole.add(nearest);
                broken.add(index);
            }
        }
        whole.add(count - 1);
        broken.add(count - 1);
        return Arrays.stream(indices)
                .map(i -> place(
                        Ruler.read(indices, shares, Ruler.read(whole.toDoubleArray(), broken.toDoubleArray(), i))))
                .toArray();
    }
}
