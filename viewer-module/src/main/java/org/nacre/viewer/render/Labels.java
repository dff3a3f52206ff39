package org.nacre.viewer.render;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/**
 * What each boundary face of a mesh belongs to.
 *
 * @param patchOf gives an index in {@code patches}
 * @param modelFaceOf gives the number of a face of the model, or 0
 */
public record Labels(List<String> patches, IntUnaryOperator patchOf, IntUnaryOperator modelFaceOf) {
    static Labels of(Mesh mesh) {
        return new Labels(mesh.patches().stream().map(Patch::name).toList(), mesh::facePatch, mesh::faceCadFace);
    }

    /** Whether a boundary face is in some parts. */
    public IntPredicate within(Parts parts) {
        return face -> parts.patches().contains(patches.get(patchOf.applyAsInt(face)))
                || parts.faces().contains(modelFaceOf.applyAsInt(face));
    }
}
