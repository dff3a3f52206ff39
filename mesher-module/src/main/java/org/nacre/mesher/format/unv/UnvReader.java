package org.nacre.mesher.format.unv;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Mesh;

/** Reads a universal file, with its groups of faces as walls and those of cells as zones. */
public final class UnvReader implements MeshReader {
    /** For Lookup. */
    public UnvReader() {}

    @Override
    public String extension() {
        return "unv";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        try (TextInput text = new TextInput(file)) {
            return new UnvParser(new UnvInput(text)).parse();
        }
    }
}
