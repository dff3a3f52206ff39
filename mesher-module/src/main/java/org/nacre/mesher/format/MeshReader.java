package org.nacre.mesher.format;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.mesh.Mesh;

/** A Lookup service that reads one format. One instance serves all threads, so it keeps no state. */
public interface MeshReader {
    /** The ending of the format's files, in lower case and without the dot, such as {@code stl}. */
    String extension();

    /**
     * Reads a mesh as it is, without mending or orienting it.
     *
     * @throws IOException if the file is bad; the message gives the place and the cause, and need not name the file
     */
    Mesh read(Path file) throws IOException;
}
