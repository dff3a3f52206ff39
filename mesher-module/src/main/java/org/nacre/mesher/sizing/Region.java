package org.nacre.mesher.sizing;

import org.nacre.cad.geometry.Vec3;

/** A part of space that asks for a size, by a rule of its own. */
public interface Region {
    /** The size at a point, given by how much it grows for each unit of distance; infinite for none. */
    double size(Vec3 point, double slope);
}
