package org.nacre.mesher.format.ugrid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.format.io.ShapeGroups;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/** Writes UGRID, as text or as {@code .b8.ugrid} or {@code .lb8.ugrid}, and its {@code .mapbc}. */
public final class UgridWriter implements MeshWriter {
    /** A pyramid is stored as a prism would be that has lost its last corner. These are our corners in that order. */
    static final int[] PYRAMID = {1, 0, 4, 2, 3};

    /** For Lookup. */
    public UgridWriter() {}

    @Override
    public String extension() {
        return "ugrid";
    }

    @Override
    public boolean needsStandardCells() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        Encoding encoding = Encoding.of(target);
        if (encoding.records() || encoding.realBytes() != Double.BYTES || encoding.integerBytes() != Integer.BYTES) {
            throw new IOException("that kind of UGRID can only be read; write .ugrid, .b8.ugrid or .lb8.ugrid");
        }
        ShapeGroups shapes = new ShapeGroups(mesh, "UGRID");
        Losses.report(mesh, output, Kept.CELLS, Kept.PATCHES, Kept.KINDS);
        Groups faces = PatchFaces.byPatch(mesh);
        int[] patches = faces.occupied();
        try (NumberOutput out = new NumberOutput(new BinaryOutput(output.create(target)), encoding.binary())) {
            out.bytes.order(encoding.order());
            out.integer(mesh.vertexCount());
            for (Shape shape : Shape.ALL) {
                out.integer(shapes.count(shape));
            }
            out.endLine();
            out.points(mesh);
            writeCorners(out, shapes, Shape.FACES, mesh.cellCount() > 0);
            for (Shape shape : Shape.FACES) {
                for (int i = 0; i < shapes.count(shape); i++) {
                    out.integer(1 + Arrays.binarySearch(patches, mesh.facePatch(shapes.item(shape, i))));
                    out.endLine();
                }
            }
            writeCorners(out, shapes, Shape.CELLS, false);
        }
        try (BinaryOutput out = new BinaryOutput(output.create(MapBc.beside(target)))) {
            out.text(MapBc.describe(mesh, faces, output));
        }
    }

    /** Faces point into the flow, as those of a surface do already. */
    private static void writeCorners(NumberOutput out, ShapeGroups shapes, List<Shape> which, boolean reversed)
            throws IOException {
        for (Shape shape : which) {
            for (int i = 0; i < shapes.count(shape); i++) {
                for (int at = 0; at < shape.corners; at++) {
                    int corner = shape == Shape.PYRAMID ? PYRAMID[at] : reversed ? shape.corners - 1 - at : at;
                    out.integer(1 + shapes.vertex(shape, shapes.item(shape, i), corner));
                }
                out.endLine();
            }
        }
    }
}
