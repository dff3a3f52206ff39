package org.nacre.mesher.format.foam;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.mesh.Mesh;

/** For {@code DIR/name.foam}, which need not exist, reads {@code DIR/constant/polyMesh}. */
public final class FoamReader implements MeshReader {
    /** For Lookup. */
    public FoamReader() {}

    @Override
    public String extension() {
        return "foam";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        return new PolyMeshParser(new MeshFolder(file)).parse();
    }
}
