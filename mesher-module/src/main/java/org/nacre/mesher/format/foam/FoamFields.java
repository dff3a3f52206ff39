package org.nacre.mesher.format.foam;

import java.nio.file.Path;

/** x */
public final class FoamFields {
    public static boolean hasTime(Path file) { return false; }
}
