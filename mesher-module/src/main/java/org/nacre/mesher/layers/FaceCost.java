package org.nacre.mesher.layers;

import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.FaceShape;

/**
 * How much a finite-volume solver would mind a face: 0 while it is well within OpenFOAM's limits. One serves many faces
 * in turn, on one thread.
 */
final class FaceCost {
    private static final double GOOD_SKEWNESS = 3.2;
    private static final double GOOD_DEGREES = 78;

    /** So many degrees are as bad as a skewness of 1. */
    private static final double DEGREES_PER_SKEWNESS = 8;

    private final FaceShape shape = new FaceShape();
    private final double[] corners = new double[12];
    private final double[] centres = new double[6];
    private int size;

    /** Adds a corner of the next face. They run anticlockwise as seen from outside its owner. */
    FaceCost corner(Vec3 point) {
        point.store(corners, 3 * size++);
        return this;
    }

    /** The cost of that face, given the centres of its cells. */
    double between(Vec3 owner, @Nullable Vec3 neighbour) {
        owner.store(centres, 0);
        if (neighbour != null) {
            neighbour.store(centres, 3);
        }
        shape.of(corners, size, centres, 0, neighbour == null ? FaceShape.BOUNDARY : 1);
        size = 0;
        double skewed = shape.skewness() > GOOD_SKEWNESS ? shape.skewness() - GOOD_SKEWNESS : 0;
        double slanted = Math.max(0, shape.degrees() - GOOD_DEGREES) / DEGREES_PER_SKEWNESS;
        return skewed * skewed + slanted * slanted;
    }
}
