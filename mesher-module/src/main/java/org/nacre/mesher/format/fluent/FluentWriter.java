package org.nacre.mesher.format.fluent;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.mesh.Mesh;

/** Writes a text mesh for Fluent. Gmsh has {@code .msh}, so the name ends in {@code .cas} or {@code .fluent.msh}. */
public sealed class FluentWriter implements MeshWriter {
    /** For {@code .fluent.msh}. */
    public static final class Msh extends FluentWriter {
        @Override
        public String extension() {
            return "fluent.msh";
        }
    }

    /** For Lookup. */
    public FluentWriter() {}

    @Override
    public String extension() {
        return "cas";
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
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        Losses.report(mesh, output, Kept.CELLS, Kept.PATCHES, Kept.KINDS, Kept.ZONES, Kept.PAIRS);
        Losses.warn(
                output,
                "axes and angles of the periodic patches",
                mesh.periodicPairs().stream()
                        .filter(pair -> pair.degrees() != 0)
                        .map(pair -> "'" + pair.first() + "'"));
        try (NumberOutput out = new NumberOutput(output.create(target))) {
            new Sections(mesh, out, output).write();
        }
    }
}
