package org.nacre.mesher.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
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

    /** The same with words from the user, in lower case, that decide between several readings of a file. */
    default Mesh read(Path file, Set<String> layout) throws IOException {
        if (!layout.isEmpty()) {
            throw new IOException("a ." + extension() + " file has no layout to choose");
        }
        return read(file);
    }
}
