package org.nacre.mesher.layers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;

/**
 * What becomes of the layers where the wall ends. Beside a face that is no wall they are constrained to that face.
 * At a free edge they are constrained to one of {@code planes} if it lies in one; else they are fixed to {@code
 * direction} if there is one; else they float.
 *
 * @param cadFaces the model's faces by number; empty for a surface that has no CAD
 * @param planes each with the patch that the sides in it get
 * @param enclosed whether the surface bounds a domain that is to be filled, so that no side may float and no layer
 *     may reach another face
 * @param pairs patches along which the columns must match
 */
public record SideRules(
        Map<Integer, CadFace> cadFaces,
        Map<AxisPlane, Patch> planes,
        Optional<Vec3> direction,
        boolean enclosed,
        List<PeriodicPair> pairs) {
    /** No CAD, and every free edge floats. */
    public static final SideRules FLOATING = new SideRules(Map.of(), Map.of(), Optional.empty(), false, List.of());

    /** Stands in for a patch on a face between two zones, which is no boundary. No user's patch has this name. */
    public static final Patch BETWEEN = new Patch(" ", Patch.Kind.OPEN);

    /** The patch of the fixed and floating sides. */
    public static final Patch SIDES = new Patch("sides", Patch.Kind.OPEN);
}
