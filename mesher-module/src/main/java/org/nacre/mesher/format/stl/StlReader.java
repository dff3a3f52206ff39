package org.nacre.mesher.format.stl;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Mesh;

/** Reads STL. The order of a facet's corners gives its side; the normal that is stored with it is ignored. */
public final class StlReader implements MeshReader {
    /** For Lookup. */
    public StlReader() {}

    @Override
    public String extension() {
        return "stl";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        if (BinaryStl.fitsSize(file) || !TextInput.looksLikeText(file)) {
            return BinaryStl.read(file);
        }
        try (TextInput text = new TextInput(file)) {
            return new TextStl(text).parse();
        }
    }
}
