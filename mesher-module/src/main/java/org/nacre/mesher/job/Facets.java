package org.nacre.mesher.job;

import java.util.Optional;

/**
 * How a job takes an input that is a surface mesh, such as STL or OBJ. Start from {@link #AUTOMATIC}.
 *
 * @param remesh whether the facets are geometry to be meshed anew, or the mesh itself. By default they are geometry,
 *     except in an extrusion with automatic sizes
 * @param cap whether to close each opening with an open patch: {@code cap_1} for the largest, and so on
 * @param sharpAngle an edge stays where its facets bend by more than this, in degrees
 */
public record Facets(Optional<Boolean> remesh, boolean cap, double sharpAngle) {
    /** No caps, and sharp edges from 35°. */
    public static final Facets AUTOMATIC = new Facets(Optional.empty(), false, 35);

    /** Refuses an angle that makes no sense, with an {@link IllegalArgumentException}. */
    public Facets {
        Require.that(
                sharpAngle > 0 && sharpAngle < 180,
                "the sharp angle must lie between 0 and 180 degrees, not " + Figures.text(sharpAngle));
    }

    /** These options with or without remeshing. */
    public Facets withRemesh(boolean remesh) {
        return new Facets(Optional.of(remesh), cap, sharpAngle);
    }

    /** These options with or without caps. */
    public Facets withCap(boolean cap) {
        return new Facets(remesh, cap, sharpAngle);
    }

    /** These options with another angle. */
    public Facets withSharpAngle(double sharpAngle) {
        return new Facets(remesh, cap, sharpAngle);
    }
}
