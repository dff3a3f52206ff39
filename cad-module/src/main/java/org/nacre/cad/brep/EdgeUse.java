package org.nacre.cad.brep;

import org.nacre.cad.geometry.Curve;

/**
 * One passage of a face's boundary along an edge. A face uses its seam twice, with two different curves.
 *
 * @param edge the index in {@link CadModel#edges}
 * @param reversed whether the boundary runs from the edge's end to its start
 * @param uvCurve the edge in the face's parameter space, with the same parameter as the edge's own curve
 */
public record EdgeUse(int edge, boolean reversed, Curve uvCurve) {}
