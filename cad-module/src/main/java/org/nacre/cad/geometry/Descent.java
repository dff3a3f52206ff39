package org.nacre.cad.geometry;

/** One search for a nearest point: Newton's method on the squared distance, damped, and held inside a box. */
final class Descent {
    private static final int MAX_STEPS = 60;
    private static final int MAX_HALVINGS = 30;

    /** The number of directions in which a search tries to leave a pole. */
    private static final int POLE_EXITS = 16;

    /** How short a parameter line must be, beside the other one, to count as a pole. */
    private static final double POLE_RATIO = 1e-7;

    private final Surface surface;
    private final UvBox box;
    private final Vec3 target;

    /** Lengths below this are rounding. */
    private final double noise;

    /** The derivatives at the place last evaluated. */
    private final double[] at = new double[18];

    private double u;
    private double v;
    private double distance;

    Descent(Surface surface, UvBox box, Vec3 target) {
        this.surface = surface;
        this.box = box;
        this.target = target;
        this.noise = 4 * Math.ulp(target.length());
    }

    Uv from(Uv start) {
        moveTo(start.u(), start.v());
        descend();
        Uv found = new Uv(u, v);
        double least = distance;
        if (distance > noise && leavePole()) {
            descend();
        }
        return distance < least ? new Uv(u, v) : found;
    }

    private void descend() {
        int steps = 0;
        while (steps < MAX_STEPS && step()) {
            steps++;
        }
    }

    /** Takes one step, and tells whether another is worth while. */
    private boolean step() {
        Vec3 residual = Vec3.at(at, 0).minus(target);
        Vec3 su = Vec3.at(at, 3);
        Vec3 sv = Vec3.at(at, 6);
        double gu = residual.dot(su);
        double gv = residual.dot(sv);
        double huu = curvature(su.dot(su), residual.dot(Vec3.at(at, 9)));
        double hvv = curvature(sv.dot(sv), residual.dot(Vec3.at(at, 15)));
        boolean uFree = huu > 0 && !blocked(u, -gu, box.uMin(), box.uMax()) && !isPoleInU();
        boolean vFree = hvv > 0 && !blocked(v, -gv, box.vMin(), box.vMax()) && !isPoleInV();
        double du = uFree ? -gu / huu : 0;
        double dv = vFree ? -gv / hvv : 0;
        if (uFree && vFree) {
            double huv = su.dot(sv) + residual.dot(Vec3.at(at, 12));
            if (huv * huv >= huu * hvv) {
                huv = su.dot(sv) * Math.sqrt(huu * hvv) / (su.length() * sv.length());
            }
            double determinant = huu * hvv - huv * huv;
            if (determinant > 1e-14 * huu * hvv) {
                double newtonU = (huv * gv - hvv * gu) / determinant;
                double newtonV = (huv * gu - huu * gv) / determinant;
                if (isNegligible(su.times(newtonU).plus(newtonV, sv))) {
                    return false;
                }
                if (!blocked(u, newtonU, box.uMin(), box.uMax())
                        && !blocked(v, newtonV, box.vMin(), box.vMax())
                        && advance(newtonU, newtonV)) {
                    return true;
                }
            }
        }
        return !isNegligible(su.times(du).plus(dv, sv)) && advance(du, dv);
    }

    /** The second derivative of half the squared distance; where that is not convex, its first-order part. */
    private static double curvature(double metric, double bending) {
        return metric + bending > 1e-3 * metric ? metric + bending : metric;
    }

    private static boolean blocked(double t, double direction, double min, double max) {
        return direction < 0 ? t <= min : t >= max;
    }

    private boolean isNegligible(Vec3 move) {
        return !(move.length() > noise + 1e-12 * distance);
    }

    /** Goes as far along a step as brings the point nearer, and tells whether there is such a place. */
    private boolean advance(double du, double dv) {
        double fromU = u;
        double fromV = v;
        double before = distance;
        double reach = Math.max(part(du, box.uMax() - box.uMin()), part(dv, box.vMax() - box.vMin()));
        double fraction = Math.min(1, 0.5 / reach);
        for (int i = 0; i < MAX_HALVINGS; i++, fraction /= 2) {
            moveTo(fromU + fraction * du, fromV + fraction * dv);
            if (distance < before) {
                return true;
            }
            if (distance <= before + noise + 4 * Math.ulp(before) && fraction * reach < 1e-6) {
                return false; // Too near the foot for the distance to tell; Newton's step knows better.
            }
        }
        moveTo(fromU, fromV);
        return false;
    }

    private static double part(double step, double width) {
        return step == 0 ? 0 : Math.abs(step) / width;
    }

    /** At a pole one parameter only chooses the direction in which the other leads away. Chooses the steepest. */
    private boolean leavePole() {
        boolean alongU = isPoleInU();
        if (!alongU && !isPoleInV()) {
            return false;
        }
        Uv best = new Uv(u, v);
        double steepest = 0;
        for (int i = 0; i <= POLE_EXITS; i++) {
            double fraction = (double) i / POLE_EXITS;
            moveTo(
                    alongU ? box.uMin() + fraction * (box.uMax() - box.uMin()) : u,
                    alongU ? v : box.vMin() + fraction * (box.vMax() - box.vMin()));
            double slope =
                    target.minus(Vec3.at(at, 0)).dot(Vec3.at(at, alongU ? 6 : 3).unit());
            boolean open =
                    alongU ? !blocked(v, slope, box.vMin(), box.vMax()) : !blocked(u, slope, box.uMin(), box.uMax());
            if (open && Math.abs(slope) > steepest) {
                steepest = Math.abs(slope);
                best = new Uv(u, v);
            }
        }
        moveTo(best.u(), best.v());
        return steepest > 0;
    }

    private boolean isPoleInU() {
        return uLength() < POLE_RATIO * vLength();
    }

    private boolean isPoleInV() {
        return vLength() < POLE_RATIO * uLength() && box.vMin() < box.vMax();
    }

    private double uLength() {
        return Vec3.at(at, 3).length() * (box.uMax() - box.uMin());
    }

    private double vLength() {
        return Vec3.at(at, 6).length() * (box.vMax() - box.vMin());
    }

    private void moveTo(double toU, double toV) {
        u = Math.max(box.uMin(), Math.min(box.uMax(), toU));
        v = Math.max(box.vMin(), Math.min(box.vMax(), toV));
        surface.evaluate(u, v, 2, at);
        distance = Vec3.at(at, 0).distance(target);
    }
}
