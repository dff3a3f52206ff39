package org.nacre.mesher.format.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.mesh.Mesh;

/** Checks the names of outputs before the work of meshing. */
public final class Targets {
    private Targets() {}

    /**
     * Checks that a mesh could be written, and creates nothing. Folders that are missing are no fault.
     *
     * @param volume whether the mesh will have cells
     * @param structured whether it will keep its {@link Mesh#blocks}
     * @throws IOException if an extension is unknown, a format cannot hold such a mesh, or a place is unwritable
     */
    public static void check(List<Path> targets, boolean volume, boolean structured) throws IOException {
        for (Path target : targets) {
            try {
                check(target, Formats.WRITERS.get(target), volume, structured);
            } catch (IOException e) {
                throw Failures.of("write", target, e);
            }
        }
    }

    private static void check(Path target, MeshWriter writer, boolean volume, boolean structured) throws IOException {
        String format = "a ." + writer.extension() + " file";
        if (writer.needsBlocks() && !structured) {
            throw new IOException(format + " needs a structured grid, and this mesh is none");
        }
        if (writer.needsCells() && !volume) {
            throw new IOException(format + " needs a volume mesh, and this is a surface");
        }
        if (Source.isNamedGz(target) && !writer.folders(target).isEmpty()) {
            throw new IOException(format + " stands for a folder, and cannot be compressed");
        }
        Places.checkFile(target);
        for (Path folder : writer.folders(target)) {
            Places.checkFolder(folder);
        }
    }
}
