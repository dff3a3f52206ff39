package org.nacre.mesher.format.foam;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.nacre.mesher.format.io.ByteInput;

/** Opens the files of a polyMesh folder, plain or compressed, and names them in failures. */
final class MeshFolder {
    /** Reads what follows a file's header. */
    interface Body {
        void read(FoamInput in) throws IOException;
    }

    private static final String PLACE = "constant/polyMesh";

    private final Path folder;

    MeshFolder(Path marker) throws IOException {
        folder = marker.resolveSibling(PLACE);
        if (!Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + PLACE + " beside it");
        }
    }

    boolean has(String name) {
        return Files.exists(folder.resolve(stored(name)));
    }

    void read(String name, Body body) throws IOException {
        Path file = folder.resolve(stored(name));
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw error(name, has(name) ? "it is not a file that may be read" : "there is no such file");
        }
        try (InputStream raw = Files.newInputStream(file);
                InputStream stream = stored(name).equals(name) ? raw : new GZIPInputStream(raw, 1 << 16)) {
            FoamInput in = new FoamInput(new ByteInput(stream));
            body.read(in);
            in.words.accept(';');
            if (in.words.peek() >= 0) {
                throw in.words.unexpected(in.words.word(), "the end of the file");
            }
        } catch (IOException e) {
            String cause = e instanceof EOFException ? "the compressed data is cut short" : e.getMessage();
            throw new IOException(place(name) + cause, e);
        }
    }

    IOException error(String name, String cause) {
        return new IOException(place(name) + cause);
    }

    private String place(String name) {
        return PLACE + "/" + stored(name) + ": ";
    }

    /** A plain file hides a compressed one, as it does from OpenFOAM. */
    private String stored(String name) {
        return !Files.exists(folder.resolve(name)) && Files.exists(folder.resolve(name + ".gz")) ? name + ".gz" : name;
    }
}
