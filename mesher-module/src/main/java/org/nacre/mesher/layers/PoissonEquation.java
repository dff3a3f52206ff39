package org.nacre.mesher.layers;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;

/**
 * The paper's smoothing equation (Eq. 3, with the extra smoothing of Eq. 15 to 18 in concave places), for ζ along the
 * march.
 *
 * <pre>
 * g22 g33 ((1 + νξ) r_ξξ + Φ r_ξ) + g11 g33 ((1 + νη) r_ηη + Ψ r_η)
 *     - 2 g12 g33 r_ξη + (g11 g22 - g12²)(r_ζζ + Θ r_ζ) = 0
 * </pre>
 */
final class PoissonEquation {
    /** At a sharp edge r_ξ nearly vanishes. Beyond this value Φ would give a neighbour a negative weight. */
    private static final double MOST_CONTROL = 2;

    private static final double SQRT_HALF = Math.sqrt(0.5);

    private final Wall wall;

    /** Φ and Ψ of each vertex; NaN until they are needed, as most vertices of thin layers are never smoothed. */
    private final double[] controls;

    PoissonEquation(Wall wall) {
        this.wall = wall;
        controls = new double[2 * wall.vertexCount()];
        Arrays.fill(controls, Double.NaN);
    }

    /**
     * Finds a vertex's Φ and Ψ, unless they are known, so that the wall itself satisfies the two tangential components
     * (Eq. 13 and 14). Its {@link #correction} needs them.
     */
    void prepare(Fan fan, Stencil stencil, int v) {
        if (Double.isNaN(controls[2 * v])) {
            boolean flat = fan.at(wall.points(), v).leastCosine(fan.direction()) > 0.999;
            findControls(v, stencil.at(wall.points(), v), flat ? Double.MAX_VALUE : MOST_CONTROL);
        }
    }

    private void findControls(int v, Stencil r, double limit) {
        Arrays.fill(controls, 2 * v, 2 * v + 2, 0);
        double g11 = r.xi().dot(r.xi());
        double g12 = r.xi().dot(r.eta());
        double g22 = wall.isOnRim(v) ? 1 : r.eta().dot(r.eta());
        Vec3 rest = r.xiXi().times(g22).plus(g11, r.etaEta()).plus(-2 * g12, r.xiEta());
        double determinant = g11 * g22 - g12 * g12;
        if (determinant > 0) {
            double phi = (g12 * rest.dot(r.eta()) - g22 * rest.dot(r.xi())) / (determinant * g22);
            double psi = (g12 * rest.dot(r.xi()) - g11 * rest.dot(r.eta())) / (determinant * g11);
            controls[2 * v] = Math.max(-limit, Math.min(limit, phi));
            controls[2 * v + 1] = Math.max(-limit, Math.min(limit, psi));
        }
    }

    /**
     * The move of one vertex in a sweep of point Jacobi.
     *
     * @param level the level being smoothed
     * @param below the step that led to the vertex
     * @param normal the unit marching direction at the vertex
     * @param next the reference step beyond it
     * @param theta Θ, from the spacing law
     */
    Vec3 correction(Stencil r, double[] level, int v, Vec3 below, Vec3 normal, Vec3 next, double theta) {
        r.at(level, v);
        boolean onRim = wall.isOnRim(v);
        Vec3 zeta = below.plus(next).times(0.5);
        double g11 = r.xi().dot(r.xi());
        double g12 = r.xi().dot(r.eta());
        double g22 = onRim ? 1 : r.eta().dot(r.eta());
        double g33 = zeta.dot(zeta);
        int valence = wall.valence(v);
        double[] circle = r.circle(valence);
        double nuXi = 0;
        double nuEta = 0;
        for (int slot = 0; slot < valence; slot += onRim ? valence - 1 : 1) {
            double nu =
                    dissipation(Vec3.at(level, 3 * wall.neighbour(v, slot)).minus(Vec3.at(level, 3 * v)), normal, g33);
            nuXi += nu * (onRim ? 1 : Math.abs(circle[2 * slot]));
            nuEta += nu * Math.abs(circle[2 * slot + 1]);
        }
        double determinant = g11 * g22 - g12 * g12;
        Vec3 residual = r.xiXi()
                .times(g22 * (1 + nuXi))
                .plus(g22 * controls[2 * v], r.xi())
                .plus(g11 * (1 + nuEta), r.etaEta())
                .plus(g11 * controls[2 * v + 1], r.eta())
                .plus(-2 * g12, r.xiEta())
                .times(g33)
                .plus(determinant, next.minus(below).plus(theta, zeta));
        double diagonal = 2 * g33 * (g22 * (1 + nuXi) + (onRim ? 0 : g11 * (1 + nuEta))) + 2 * determinant;
        // Nothing holds the rim from outside, so a pull across it would only shrink the front.
        Vec3 across = r.xi().cross(normal).unit();
        return residual.plus(onRim ? -residual.dot(across) : 0, across).times(diagonal > 0 ? 1 / diagonal : 0);
    }

    /** ν of one edge (Eq. 17): zero where the edge falls away from the normal, or is shorter than the step. */
    private static double dissipation(Vec3 edge, Vec3 normal, double g33) {
        double rise = edge.dot(normal);
        double square = edge.dot(edge);
        if (rise <= 0 || square <= g33) {
            return 0;
        }
        double cos = rise / Math.sqrt(square);
        return (Math.sqrt(square / g33) - 1) * (cos >= SQRT_HALF ? 0.5 : cos * Math.sqrt(1 - cos * cos));
    }
}
