package org.nacre.mesher.surface;

import org.nacre.cad.geometry.Vec3;

/**
 * A place where the mesh is invalid, perhaps only because it is too coarse there.
 *
 * @param length the length of the edges at fault
 */
record Flaw(String cause, Vec3 place, double length, int cadFace) {}
