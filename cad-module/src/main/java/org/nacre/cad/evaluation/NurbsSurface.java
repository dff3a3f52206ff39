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

        Arrays.fill(out, 0, 3 * count, 0);
        for (int i = 0; i < uWidth; i++) {
            int row = 4 * ((uFirst + i) * vBasis.size() + vFirst);
            if (order == 1) {
                addTangentRow(row, work[i], work[uWidth + i], work, vFrom, out);
            } else {
                addRow(row, i, order, work, vFrom, out);
            }
        }
        net.finish(OF_SURFACE, order, work, weightsFrom, out);
    }

    /** Adds the share of the i-th row of control points, which starts at {@code row}. */
    private void addRow(int row, int i, int order, double[] work, int vFrom, double[] out) {
        double[] points = net.homogeneous;
        int vWidth = vBasis.width();
        int weightsFrom = vFrom + (order + 1) * vWidth;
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
                double factor = work[du * uBasis.width() + i];
                int index = OF_SURFACE.index(du, dv);
                add(factor, x, y, z, out, 3 * index);
                work[weightsFrom + index] += factor * w;
            }
        }
    }

    /** The same for the first order, which is what meshing asks for, in one pass. */
    private void addTangentRow(int row, double ofU, double slopeOfU, double[] work, int vFrom, double[] out) {
        double[] points = net.homogeneous;
        int vWidth = vBasis.width();
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        double dx = 0;
        double dy = 0;
        double dz = 0;
        double dw = 0;
        for (int j = vFrom, at = row; j < vFrom + vWidth; j++, at += 4) {
            double value = work[j];
            double slope = work[j + vWidth];
            x += value * points[at];
            y += value * points[at + 1];
            z += value * points[at + 2];
            w += value * points[at + 3];
            dx += slope * points[at];
            dy += slope * points[at + 1];
            dz += slope * points[at + 2];
            dw += slope * points[at + 3];
        }
        add(ofU, x, y, z, out, 0);
        add(slopeOfU, x, y, z, out, 3);
        add(ofU, dx, dy, dz, out, 6);
        int weights = vFrom + 2 * vWidth;
        work[weights] += ofU * w;
        work[weights + 1] += slopeOfU * w;
        work[weights + 2] += ofU * dw;
    }

    private static void add(double factor, double x, double y, double z, double[] out, int at) {
        out[at] += factor * x;
        out[at + 1] += factor * y;
        out[at + 2] += factor * z;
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
