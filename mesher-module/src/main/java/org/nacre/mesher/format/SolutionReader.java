package org.nacre.mesher.format;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.mesh.Mesh;

/** A Lookup service that reads a file of values on a mesh. One instance serves all threads, so it keeps no state. */
public interface SolutionReader {
    /** The ending of the format's files, in lower case and without the dot, such as {@code sol}. */
    String extension();

    /**
     * Returns a mesh with the file's values as fields.
     *
     * @throws IOException if the file is bad or of another mesh; the message need not name the file
     */
    Mesh read(Path file, Mesh mesh) throws IOException;
}
