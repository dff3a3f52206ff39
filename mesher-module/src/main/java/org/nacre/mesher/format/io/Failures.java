package org.nacre.mesher.format.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipException;

/** Words failures for the user. The JDK's own messages often give a path and no cause. */
public final class Failures {
    private Failures() {}

    /** A failure to read, write or remove a file. The checks of meshes and options word their causes for the user. */
    public static IOException of(String verb, Path file, Exception cause) {
        return new IOException("Cannot " + verb + " " + file + ": " + reason(cause), cause);
    }

    private static String reason(Exception cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (cause instanceof EOFException) {
            return "the file ends too soon; it is cut short";
        }
        if (cause instanceof ZipException) {
            return "the compressed data is garbled: " + cause.getMessage();
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.toString());
    }
}
