package org.nacre.mesher.format.vtu;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Mesh;

/** Reads a VTK unstructured grid, with the patches, zones and unit that {@link VtuWriter} puts in it. */
public final class VtuReader implements MeshReader {
    /** For Lookup. */
    public VtuReader() {}

    @Override
    public String extension() {
        return "vtu";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        try (InputStream stream = Source.open(file)) {
            return new GridMesh(new VtuParser(new ByteInput(stream)).parse()).build();
        }
    }
}
