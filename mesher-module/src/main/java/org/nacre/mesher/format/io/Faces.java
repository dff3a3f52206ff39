package org.nacre.mesher.format.io;

import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** The corners and the geometry of a mesh's boundary faces. */
public final class Faces {
    private Faces() {}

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

    /** The position of a corner. */
    public static Vec3 corner(Mesh mesh, int face, int corner) {
        return mesh.point(mesh.faceVertex(face, corner));
    }

    /** The mean of the corners. */
    public static Vec3 centre(Mesh mesh, int face) {
        Vec3 sum = Vec3.ZERO;
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            sum = sum.plus(corner(mesh, face, corner));
        }
        return sum.times(1.0 / mesh.faceSize(face));
    }

    /** The normal, of length 1. */
    public static Vec3 normal(Mesh mesh, int face) {
        Vec3 origin = corner(mesh, face, 0);
        Vec3 sum = Vec3.ZERO;
        for (int corner = 2; corner < mesh.faceSize(face); corner++) {
            Vec3 from = corner(mesh, face, corner - 1).minus(origin);
            sum = sum.plus(from.cross(corner(mesh, face, corner).minus(origin)));
        }
        return sum.unit();
    }
}
