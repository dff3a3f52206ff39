package org.nacre.mesher.format.foam;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.PeriodicFaces;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Groups;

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
    private final int[] order;
    private final int[] firstCorners;

    /** The faces of a pair's second patch are in the order of the first's, and start at the matching corners. */
    Boundary(Mesh mesh) throws IOException {
        this.mesh = mesh;
        faces = PatchFaces.byPatch(mesh);
        order = IntStream.range(0, mesh.faceCount()).map(faces::member).toArray();
        firstCorners = new int[order.length];
        for (PeriodicPair pair : mesh.periodicPairs()) {
            if (pair.degrees() != 0 && pair.translation().length() > 0) {
                throw new IOException(
                        "OpenFOAM's cyclic patches are turned or moved, and '" + pair.second() + "' is both");
            }
            PeriodicFaces matches = new PeriodicFaces(mesh, pair);
            int start = faces.start(PatchFaces.patch(mesh, pair.second()));
            for (int i = 0; i < matches.count(); i++) {
                order[start + i] = matches.second(i);
                firstCorners[start + i] = matches.secondCorner(i, 0);
            }
        }
    }

    /** The mesh's boundary face at a position of the sorted order. */
    int face(int position) {
        return order[position];
    }

    /** The corner at which that face starts in the file. */
    int firstCorner(int position) {
        return firstCorners[position];
    }

    /** The list of the patches that have faces. */
    String describe(int innerCount, Consumer<String> warnings) {
        int[] patches = faces.occupied();
        List<String> names =
                NAMES.names(Arrays.stream(patches).mapToObj(mesh.patches()::get).toList(), warnings);
        StringBuilder text = new StringBuilder(patches.length + "\n(\n");
        for (int i = 0; i < patches.length; i++) {
            text.append("    " + names.get(i) + "\n    {\n")
                    .append(typeEntries(
                            patches[i], name -> names.get(Arrays.binarySearch(patches, PatchFaces.patch(mesh, name)))))
                    .append("        nFaces      " + faces.size(patches[i]) + ";\n")
                    .append("        startFace   " + (innerCount + faces.start(patches[i])) + ";\n    }\n");
        }
        return text.append(")\n").toString();
    }

    private String typeEntries(int patch, UnaryOperator<String> written) {
        String name = mesh.patches().get(patch).name();
        for (PeriodicPair pair : mesh.periodicPairs()) {
            boolean isFirst = pair.first().equals(name);
            if (isFirst || pair.second().equals(name)) {
                String motion = pair.degrees() == 0
                        ? entry("transform", "translational")
                                + entry("separationVector", pair.translation().times(isFirst ? 1 : -1))
                        : entry("transform", "rotational")
                                + entry("rotationAxis", pair.axis().unit())
                                + entry("rotationCentre", pair.origin());
                return entry("type", "cyclic")
                        + entry("neighbourPatch", written.apply(isFirst ? pair.second() : pair.first()))
                        + motion;
            }
        }
        return entry("type", type(patch));
    }

    private static String entry(String keyword, Vec3 vector) {
        return entry(keyword, "(" + vector.x() + " " + vector.y() + " " + vector.z() + ")");
    }

    private static String entry(String keyword, String value) {
        return String.format(Locale.ROOT, "        %-11s %s;", keyword, value) + "\n";
    }

    /** The type of a patch that is not cyclic. */
    String type(int patch) {
        return switch (mesh.patches().get(patch).kind()) {
            case WALL -> "wall";
            case OPEN, PERIODIC -> "patch";
            case SYMMETRY -> isFrontAndBack(patch) ? "empty" : hasOneNormal(patch) ? "symmetryPlane" : "symmetry";
        };
    }

    /** Whether a patch is both sides of a mesh that is one cell thick, which makes the case two-dimensional. */
    private boolean isFrontAndBack(int patch) {
        return faces.size(patch) == 2L * mesh.cellCount()
                && IntStream.range(0, faces.size(patch))
                        .allMatch(i -> Faces.area(mesh, faces.member(patch, i))
                                        .unit()
                                        .cross(Faces.area(mesh, faces.member(patch, 0))
                                                .unit())
                                        .length()
                                <= PLANE_TOLERANCE);
    }

    private boolean hasOneNormal(int patch) {
        Vec3 first = Faces.area(mesh, faces.member(patch, 0)).unit();
        for (int i = 1; i < faces.size(patch); i++) {
            if (Faces.area(mesh, faces.member(patch, i)).unit().distance(first) > PLANE_TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
