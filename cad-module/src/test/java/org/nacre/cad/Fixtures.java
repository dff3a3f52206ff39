package org.nacre.cad;

import java.nio.file.Path;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.kernel.CadException;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;

/** The files that the program in src/test/cpp has made with OpenCASCADE. */
public final class Fixtures {
    private Fixtures() {}

    /** Where a fixture is. */
    public static Path path(String name) {
        return Path.of("target", "fixtures", name);
    }

    /** Reads a fixture with the default options. */
    public static CadModel read(String name) throws CadException {
        return read(path(name));
    }

    /** Reads any file with the default options. */
    public static CadModel read(Path file) throws CadException {
        return CadFiles.read(file, ReadOptions.DEFAULTS, () -> false);
    }
}
