package org.nacre.mesher.sizing;

/**
 * How curvature sets the size on one face.
 *
 * @param size the length of edges where nothing asks for less
 * @param minSize the floor for automatic refinement
 * @param turn the angle in radians by which the surface may turn along one edge; infinite to ignore curvature
 */
public record SizeRule(double size, double minSize, double turn) {
    /**
     * The size for a curvature. EQSM's section 5 names the largest radius for isotropic meshes; it must be the
     * smallest, so callers pass the greatest curvature.
     */
    double sizeFor(double curvature) {
        return curvature * size > turn ? Math.min(size, Math.max(minSize, turn / curvature)) : size;
    }

    SizeRule atMost(double limit) {
        return new SizeRule(Math.min(size, limit), Math.min(minSize, limit), turn);
    }
}
