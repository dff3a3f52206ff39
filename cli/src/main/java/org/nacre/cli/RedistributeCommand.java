package org.nacre.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** The formats that keep a solution in a file of its own, and that file's format. */
    private static final Map<String, String> SOLUTION_FORMATS = Map.of("xyz", "q", "mesh", "sol", "meshb", "solb");

    private static final Pattern NAME = Pattern.compile("(?is)(.*\\.)(?!gz$)(\\w+)(\\.gz)?");

    @Parameters(paramLabel = "GRID", description = "A structured grid, or any mesh.")
    Path file;

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            order = 2,
            description = "A .q, .sol or .solb file. Default: the fields in GRID.")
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
        return Job.redistribute(file)
                .withRedistribution(new Redistribution(
                        Optional.ofNullable(solution),
                        method,
                        weights,
                        variables,
                        strength,
                        smoothing,
                        wallLayers,
                        sharpAngle,
                        holds));
    }

    @Override
    public Integer call() throws IOException {
        return mpi ? callOnRanks() : super.call();
    }

    /** Adds a solution beside each grid, unless the user names one of that format. */
    @Override
    List<Path> outputs() {
        List<Path> given = super.outputs();
        List<Matcher> names = given.stream()
                .map(path -> NAME.matcher(path.toString()))
                .filter(Matcher::matches)
                .toList();
        List<Path> all = new ArrayList<>(given);
        for (Matcher name : names) {
            String format = SOLUTION_FORMATS.get(name.group(2).toLowerCase(Locale.ROOT));
            if (format != null
                    && names.stream().noneMatch(other -> other.group(2).equalsIgnoreCase(format))) {
                Path beside = Path.of(name.group(1) + format + Objects.requireNonNullElse(name.group(3), ""));
                if (solution != null && isSame(beside, solution) && !isSame(Path.of(name.group()), file)) {
                    throw new IllegalArgumentException(
                            "the new solution would replace " + solution + ", which belongs to " + file
                                    + "; choose another name, or ask for it with -o " + solution);
                }
                all.add(beside);
            }
        }
        return all;
    }

    private static boolean isSame(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    /** Only the first rank speaks. If it refuses the options, mpirun stops the others. */
    private int callOnRanks() throws IOException {
        boolean first =
                System.getenv().getOrDefault("OMPI_COMM_WORLD_RANK", "0").equals("0");
        Job job;
        try {
            job = job().withOutputs(outputs()).withThreads(running.threads);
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
