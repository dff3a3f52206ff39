package org.nacre.mesher.numerics;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.MeshingException;

/**
 * A place where a mesh is invalid, perhaps only because it is too coarse or its layers too thick there.
 *
 * @param length the length of the edges at fault
 */
public record Flaw(String cause, Vec3 place, double length, int cadFace) {
    /** The failure to throw when nothing mends it. */
    public MeshingException failure(String advice) {
        return new MeshingException(cause, place, cadFace, advice);
    }
}
