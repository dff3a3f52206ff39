package org.nacre.mesher;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.Programs;

/** Builds small CAD files with Gmsh's OpenCASCADE interface, so that their exact areas and volumes are known. */
public final class Models {
    private Models() {}

    /** Runs Python in which {@code o} is {@code gmsh.model.occ}, and saves the result under a name in a folder. */
    public static Path build(Path folder, String name, String python) throws IOException {
        String script = "import gmsh\nfrom math import *\ngmsh.initialize(readConfigFiles=False)\n"
                + "gmsh.option.setNumber('General.Terminal', 0)\no = gmsh.model.occ\n"
                + python + "\no.synchronize()\ngmsh.write('" + name + "')\n";
        Programs.run(folder, "/usr/bin/python3", "-c", script);
        return folder.resolve(name);
    }

    /** The same, as a BREP file. */
    public static Path build(Path folder, String python) throws IOException {
        return build(folder, "model.brep", python);
    }
}
