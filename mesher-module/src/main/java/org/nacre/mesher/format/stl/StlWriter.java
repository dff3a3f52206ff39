package org.nacre.mesher.format.stl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Ears;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Groups;

/** Writes a mesh's boundary faces as text, with a solid for each patch, or in binary for {@code .bin.stl}. */
public final class StlWriter implements MeshWriter {
    /** For Lookup. */
    public StlWriter() {}

    @Override
    public String extension() {
        return "stl";
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        if (IntStream.range(0, mesh.faceCount()).anyMatch(face -> mesh.faceSize(face) > 3)) {
            output.warn("the format has only triangles, so larger faces are cut into them");
        }
        try (NumberOutput out = new NumberOutput(output.create(target))) {
            if (Source.name(target).endsWith(".bin.stl")) {
                Losses.report(mesh, output);
                writeBinary(mesh, out.bytes);
            } else {
                Losses.report(mesh, output, Kept.PATCHES);
                writeText(mesh, out, NameRule.ANY_TEXT.names(mesh.patches(), output::warn));
            }
        }
    }

    private static void writeText(Mesh mesh, NumberOutput out, List<String> names) throws IOException {
        Groups faces = PatchFaces.byPatch(mesh);
        for (int patch : faces.occupied()) {
            out.text("solid " + names.get(patch) + "\n");
            for (int face : faces.members(patch)) {
                for (List<Vec3> corners : triangles(mesh, face)) {
                    out.text("facet normal ");
                    out.point(normal(corners));
                    out.text("\n  outer loop");
                    for (Vec3 corner : corners) {
                        out.text("\n    vertex ");
                        out.point(corner);
                    }
                    out.text("\n  endloop\nendfacet\n");
                }
            }
            out.text("endsolid " + names.get(patch) + "\n");
        }
    }

    private static void writeBinary(Mesh mesh, BinaryOutput out) throws IOException {
        out.text("Nacre" + " ".repeat(75));
        out.int32(IntStream.range(0, mesh.faceCount())
                .map(face -> mesh.faceSize(face) - 2)
                .sum());
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (List<Vec3> corners : triangles(mesh, face)) {
                for (Vec3 vector : List.of(normal(corners), corners.get(0), corners.get(1), corners.get(2))) {
                    for (int axis = 0; axis < 3; axis++) {
                        out.int32(Float.floatToIntBits((float) vector.get(axis)));
                    }
                }
                out.text("\0\0");
            }
        }
    }

    private static List<List<Vec3>> triangles(Mesh mesh, int face) {
        return Ears.of(
                Arrays.stream(Faces.vertices(mesh, face)).mapToObj(mesh::point).toList());
    }

    private static Vec3 normal(List<Vec3> corners) {
        return Ears.twiceArea(corners).unit();
    }
}
