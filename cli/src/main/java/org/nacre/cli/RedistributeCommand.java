package org.nacre.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.Ranks;
import org.nacre.mesher.job.Redistribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nacre redistribute}. */
@Command(
        name = "redistribute",
        description = {
            "Move a grid's points to the shocks and shear layers of a solution.",
            "The connectivity stays. The solution is interpolated, and written beside a .xyz or "
                    + ".mesh file as .q or .sol."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class RedistributeCommand extends JobCommand {
    private static final Redistribution DEFAULTS = Redistribution.AUTOMATIC;

    @Parameters(paramLabel = "GRID", description = "A structured grid, or any mesh.")
    Path file;

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            order = 2,
            description = "A .q, .sol or .solb file, or an OpenFOAM time folder. Default: the fields in GRID.")
    @Nullable
    Path solution;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 10,
            description = "elliptic (default for a structured grid), algebraic, parabolic, or laplacian (any mesh).")
    Redistribution.Method method = DEFAULTS.method();

    @Option(
            names = "--weights",
            paramLabel = "NAME",
            order = 11,
            description = "plain (default), or modified, which favours the features that lie in large cells.")
    Redistribution.Weights weights = DEFAULTS.weights();

    @Option(
            names = "--variables",
            paramLabel = "NAME",
            split = ",",
            order = 12,
            description = "Fields, or pressure, velocity and mach. Default: density and momentum, or else all fields.")
    List<String> variables = new ArrayList<>();

    @Option(
            names = "--strength",
            paramLabel = "C",
            order = 13,
            description = "Features get up to 2^C times finer spacing than the rest. Default: ${DEFAULT-VALUE}.")
    double strength = DEFAULTS.strength();

    @Option(
            names = "--smoothing",
            paramLabel = "N",
            order = 14,
            description = "Passes that smooth the weights. Default: ${DEFAULT-VALUE}.")
    int smoothing = DEFAULTS.smoothing();

    @Option(
            names = "--wall-layers",
            paramLabel = "N",
            order = 15,
            description = "So many cells at each boundary keep their height. Default: ${DEFAULT-VALUE}.")
    int wallLayers = DEFAULTS.wallLayers();

    @Option(
            names = "--sharp-angle",
            paramLabel = "DEG",
            order = 16,
            description = "Edges stay where the boundary turns by more than this. Default: ${DEFAULT-VALUE}.")
    double sharpAngle = DEFAULTS.sharpAngle();

    @Option(
            names = "--hold",
            paramLabel = "POINTS",
            order = 17,
            description = "Keep a patch still, or a block's ranges of i, j and k, as in 2:17,1,1-33. Repeatable.")
    List<String> holds = new ArrayList<>();

    @Option(
            names = "--mpi",
            order = 88,
            description =
                    "Share a Plot3D grid among the ranks of 'mpirun -n 4 nacre redistribute ...'. Needs Open MPI.")
    boolean mpi;

    @Override
    Job job() {
        Redistribution options = DEFAULTS.withMethod(method)
                .withWeights(weights)
                .withVariables(variables)
                .withStrength(strength)
                .withSmoothing(smoothing)
                .withWallLayers(wallLayers)
                .withSharpAngle(sharpAngle)
                .withHolds(holds);
        return Job.redistribute(file).withRedistribution(solution == null ? options : options.withSolution(solution));
    }

    @Override
    public Integer call() throws IOException {
        return mpi ? callOnRanks() : super.call();
    }

    /** Only the first rank speaks. If it refuses the options, mpirun stops the others. */
    private int callOnRanks() throws IOException {
        boolean first =
                System.getenv().getOrDefault("OMPI_COMM_WORLD_RANK", "0").equals("0");
        Job job;
        try {
            job = job().withOutputs(outputs).withThreads(running.threads);
        } catch (IllegalArgumentException e) {
            if (first) {
                throw e;
            }
            return 0;
        }
        if (first) {
            running.report.check();
            saveRecipe(job);
        }
        Optional<JobResult> result;
        PrintWriter err = first ? spec.commandLine().getErr() : new PrintWriter(new StringWriter());
        try (TerminalProgress progress = new TerminalProgress(err, Boolean.getBoolean("nacre.terminal"))) {
            result = Ranks.run(job, progress);
        }
        return result.isPresent() ? running.tell(result.get(), spec.commandLine()) : 0;
    }
}
