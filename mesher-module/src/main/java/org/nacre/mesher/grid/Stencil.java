package org.nacre.mesher.grid;

import org.nacre.cad.geometry.Vec3;

/**
 * The paper's Eq. 9.24 at an inner point, by central differences and divided by g11 + g22.
 *
 * <p>By the chain rule, the tangential part of g22 x_ξξ - 2 g12 x_ξη + g11 x_ηη is x_u times the same form of u less
 * J² Δu, plus likewise for v, where Δ is Beltrami's operator of the surface. The differences are taken in that form, of
 * the points in space. So the Beltrami terms need no second derivative, which jumps at the knots of a spline, and the
 * solution does not depend on the surface's parameters at all.
 *
 * @param alongXi g22 / (g11 + g22)
 * @param second the terms of the second derivatives
 */
record Stencil(Vec3 xi, Vec3 eta, double alongXi, double alongEta, Vec3 second) {
    static Stencil at(FaceGrid grid, int index) {
        int ni = grid.ni;
        Vec3 own = grid.point(index);
        Vec3 west = grid.point(index - 1).minus(own);
        Vec3 east = grid.point(index + 1).minus(own);
        Vec3 south = grid.point(index - ni).minus(own);
        Vec3 north = grid.point(index + ni).minus(own);
        Vec3 normal = grid.normal(index);
        Vec3 xi = east.minus(west).times(0.5);
        Vec3 eta = north.minus(south).times(0.5);
        double g11 = xi.dot(xi) + Double.MIN_NORMAL;
        double g22 = eta.dot(eta) + Double.MIN_NORMAL;
        Vec3 mixed = grid.point(index + ni + 1)
                .minus(grid.point(index + ni - 1))
                .minus(grid.point(index - ni + 1).minus(grid.point(index - ni - 1)));
        Vec3 second = east.plus(west)
                .times(g22)
                .plus(g11, north.plus(south))
                .plus(-xi.dot(eta) / 2, mixed)
                .times(1 / (g11 + g22));
        return new Stencil(
                tangential(xi, normal),
                tangential(eta, normal),
                g22 / (g11 + g22),
                g11 / (g11 + g22),
                tangential(second, normal));
    }

    /** What is left of the equation with two control functions. */
    Vec3 residual(double p, double q) {
        return second.plus(alongXi * p, xi).plus(alongEta * q, eta);
    }

    static Vec3 tangential(Vec3 vector, Vec3 normal) {
        return vector.plus(-vector.dot(normal), normal);
    }
}
