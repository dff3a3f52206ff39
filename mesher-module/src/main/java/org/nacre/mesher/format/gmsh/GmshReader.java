package org.nacre.mesher.format.gmsh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Mesh;

/** Reads MSH 4.1 and 2.2, text or binary, with physical groups as walls and zones. */
public sealed class GmshReader implements MeshReader {
    /** For {@code .msh2}. */
    public static final class Legacy extends GmshReader {
        @Override
        public String extension() {
            return "msh2";
        }
    }
    /** For Lookup. */
    public GmshReader() {}

    @Override
    public String extension() {
        return "msh";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        try (InputStream stream = Source.open(file)) {
            return new MshParser(new ByteInput(stream)).parse();
        }
    }
}
