package org.nacre.cad.evaluation;

import org.nacre.cad.geometry.Curve;

/** A B-spline or Bézier curve, rational or not. */
public final class NurbsCurve implements Curve {
    private final SplineBasis basis;
    private final ControlNet net;

    /** Takes x, y, z and the weight of each control point. */
    public NurbsCurve(SplineBasis basis, double[] points) {
        this.basis = basis;
        this.net = new ControlNet(points);
    }

    @Override
    public void evaluate(double t, int order, double[] out) {
        int width = basis.width();
        int weightsFrom = (order + 1) * width;
        double[] work = new double[weightsFrom + order + 1];
        int first = basis.evaluate(t, order, work, 0);
        double[] points = net.homogeneous;
        for (int k = 0; k <= order; k++) {
            double x = 0;
            double y = 0;
            double z = 0;
            double w = 0;
            for (int i = 0, at = 4 * first; i < width; i++, at += 4) {
                double factor = work[k * width + i];
                x += factor * points[at];
                y += factor * points[at + 1];
                z += factor * points[at + 2];
                w += factor * points[at + 3];
            }
            out[3 * k] = x;
            out[3 * k + 1] = y;
            out[3 * k + 2] = z;
            work[weightsFrom + k] = w;
        }
        net.finish(Derivatives.OF_CURVE, order, work, weightsFrom, out);
    }

    @Override
    public double[] breaks(double from, double to) {
        return basis.breaks(from, to);
    }
}
