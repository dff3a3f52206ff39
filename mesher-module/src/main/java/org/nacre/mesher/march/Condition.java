package org.nacre.mesher.march;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.PeriodicPair;

/** How an open side of the surface moves. Sides that meet are joined, which is the paper's periodic condition. */
public sealed interface Condition {
    /** The side follows the surface's normal. */
    record Floating() implements Condition {}

    /** The side goes in one direction. This also serves a side that is collapsed into a point: a singular axis. */
    record Fixed(Vec3 direction) implements Condition {}

    /** The side moves at right angles to a normal, and so stays in its plane. */
    record Constrained(Vec3 normal) implements Condition {}

    /** The side is the first or the second patch of a pair, and moves as its image does. */
    record Periodic(PeriodicPair pair, boolean first) implements Condition {}

    /** The side's points are given for every level. */
    @FunctionalInterface
    non-sealed interface Given extends Condition {
        /** Where the surface's point with a {@link Block#index} is after {@code level} layers. */
        Vec3 at(int point, int level);
    }
}
