package org.nacre.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.job.Adaptation;
import org.nacre.mesher.job.FieldSource;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.TimeWindow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nacre adapt}. */
@Command(name = "adapt", description = "Remesh tetrahedra and their boundary to follow a metric or a solution.")
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class AdaptCommand extends JobCommand {
    @Parameters(
            paramLabel = "MESH",
            description = "A volume mesh, or an OpenFOAM case. Cells other than tetrahedra stay.")
    Path file;

    @Option(
            names = "--metric",
            paramLabel = "SOURCE",
            order = 10,
            description = "A tensor or a size at each vertex or cell, as FILE, NAME or FILE:NAME. Repeatable.")
    List<String> metrics = new ArrayList<>();

    @Option(
            names = "--field",
            paramLabel = "SOURCE",
            order = 11,
            description = "A field whose error is to be least, as FILE, NAME or FILE:NAME. Repeatable.")
    List<String> fields = new ArrayList<>();

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            order = 12,
            description = "A .sol, .vtu or OpenFOAM time folder whose fields are carried over. Repeatable. "
                    + "Default for a case: its latest time.")
    List<Path> solutions = new ArrayList<>();

    @Option(
            names = "--complexity",
            paramLabel = "N",
            order = 13,
            description = "About an eleventh of the number of tetrahedra wanted. Default: as many as now, or what "
                    + "--metric asks.")
    @Nullable
    Double complexity;

    @Option(
            names = "--norm",
            paramLabel = "P",
            order = 14,
            description = "The norm of the error. A higher one favours shocks over smooth flow. Default: "
                    + "${DEFAULT-VALUE}.")
    double norm = Adaptation.AUTOMATIC.norm();

    @Option(
            names = "--recovery",
            paramLabel = "HOW",
            order = 15,
            description = "How Hessians are found: projection or fit. Default: projection.")
    Adaptation.Recovery recovery = Adaptation.AUTOMATIC.recovery();

    @Option(
            names = "--window",
            paramLabel = "[MESH=]FILE,...",
            order = 16,
            description = "The snapshots of one time window of an unsteady run. Give every window, in order.")
    List<String> windows = new ArrayList<>();

    @Option(
            names = "--adapt-window",
            paramLabel = "K",
            order = 17,
            description = "The window that this mesh is for. Default: ${DEFAULT-VALUE}.")
    int window = Adaptation.AUTOMATIC.window();

    @Option(names = "--min-size", paramLabel = "H", order = 18, description = "The least size.")
    @Nullable
    Double minSize;

    @Option(
            names = "--max-size",
            paramLabel = "H",
            order = 19,
            description = "The greatest size. Default for fields: half the mesh's diagonal.")
    @Nullable
    Double maxSize;

    @Option(
            names = "--max-aspect",
            paramLabel = "R",
            order = 20,
            description = "The greatest ratio of two sizes at a point. Default for fields: 10000.")
    @Nullable
    Double maxAspect;

    @Option(
            names = "--gradation",
            paramLabel = "G",
            order = 21,
            description = "How much a size may grow over one edge. Default: 3, but none for --metric.")
    @Nullable
    Double gradation;

    @Option(
            names = "--cad",
            paramLabel = "FILE",
            order = 22,
            description = "The BREP, IGES or STEP model that the boundary stays on.")
    @Nullable
    Path cad;

    @Option(
            names = "--sharp-angle",
            paramLabel = "DEG",
            order = 23,
            description = "Off the CAD, keep the edges where triangles bend by more. Default: ${DEFAULT-VALUE}.")
    double sharpAngle = Adaptation.AUTOMATIC.sharpAngle();

    @Option(
            names = "--curvature",
            paramLabel = "N",
            order = 23,
            description = "Coarsen curves to no fewer edges a full turn; 0 is off. Default: ${DEFAULT-VALUE}.")
    int curvature = Adaptation.AUTOMATIC.curvature();

    @Option(
            names = "--deviation",
            paramLabel = "D",
            order = 24,
            description = "Refine curved walls until they are this close to their shape.")
    @Nullable
    Double deviation;

    @Option(
            names = "--keep",
            paramLabel = "PATCH",
            order = 25,
            description = "Leave the faces of a patch as they are. Repeatable.")
    List<String> kept = new ArrayList<>();

    @Option(
            names = "--first-height",
            paramLabel = "H",
            order = 26,
            description = "Make the tetrahedra on walls this thin.")
    @Nullable
    Double firstHeight;

    @Option(
            names = "--growth",
            paramLabel = "R",
            order = 27,
            description = "How much that height grows from cell to cell. Default: ${DEFAULT-VALUE}.")
    double growth = Adaptation.AUTOMATIC.growth();

    @Option(
            names = "--wall",
            paramLabel = "PATCH",
            order = 28,
            description = "A patch that the deviation and the first height are for. Repeatable. Default: all walls.")
    List<String> walls = new ArrayList<>();

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            order = 30,
            description = "The unit of the mesh, to which the CAD is converted. Default: the mesh's own, or "
                    + "else the CAD's.")
    @Nullable
    LengthUnit unit;

    @Option(names = "--scale", paramLabel = "F", order = 31, description = "Multiply the CAD's lengths.")
    double scale = 1;

    @Override
    Job job() {
        Adaptation options = Adaptation.AUTOMATIC
                .withMetrics(sources(metrics))
                .withFields(sources(fields))
                .withWindows(windows.stream()
                        .map(text -> TimeWindow.parse(text, Path::of))
                        .toList())
                .withSolutions(solutions)
                .withNorm(norm)
                .withRecovery(recovery)
                .withWindow(window)
                .withSharpAngle(sharpAngle)
                .withCurvature(curvature)
                .withKept(kept)
                .withGrowth(growth)
                .withWalls(walls);
        options = complexity == null ? options : options.withComplexity(complexity);
        options = minSize == null ? options : options.withMinSize(minSize);
        options = maxSize == null ? options : options.withMaxSize(maxSize);
        options = maxAspect == null ? options : options.withMaxAspect(maxAspect);
        options = gradation == null ? options : options.withGradation(gradation);
        options = cad == null ? options : options.withCad(cad);
        options = deviation == null ? options : options.withDeviation(deviation);
        options = firstHeight == null ? options : options.withFirstHeight(firstHeight);
        ReadOptions reading = ReadOptions.DEFAULTS.withScale(scale);
        return Job.adapt(file).withAdaptation(options).withReading(unit == null ? reading : reading.withUnit(unit));
    }

    private static List<FieldSource> sources(List<String> texts) {
        return texts.stream().map(text -> FieldSource.parse(text, Path::of)).toList();
    }
}
