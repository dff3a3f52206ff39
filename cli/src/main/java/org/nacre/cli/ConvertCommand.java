package org.nacre.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre convert}. */
@Command(
        name = "convert",
        description = {"Write a mesh in other formats.", "A warning names whatever one cannot hold."})
@SuppressWarnings("NullAway.Init") // picocli sets the spec and the required fields
final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "MESH", description = "A mesh, a surface, a structured grid or an airfoil.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "Repeatable. The extension picks the format.")
    List<Path> targets;

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            description = "Add the fields of a .sol, .solb or .q file, or of an OpenFOAM time folder. Repeatable.")
    List<Path> solutions = new ArrayList<>();

    @Option(
            names = "--layout",
            paramLabel = "WORD",
            split = ",",
            description = "Decide between readings of a Plot3D grid: 2d or 3d, one-block or multi-block, blanked or "
                    + "unblanked, single or double, little-endian or big-endian, records or stream.")
    List<String> layout = new ArrayList<>();

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            description = "Convert to m, mm, cm, um, km, in or ft. A mesh with no unit is taken to be in it.")
    @Nullable
    LengthUnit unit;

    @Option(
            names = "--scale",
            paramLabel = "F",
            description = "Multiply the lengths, for a mesh with no unit or a wrong one.")
    double scale = 1;

    @Override
    public Integer call() throws IOException {
        Mesh mesh = MeshInput.read(
                file,
                layout.stream()
                        .map(word -> word.strip().toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet()));
        for (Path solution : solutions) {
            mesh = MeshFiles.readSolution(solution, mesh);
        }
        mesh = MeshInput.converted(mesh, scale, Optional.ofNullable(unit));
        List<String> warnings = new ArrayList<>();
        try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr(), false)) {
            MeshFiles.write(mesh, targets, progress::isCancelled, warnings::add);
        } catch (MeshingException e) {
            throw new IOException(
                    "Cannot convert " + file + ", because its cells do not fit together. " + e.getMessage(), e);
        }
        warnings.forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "Read %,d vertices, %,d cells and %,d boundary faces.%n",
                mesh.vertexCount(),
                mesh.cellCount(),
                mesh.faceCount());
        targets.forEach(target -> out.println("Wrote " + target));
        return 0;
    }
}
