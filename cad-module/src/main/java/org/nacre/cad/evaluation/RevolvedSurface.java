package org.nacre.cad.evaluation;

import static org.nacre.cad.evaluation.Derivatives.OF_SURFACE;

import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Vec3;

/**
 * A meridian, whose parameter is v, turned by the angle u about an axis. Cylinders, cones, spheres and tori are the
 * cases where the meridian is a line or a circle.
 *
 * @param origin a point of the axis
 * @param axis its direction, of length 1
 */
public record RevolvedSurface(String type, Curve meridian, Vec3 origin, Vec3 axis) implements Surface {
    @Override
    public void evaluate(double u, double v, int order, double[] out) {
        meridian.evaluate(v, order, out);
        Vec3.at(out, 0).minus(origin).store(out, 0);
        double cosU = Math.cos(u);
        double sinU = Math.sin(u);
        // From the highest derivative of the meridian down, so that none is overwritten before its turn.
        for (int j = order; j >= 0; j--) {
            Vec3 vector = Vec3.at(out, 3 * j);
            Vec3 axial = axis.times(axis.dot(vector));
            Vec3 radial = vector.minus(axial);
            Vec3 around = axis.cross(vector);
            double cos = cosU;
            double sin = sinU;
            axial.plus(cos, radial).plus(sin, around).store(out, 3 * OF_SURFACE.index(0, j));
            for (int i = 1; i + j <= order; i++) {
                double turned = -sin;
                sin = cos;
                cos = turned;
                radial.times(cos).plus(sin, around).store(out, 3 * OF_SURFACE.index(i, j));
            }
        }
        Vec3.at(out, 0).plus(origin).store(out, 0);
    }

    @Override
    public double[] vBreaks(double from, double to) {
        return meridian.breaks(from, to);
    }
}
