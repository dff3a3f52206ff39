package org.nacre.cad.brep;

import org.nacre.cad.geometry.Vec3;

/**
 * A corner of the model.
 *
 * @param tolerance how far the curves and surfaces that meet here may pass from the point
 */
public record CadVertex(Vec3 point, double tolerance) {}
