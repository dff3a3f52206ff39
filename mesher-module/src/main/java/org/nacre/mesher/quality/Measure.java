package org.nacre.mesher.quality;

import java.util.List;

/**
 * A measure of the cells or the faces of a volume mesh. The first four are defined as in OpenFOAM's checkMesh.
 *
 * @param key its name in reports
 * @param bounds those between the bins of its histogram, ascending
 */
public record Measure(String key, String title, boolean lessIsBetter, List<Double> bounds) {
    /** The angle in degrees between an inner face's normal and the line between the centres of its cells. */
    public static final Measure NON_ORTHOGONALITY = new Measure(
            "non_orthogonality", "Non-orthogonality", true, List.of(15.0, 30.0, 45.0, 60.0, 70.0, 80.0, 90.0));

    /** How far that line passes from the face's centre, over the face's extent in that direction. */
    public static final Measure SKEWNESS = new Measure("skewness", "Skewness", true, List.of(0.25, 0.5, 1.0, 2.0, 4.0));

    /** The greatest of a cell's shadows along the axes over the least, or their mean over a cube's if that is more. */
    public static final Measure ASPECT_RATIO =
            new Measure("aspect_ratio", "Aspect ratio", true, List.of(3.0, 10.0, 100.0, 1000.0, 10000.0));

    /** The smaller over the greater volume at an inner face. */
    public static final Measure VOLUME_RATIO =
            new Measure("volume_ratio", "Volume ratio", false, List.of(0.01, 0.05, 0.1, 0.25, 0.5));

    /** The least determinant of the unit edges at a corner, over that of the regular cell. Polyhedra have none. */
    public static final Measure SCALED_JACOBIAN =
            new Measure("scaled_jacobian", "Scaled Jacobian", false, List.of(0.0, 0.05, 0.2, 0.4, 0.6, 0.8));

    /** The quality of a face of a surface mesh, as {@link SurfaceQuality} defines it. */
    public static final Measure SHAPE = new Measure("shape", "Shape", false, List.of(0.1, 0.3, 0.5, 0.7, 0.9));
}
