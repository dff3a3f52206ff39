package org.nacre.mesher.format.foam;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.Groups;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.mesh.Mesh;

/** The boundary faces sorted by patch, and the file that describes the patches. */
final class Boundary {
    /**
     * A name must be a word that also serves as a keyword in the files of fields, where other characters start
     * numbers, strings, comments, macros or directives.
     */
    static final NameRule NAMES = new NameRule(Pattern.compile("^(?=[\\p{N}.-])|[^\\p{L}\\p{M}\\p{N}_.-]"), 255);

    /** OpenFOAM stops if a normal of a symmetryPlane is further than 3e-8 from their mean. */
    private static final double PLANE_TOLERANCE = 1e-8;

    private final Mesh mesh;
    private final Groups faces;

    Boundary(Mesh mesh) {
        this.mesh = mesh;
        faces = new Groups(mesh.patches().size(), mesh.faceCount(), mesh::facePatch);
    }

    /** The mesh's boundary face at a position of the sorted order. */
    int face(int position) {
        return faces.item(position);
    }

    /** The list of the patches that have faces. */
    String describe(int innerCount, Consumer<String> warnings) {
        int[] patches = faces.occupied();
        List<String> names =
                NAMES.names(Arrays.stream(patches).mapToObj(mesh.patches()::get).toList(), warnings);
        StringBuilder text = new StringBuilder(patches.length + "\n(\n");
        for (int i = 0; i < patches.length; i++) {
            text.append("    " + names.get(i) + "\n    {\n")
                    .append("        type        " + type(patches[i]) + ";\n")
                    .append("        nFaces      " + faces.size(patches[i]) + ";\n")
                    .append("        startFace   " + (innerCount + faces.start(patches[i])) + ";\n    }\n");
        }
        return text.append(")\n").toString();
    }

    private String type(int patch) {
        return switch (mesh.patches().get(patch).kind()) {
            case WALL -> "wall";
            case OPEN, PERIODIC -> "patch";
            case SYMMETRY -> hasOneNormal(patch) ? "symmetryPlane" : "symmetry";
        };
    }

    private boolean hasOneNormal(int patch) {
        Vec3 first = normal(faces.item(patch, 0));
        for (int i = 1; i < faces.size(patch); i++) {
            if (normal(faces.item(patch, i)).distance(first) > PLANE_TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    private Vec3 normal(int face) {
        Vec3 origin = mesh.point(mesh.faceVertex(face, 0));
        Vec3 sum = Vec3.ZERO;
        for (int corner = 2; corner < mesh.faceSize(face); corner++) {
            Vec3 from = mesh.point(mesh.faceVertex(face, corner - 1)).minus(origin);
            sum = sum.plus(from.cross(mesh.point(mesh.faceVertex(face, corner)).minus(origin)));
        }
        return sum.unit();
    }
}
