package org.nacre.mesher.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.nacre.mesher.format.io.Failures;
import org.nacre.mesher.format.io.Formats;
import org.nacre.mesher.format.io.StagedOutput;
import org.nacre.mesher.format.io.Staging;
import org.nacre.mesher.format.io.Targets;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.StandardCells;

/** Reads and writes mesh files. The extension, in any letter case, picks the format. */
public final class MeshFiles {
    private MeshFiles() {}

    /** The extensions that {@link #write} knows: sorted, in lower case and without the dot. */
    public static List<String> writableExtensions() {
        return Formats.WRITERS.extensions();
    }

    /** The extensions that {@link #read} knows: sorted, in lower case and without the dot. */
    public static List<String> readableExtensions() {
        return Formats.READERS.extensions();
    }

    /** Whether {@link #read} knows a file's extension, or it is the folder of a case. The file is not opened. */
    public static boolean canRead(Path file) {
        return Formats.READERS.find(orMarker(file)).isPresent();
    }

    /**
     * Reads a mesh as it is, without mending or orienting it. The folder of an OpenFOAM case stands for its marker.
     *
     * @throws IOException with a message for the user, which names the file, the place in it and the cause
     */
    public static Mesh read(Path file) throws IOException {
        return read(file, Set.of());
    }

    /** The same with words that decide between several readings of a Plot3D grid, such as {@code 2d}. */
    public static Mesh read(Path file, Set<String> layout) throws IOException {
        try {
            Path source = orMarker(file);
            if (Files.isDirectory(source)) {
                throw new IOException("it is a folder without constant/polyMesh");
            }
            if (Formats.SOLUTIONS.find(source).isPresent() && !canRead(source)) {
                throw new IOException("it holds values and no mesh; give the mesh, and this file with --solution");
            }
            return Formats.READERS.get(source).read(source, layout);
        } catch (IOException | IllegalArgumentException e) {
            throw Failures.of("read", file, e);
        }
    }

    /** Returns a mesh with the values of a Medit or Plot3D solution, or of an OpenFOAM time folder, as fields. */
    public static Mesh readSolution(Path file, Mesh mesh) throws IOException {
        try {
            return Formats.SOLUTIONS
                    .get(Files.isDirectory(file) ? file.resolve("case.foam") : file)
                    .read(file, mesh);
        } catch (IOException | IllegalArgumentException e) {
            throw Failures.of("read", file, e);
        }
    }

    private static Path orMarker(Path file) {
        return Files.isDirectory(file.resolve("constant").resolve("polyMesh")) ? file.resolve("case.foam") : file;
    }

    /**
     * Writes a mesh to all of the targets or to none: a failure or a cancel leaves earlier files as they were.
     *
     * @param cancelled asked often, on the calling thread
     * @param warnings hears of whatever a format could not keep
     * @throws java.util.concurrent.CancellationException if {@code cancelled} said so
     */
    public static void write(Mesh mesh, List<Path> targets, BooleanSupplier cancelled, Consumer<String> warnings)
            throws IOException {
        Targets.check(targets, mesh.cellCount() > 0, !mesh.blocks().isEmpty());
        try (Staging staging = new Staging()) {
            for (Path target : targets.stream().distinct().toList()) {
                write(
                        mesh,
                        target,
                        new StagedOutput(staging, targets, cancelled, text -> warnings.accept(target + ": " + text)));
            }
            staging.commit();
        }
    }

    private static void write(Mesh mesh, Path target, MeshWriter.Output output) throws IOException {
        try {
            MeshWriter writer = Formats.WRITERS.get(target);
            if (writer.needsStandardCells() && StandardCells.areNeeded(mesh)) {
                output.warn("the format has no polyhedra, so they are cut into pyramids and tetrahedra");
                writer.write(standard(mesh), target, output);
            } else {
                writer.write(mesh, target, output);
            }
            mesh.unit()
                    .filter(unit -> writer.assumesMetres() && unit.metres() != 1)
                    .ifPresent(unit -> output.warn("the mesh is in " + unit.symbol()
                            + ", but the solver will take it as metres; use --units m to convert it"));
            output.checkCancelled();
        } catch (IOException e) {
            throw Failures.of("write", target, e);
        }
    }

    private static Mesh standard(Mesh mesh) throws IOException {
        try {
            return StandardCells.of(mesh);
        } catch (MeshingException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
