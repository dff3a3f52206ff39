package org.nacre.mesher.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.nacre.mesher.mesh.Mesh;

/** A Lookup service that writes one format. One instance serves all threads, so it keeps no state. */
public interface MeshWriter {
    /** The ending of the format's files, in lower case and without the dot, such as {@code vtu}. */
    String extension();

    /** Whether the format cannot hold a mesh that has faces only. */
    default boolean needsCells() {
        return false;
    }

    /** Whether the format holds only structured grids, which are a mesh's {@link Mesh#blocks}. */
    default boolean needsBlocks() {
        return false;
    }

    /** Whether the format has cells but no polyhedra, so that it must be given those cut into standard cells. */
    default boolean needsStandardCells() {
        return false;
    }

    /** Whether the programs that read the format take its coordinates as metres. */
    default boolean assumesMetres() {
        return false;
    }

    /** The folders, other than the target's own, that writing would fill. They are checked before meshing starts. */
    default List<Path> folders(Path target) {
        return List.of();
    }

    /**
     * Writes a mesh, creating every file through {@code output}.
     *
     * @param target the name that the user gave
     * @throws IOException also if the format cannot hold the mesh; the message need not name the target
     */
    void write(Mesh mesh, Path target, Output output) throws IOException;

    /** Takes a writer's files, and puts them under their names once all are complete. Plugins do not implement it. */
    interface Output {
        /**
         * Opens a file, unbuffered, and compressed if its name ends in {@code .gz}. Each write to the stream calls
         * {@link #checkCancelled}.
         */
        OutputStream create(Path file) throws IOException;

        /** Replaces a folder whole: it will hold only the files that are created in it after this call. */
        void replaceFolder(Path folder) throws IOException;

        /** All the names that the user gave for this mesh. Another may hold what this format cannot. */
        List<Path> targets();

        /** Tells the user of something that the format could not keep. */
        void warn(String message);

        /** Throws {@link java.util.concurrent.CancellationException} if the user has asked to stop. */
        void checkCancelled();
    }
}
