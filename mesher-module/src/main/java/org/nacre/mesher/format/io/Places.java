package org.nacre.mesher.format.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;

/** Finds out whether a place can be written, without writing to it. */
public final class Places {
    private Places() {}

    /** Refuses a name that no file can be written to. */
    public static void checkFile(Path target) throws IOException {
        Path file = followLink(target);
        if (Files.exists(file)) {
            if (!Files.isRegularFile(file)) {
                throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
            }
            if (!Files.isWritable(file)) {
                throw new IOException("it is read-only");
            }
        }
        checkFolder(parent(file));
    }

    /** A folder that is missing is judged by the nearest one above it that exists. */
    public static void checkFolder(Path folder) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (!exists(existing) && existing.getParent() != null) {
            existing = parent(existing);
        }
        if (!Files.isDirectory(existing)) {
            throw new IOException(existing + " is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new IOException("the folder " + existing + " is read-only");
        }
    }

    /** The file that a name stands for, so that a symbolic link to it outlives its replacement. */
    static Path followLink(Path file) throws IOException {
        return Files.isSymbolicLink(file) && Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    /** Whether a name is taken, if only by a broken link. */
    static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** The parent of an absolute path; a root is its own. */
    static Path parent(Path path) {
        return Objects.requireNonNullElse(path.getParent(), path);
    }
}
