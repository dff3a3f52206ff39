package org.nacre.mesher.format.io;

import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Groups;

/** A mesh's boundary faces by their patches. */
public final class PatchFaces {
    private PatchFaces() {}

    /** The faces of the patch with a name. */
    public static int[] ofPatch(Mesh mesh, String name) {
        int patch = patch(mesh, name);
        return IntStream.range(0, mesh.faceCount())
                .filter(face -> mesh.facePatch(face) == patch)
                .toArray();
    }

    /** The number of the patch with a name. */
    public static int patch(Mesh mesh, String name) {
        return mesh.patches().stream().map(Patch::name).toList().indexOf(name);
    }

    /** All faces, by patch. */
    public static Groups byPatch(Mesh mesh) {
        return new Groups(mesh.patches().size(), mesh.faceCount(), mesh::facePatch);
    }
}
