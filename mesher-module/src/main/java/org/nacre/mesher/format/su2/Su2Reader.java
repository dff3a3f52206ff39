package org.nacre.mesher.format.su2;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Mesh;

/** Reads an SU2 mesh of one zone, with its markers as walls. A mesh in two dimensions is a flat surface. */
public final class Su2Reader implements MeshReader {
    /** For Lookup. */
    public Su2Reader() {}

    @Override
    public String extension() {
        return "su2";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        try (InputStream stream = Source.open(file)) {
            return new Su2Parser(new ByteInput(stream)).parse();
        }
    }
}
