package org.nacre.cad.geometry;

/** A rectangle in a surface's parameter space. */
public record UvBox(double uMin, double uMax, double vMin, double vMax) {
    /** This rectangle with a share of its width and height added on each side. */
    public UvBox widened(double share) {
        double du = share * (uMax - uMin);
        double dv = share * (vMax - vMin);
        return new UvBox(uMin - du, uMax + du, vMin - dv, vMax + dv);
    }
}
