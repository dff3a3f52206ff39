package org.nacre.mesher.mesh;

/** A named part of the boundary. */
public record Patch(String name, Kind kind) {
    /** What a patch is to the flow. */
    public enum Kind {
        /** A solid wall, on which layers grow. */
        WALL,
        /** An inlet, an outlet or any other boundary that the flow may cross. */
        OPEN,
        /** A plane of symmetry. */
        SYMMETRY,
        /** One side of a {@link PeriodicPair}. */
        PERIODIC
    }
}
