package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Subdivision;
import org.nacre.mesher.sizing.SizeField;

/** Chooses the points of one CAD edge, at equal steps of ∫ ds / size. */
final class EdgeDivider {
    /** However large the size, a segment spans no more turning than this, so that a hole stays a hole. */
    private static final double MOST_TURN = Math.toRadians(61);

    private static final int MAX_DEPTH = 30;

    private final CadEdge edge;
    private final SizeField field;
    private final double largest;
    private final DoubleArrayList parameters = new DoubleArrayList();
    private final DoubleArrayList lengths = DoubleArrayList.of(0);
    private double turn;
    private Vec3 heading = Vec3.ZERO;

    private record Sample(double t, Vec3 point, double size) {}

    private EdgeDivider(CadEdge edge, SizeField field, double largest) {
        this.edge = edge;
        this.field = field;
        this.largest = largest;
    }

    /** The parameters of the points, both ends included, for at least {@code fewest} segments. */
    static double[] divide(CadEdge edge, SizeField field, double largest, int fewest) {
        EdgeDivider divider = new EdgeDivider(edge, field, largest);
        double[] ts = Subdivision.of(edge.first(), edge.last(), edge.curve().breaks(edge.first(), edge.last()), 16);
        divider.parameters.add(edge.first());
        for (int i = 1; i < ts.length; i++) {
            divider.integrate(divider.sample(ts[i - 1]), divider.sample(ts[i]), 0);
        }
        return divider.equalSteps(fewest);
    }

    private Sample sample(double t) {
        Vec3 point = edge.curve().point(t);
        return new Sample(t, point, field.at(point, largest));
    }

    private void integrate(Sample from, Sample to, int depth) {
        Vec3 chord = to.point.minus(from.point);
        if (chord.length() > 0.25 * Math.min(from.size, to.size) && depth < MAX_DEPTH) {
            Sample middle = sample((from.t + to.t) / 2);
            integrate(from, middle, depth + 1);
            integrate(middle, to, depth + 1);
            return;
        }
        parameters.add(to.t);
        lengths.add(lengths.getDouble(lengths.size() - 1) + 2 * chord.length() / (from.size + to.size));
        if (chord.length() > edge.tolerance()) {
            turn += heading.angle(chord);
            heading = chord;
        }
    }

    private double[] equalSteps(int fewest) {
        double total = lengths.getDouble(lengths.size() - 1);
        int count = (int) Math.max(fewest, Math.ceil(Math.max(total - 0.25, Math.min(turn, 2 * Math.PI) / MOST_TURN)));
        double[] result = new double[count + 1];
        int at = 1;
        for (int i = 1; i < count; i++) {
            double wanted = total * i / count;
            while (lengths.getDouble(at) < wanted) {
                at++;
            }
            double step = lengths.getDouble(at) - lengths.getDouble(at - 1);
            double back = step > 0 ? (lengths.getDouble(at) - wanted) / step : 0;
            result[i] = parameters.getDouble(at) - back * (parameters.getDouble(at) - parameters.getDouble(at - 1));
        }
        result[0] = edge.first();
        result[count] = edge.last();
        return result;
    }
}
