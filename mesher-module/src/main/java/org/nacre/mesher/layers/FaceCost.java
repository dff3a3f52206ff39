package org.nacre.mesher.layers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.CellShape;

/** How much a finite-volume solver would mind a face: 0 while it is well within OpenFOAM's limits. */
final class FaceCost {
    private static final double GOOD_SKEWNESS = 3.2;
    private static final double GOOD_DEGREES = 78;
    private static final double GOOD_COSINE = Math.cos(Math.toRadians(GOOD_DEGREES));

    /** So many degrees are as bad as a skewness of 1. */
    private static final double DEGREES_PER_SKEWNESS = 8;

    private FaceCost() {}

    /** Takes a face's corners, anticlockwise as seen from outside its owner, and the centres of its cells. */
    static double of(List<Vec3> corners, Vec3 owner, @Nullable Vec3 neighbour) {
        CellShape shape = new CellShape();
        double[] xyz = new double[3 * corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            corners.get(i).store(xyz, 3 * i);
        }
        shape.addFace(xyz, corners.size());
        Vec3 centre = shape.faceCentre(0);
        Vec3 normal = shape.faceArea(0).unit();
        Vec3 toFace = centre.minus(owner);
        Vec3 line = neighbour == null ? normal.times(2 * normal.dot(toFace)) : neighbour.minus(owner);
        Vec3 miss = toFace.plus(-normal.dot(toFace) / normal.dot(line), line);
        double extent = 0.2 * line.length() * miss.length();
        for (Vec3 corner : corners) {
            extent = Math.max(extent, Math.abs(corner.minus(centre).dot(miss)));
        }
        double skewed = extent > 0 ? Math.max(0, miss.dot(miss) / extent - GOOD_SKEWNESS) : 0;
        double slanted = line.unit().dot(normal) > GOOD_COSINE
                ? 0
                : (Math.toDegrees(line.angle(normal)) - GOOD_DEGREES) / DEGREES_PER_SKEWNESS;
        return skewed * skewed + slanted * slanted;
    }
}
