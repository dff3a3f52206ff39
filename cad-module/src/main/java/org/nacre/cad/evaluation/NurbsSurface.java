package org.nacre.cad.evaluation;

import static org.nacre.cad.evaluation.Derivatives.OF_SURFACE;

import java.util.Arrays;
import org.nacre.cad.geometry.Surface;

/** A B-spline or Bézier surface, rational or not. */
public final class NurbsSurface implements Surface {
    private final SplineBasis uBasis;
    private final SplineBasis vBasis;
    private final ControlNet net;

    /** Takes x, y, z and the weight of each control point, with the index in v running fastest. */
    public NurbsSurface(SplineBasis uBasis, SplineBasis vBasis, double[] points) {
        this.uBasis = uBasis;
        this.vBasis = vBasis;
        this.net = new ControlNet(points);
    }

    @Override
    public String type() {
        return "nurbs";
    }

    @Override
    public void evaluate(double u, double v, int order, double[] out) {
        int uWidth = uBasis.width();
        int vWidth = vBasis.width();
        int count = OF_SURFACE.count(order);
        // One small array holds the functions of u, those of v, and the derivatives of the weight.
        int vFrom = (order + 1) * uWidth;
        int weightsFrom = vFrom + (order + 1) * vWidth;
        double[] work = new double[weightsFrom + count];
        int uFirst = uBasis.evaluate(u, order, work, 0);
        int vFirst = vBasis.evaluate(v, order, work, vFrom);
        double[] points = net.homogeneous;
        Arrays.fill(out, 0, 3 * count, 0);
        for (int i = 0; i < uWidth; i++) {
            int row = 4 * ((uFirst + i) * vBasis.size() + vFirst);
            for (int dv = 0; dv <= order; dv++) {
                double x = 0;
                double y = 0;
                double z = 0;
                double w = 0;
                for (int j = 0, at = row; j < vWidth; j++, at += 4) {
                    double factor = work[vFrom + dv * vWidth + j];
                    x += factor * points[at];
                    y += factor * points[at + 1];
                    z += factor * points[at + 2];
                    w += factor * points[at + 3];
                }
                for (int du = 0; du + dv <= order; du++) {
                    double factor = work[du * uWidth + i];
                    int index = OF_SURFACE.index(du, dv);
                    out[3 * index] += factor * x;
                    out[3 * index + 1] += factor * y;
                    out[3 * index + 2] += factor * z;
                    work[weightsFrom + index] += factor * w;
                }
            }
        }
        net.finish(OF_SURFACE, order, work, weightsFrom, out);
    }

    @Override
    public double[] uBreaks(double from, double to) {
        return uBasis.breaks(from, to);
    }

    @Override
    public double[] vBreaks(double from, double to) {
        return vBasis.breaks(from, to);
    }
}
