package org.nacre.mesher.redistribute;

import java.util.List;

/**
 * What all ways of moving points are told.
 *
 * @param variables what the weights are made from
 * @param modified whether to use the weight function of Eq. 13 in place of Eq. 10
 * @param strength the factor c of Eq. 19: spacing goes as the weight to the power -c
 * @param smoothing the number of passes that smooth the weights
 * @param wallLayers how many cells at each boundary keep their height
 * @param sharpAngle a boundary that turns by more than this, in radians, has an edge there
 */
public record Settings(
        List<Variable> variables, boolean modified, double strength, int smoothing, int wallLayers, double sharpAngle) {
    /** A cell is acceptable while each corner keeps this share of its scaled Jacobian. */
    public static final double KEPT_SHAPE = 0.25;

    private static final double LEAST_KINK = Math.toRadians(3);
    private static final double KINK_OVER_NEIGHBOURS = 4;

    /**
     * Whether a turn is a corner, and not a sample of a curve: it is large or, like the foot of a ramp, stands alone.
     *
     * @param beside the greatest turn at the neighbours
     */
    public boolean isSharp(double turn, double beside) {
        return turn > sharpAngle || (turn > LEAST_KINK && turn > KINK_OVER_NEIGHBOURS * beside);
    }
}
