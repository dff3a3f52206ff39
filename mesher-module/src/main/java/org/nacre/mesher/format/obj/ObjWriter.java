package org.nacre.mesher.format.obj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/** Writes a mesh's boundary faces, with a group for each patch. */
public final class ObjWriter implements MeshWriter {
    /** A blank parts the names of several groups, and "default" stands for none. */
    private static final NameRule NAMES = new NameRule(Pattern.compile("(?<=^default)$|[\\s\\p{Z}#\\\\]"), 1000);

    /** For Lookup. */
    public ObjWriter() {}

    @Override
    public String extension() {
        return "obj";
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        Losses.report(mesh, output, Kept.PATCHES);
        BitSet used = new BitSet();
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                used.set(mesh.faceVertex(face, corner));
            }
        }
        int[] vertices = used.stream().toArray();
        List<String> names = NAMES.names(mesh.patches(), output::warn);
        Groups faces = PatchFaces.byPatch(mesh);
        try (NumberOutput out = new NumberOutput(output.create(target))) {
            for (int vertex : vertices) {
                out.word("v");
                out.point(mesh.point(vertex));
                out.endLine();
            }
            for (int patch : faces.occupied()) {
                out.text("g " + names.get(patch) + "\n");
                for (int face : faces.members(patch)) {
                    out.word("f");
                    for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                        out.integer(1 + Arrays.binarySearch(vertices, mesh.faceVertex(face, corner)));
                    }
                    out.endLine();
                }
            }
        }
    }
}
