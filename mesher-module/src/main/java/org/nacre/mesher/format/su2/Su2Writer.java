package org.nacre.mesher.format.su2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.format.io.ShapeGroups;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/** Writes a volume mesh for SU2, with a marker for each patch that has faces. */
public final class Su2Writer implements MeshWriter {
    /** The types are VTK's, and so is the order of corners. */
    static final List<Integer> TYPES = List.of(5, 9, 10, 14, 13, 12);

    /** VTK's order of a prism's corners, which is its own inverse. */
    static final int[] WEDGE = {0, 2, 1, 3, 5, 4};

    /** Markers are listed in SU2's configuration, where these characters part values or start comments. */
    private static final NameRule NAMES = new NameRule(Pattern.compile("[\\s\\p{Z}%=(){}\\[\\],;:]"), 199);

    /** For Lookup. */
    public Su2Writer() {}

    @Override
    public String extension() {
        return "su2";
    }

    @Override
    public boolean needsCells() {
        return true;
    }

    @Override
    public boolean assumesMetres() {
        return true;
    }

    @Override
    public boolean needsStandardCells() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        ShapeGroups.check(mesh, "SU2's format");
        Losses.report(mesh, output, Kept.CELLS, Kept.PATCHES);
        try (NumberOutput out = new NumberOutput(output.create(target))) {
            out.text("NDIME= 3\nNELEM= " + mesh.cellCount() + "\n");
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                Shape shape = Shape.of(mesh.cellType(cell));
                out.integer(shape.in(TYPES));
                for (int corner = 0; corner < shape.corners; corner++) {
                    out.integer(mesh.cellVertex(cell, shape == Shape.PRISM ? WEDGE[corner] : corner));
                }
                out.integer(cell);
                out.endLine();
            }
            out.text("NPOIN= " + mesh.vertexCount() + "\n");
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                out.point(mesh.point(vertex));
                out.integer(vertex);
                out.endLine();
            }
            writeMarkers(mesh, out, output);
        }
    }

    private static void writeMarkers(Mesh mesh, NumberOutput out, Output output) throws IOException {
        Groups faces = PatchFaces.byPatch(mesh);
        List<String> names = NAMES.names(mesh.patches(), output::warn);
        out.text("NMARK= " + faces.occupied().length + "\n");
        for (int patch : faces.occupied()) {
            out.text("MARKER_TAG= " + names.get(patch) + "\nMARKER_ELEMS= " + faces.size(patch) + "\n");
            for (int face : faces.members(patch)) {
                out.integer(Shape.ofFace(mesh.faceSize(face)).in(TYPES));
                out.face(mesh, face, 0);
                out.endLine();
            }
        }
    }
}
