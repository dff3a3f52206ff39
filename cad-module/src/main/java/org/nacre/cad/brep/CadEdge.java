package org.nacre.cad.brep;

import org.nacre.cad.geometry.Curve;

/**
 * A piece of a curve between two corners, shared by the faces that meet along it.
 *
 * @param start the index in {@link CadModel#vertices} of the corner at {@code first}
 * @param end that of the corner at {@code last}; the same as {@code start} on a closed edge
 * @param curve the curve in space; on a degenerate edge it stays at the corner
 * @param first the least parameter
 * @param last the greatest parameter
 * @param degenerate whether the edge is a single point in space, as at the pole of a sphere
 * @param tolerance how far the faces may pass from the curve
 */
public record CadEdge(
        int start, int end, Curve curve, double first, double last, boolean degenerate, double tolerance) {}
