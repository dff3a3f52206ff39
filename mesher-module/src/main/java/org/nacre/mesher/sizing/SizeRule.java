package org.nacre.mesher.sizing;

/**
 * How the shape sets the size on one face.
 *
 * @param size the length of edges where nothing asks for less
 * @param minSize the floor for automatic refinement
 * @param turn the angle in radians by which the surface may turn along one edge; infinite to ignore curvature
 * @param deviation how far a triangle may lie from the surface; infinite for any distance
 */
public record SizeRule(double size, double minSize, double turn, double deviation) {
    /** Gaps cover whole faces, so they refine no further than this share of the size. */
    private static final double GAP_FLOOR = 1.0 / 3;

    /**
     * The size for a curvature. EQSM's section 5 names the largest radius for isotropic meshes; it must be the
     * smallest, so callers pass the greatest curvature. A triangle of side h on a sphere sags by h² κ / 6.
     */
    public double sizeFor(double curvature) {
        return curvature > 0
                ? Math.min(size, Math.max(minSize, Math.min(turn / curvature, Math.sqrt(6 * deviation / curvature))))
                : size;
    }

    /** The least size that a thin wall or a narrow gap asks for. */
    public double gapFloor() {
        return Math.max(minSize, GAP_FLOOR * size);
    }

    SizeRule atMost(double limit) {
        return new SizeRule(Math.min(size, limit), Math.min(minSize, limit), turn, deviation);
    }
}
