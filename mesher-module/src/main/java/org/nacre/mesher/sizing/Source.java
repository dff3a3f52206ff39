package org.nacre.mesher.sizing;

import org.nacre.cad.geometry.Vec3;

/** Asks for edges of {@code size} within {@code radius} of a point. Beyond it the size grows with the gradation. */
public record Source(Vec3 centre, double radius, double size) {}
