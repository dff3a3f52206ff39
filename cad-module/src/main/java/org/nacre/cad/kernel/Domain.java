package org.nacre.cad.kernel;

import java.util.Optional;
import org.nacre.cad.geometry.AxisPlane;

/**
 * Where the flow is, given the solids of a file. Start from {@link #INSIDE}.
 *
 * @param farField with one, the flow is between it and the solids, and its faces are named "farfield"
 * @param symmetry keeps the side of this plane that the solids are on, or the positive one if they are on both. The
 *     faces in it are named "symmetry"
 */
public record Domain(Optional<FarField> farField, Optional<AxisPlane> symmetry) {
    /** The flow fills the solids. */
    public static final Domain INSIDE = new Domain(Optional.empty(), Optional.empty());

    /** The flow round the solids. */
    public Domain withFarField(FarField farField) {
        return new Domain(Optional.of(farField), symmetry);
    }

    /** Half of this domain. */
    public Domain withSymmetry(AxisPlane symmetry) {
        return new Domain(farField, Optional.of(symmetry));
    }
}
