package org.nacre.mesher.format.obj;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Mesh;

/** Reads the polygons of an OBJ file, with its groups or objects as walls. */
public final class ObjReader implements MeshReader {
    /** For Lookup. */
    public ObjReader() {}

    @Override
    public String extension() {
        return "obj";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        try (TextInput text = new TextInput(file)) {
            return new ObjParser(text).parse();
        }
    }
}
