package org.nacre.mesher.mesh;

import java.util.OptionalInt;
import org.nacre.cad.geometry.Vec3;

/** No valid mesh could be made. The message gives the cause, the place and, where there is one, the CAD face. */
public final class MeshingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double[] place = new double[3];
    private final int cadFace;

    /**
     * Describes a failure.
     *
     * @param cause what is wrong, such as "a cell is inverted"
     * @param cadFace the number of the CAD face, or 0 for none
     * @param advice what the user can do about it, as a sentence, or empty
     */
    public MeshingException(String cause, Vec3 place, int cadFace, String advice) {
        super((cause + " at " + place + (cadFace > 0 ? ", on CAD face " + cadFace : "") + ". " + advice).strip());
        place.store(this.place, 0);
        this.cadFace = cadFace;
    }

    /** Where it went wrong, in the mesh's unit. */
    public Vec3 place() {
        return Vec3.at(place, 0);
    }

    /** The number of the CAD face at that place. */
    public OptionalInt cadFace() {
        return cadFace > 0 ? OptionalInt.of(cadFace) : OptionalInt.empty();
    }
}
