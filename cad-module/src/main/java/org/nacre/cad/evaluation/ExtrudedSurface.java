package org.nacre.cad.evaluation;

import static org.nacre.cad.evaluation.Derivatives.OF_SURFACE;

import java.util.Arrays;
import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Vec3;

/** The surface profile(u) + v step. A plane is the case where the profile is a line. */
public record ExtrudedSurface(String type, Curve profile, Vec3 step) implements Surface {
    @Override
    public void evaluate(double u, double v, int order, double[] out) {
        profile.evaluate(u, order, out);
        // From the highest derivative of the profile down, so that none is overwritten before its turn.
        for (int i = order; i >= 2; i--) {
            int at = 3 * OF_SURFACE.index(i, 0);
            Vec3.at(out, 3 * i).store(out, at);
            Arrays.fill(out, at + 3, 3 * OF_SURFACE.count(i), 0);
        }
        if (order >= 1) {
            step.store(out, 6);
        }
        Vec3.at(out, 0).plus(v, step).store(out, 0);
    }

    @Override
    public double[] uBreaks(double from, double to) {
        return profile.breaks(from, to);
    }
}
