package org.nacre.mesher.format.cobalt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.FaceTable;

/** Writes a text grid of one zone. A face points from its first cell to its second, or to a patch's negative number. */
public final class CobaltWriter implements MeshWriter {
    /** For Lookup. */
    public CobaltWriter() {}

    @Override
    public String extension() {
        return "cobalt";
    }

    @Override
    public boolean needsCells() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        FaceTable table = new FaceTable(mesh, output::checkCancelled);
        int[] patches = PatchFaces.byPatch(mesh).occupied();
        Losses.numbered(
                output,
                "patches",
                Arrays.stream(patches)
                        .mapToObj(i -> mesh.patches().get(i).name())
                        .toList());
        Losses.report(mesh, output, Kept.CELLS, Kept.PATCHES);
        int[] ring = new int[mesh.maxFaceSize()];
        int mostCorners = IntStream.range(0, table.count())
                .map(face -> table.vertices(face, ring))
                .reduce(0, Math::max);
        int mostSides =
                IntStream.range(0, mesh.cellCount()).map(mesh::cellFaceCount).reduce(0, Math::max);
        try (NumberOutput out = new NumberOutput(output.create(target))) {
            out.text("3 1 " + patches.length + "\n" + mesh.vertexCount() + " " + table.count() + " " + mesh.cellCount()
                    + " " + mostCorners + " " + mostSides + "\n");
            out.points(mesh);
            for (int face = 0; face < table.count(); face++) {
                int size = table.vertices(face, ring);
                out.integer(size);
                for (int corner = 0; corner < size; corner++) {
                    out.integer(ring[corner] + 1);
                }
                out.integer(table.owner(face) + 1);
                int outer = face - table.innerCount();
                out.integer(
                        outer < 0
                                ? table.neighbour(face) + 1
                                : -1 - Arrays.binarySearch(patches, mesh.facePatch(outer)));
                out.endLine();
            }
        }
    }
}
