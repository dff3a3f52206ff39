package org.nacre.cad.kernel;

import java.io.IOException;
import java.nio.file.Path;

/** A CAD file cannot be read. The message names the file and the cause, and is fit to show to the user. */
public final class CadException extends IOException {
    private static final long serialVersionUID = 1;

    /** Takes the cause as a clause, such as "it is empty". */
    public CadException(Path file, String cause) {
        super("Cannot read " + file + ": " + cause);
    }

    /** Takes the cause as a clause, and the failure behind it. */
    public CadException(Path file, String cause, Throwable failure) {
        this(file, cause);
        initCause(failure);
    }
}
