package org.nacre.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Mesh;

/** Reads a mesh for the commands that run no job. */
final class MeshInput {
    private MeshInput() {}

    /** Whoever gives a CAD file here has the wrong command, and hears of the right ones. */
    static Mesh read(Path file, Set<String> layout) throws IOException {
        if (CadFiles.canRead(file) && !MeshFiles.canRead(file)) {
            throw new IOException(file + " is a CAD file, and no mesh. 'nacre info' describes it, and "
                    + "'nacre surface' and 'nacre mesh' mesh it");
        }
        return MeshFiles.read(file, layout);
    }

    /** A mesh scaled and converted as {@code --scale} and {@code --units} say. */
    static Mesh converted(Mesh mesh, double scale, Optional<LengthUnit> wanted) {
        if (wanted.isEmpty() && scale == 1) {
            return mesh;
        }
        return mesh.scaled(scale * LengthUnit.factor(mesh.unit(), wanted), wanted.or(mesh::unit));
    }
}
