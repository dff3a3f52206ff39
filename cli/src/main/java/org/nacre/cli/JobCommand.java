package org.nacre.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.PatchRule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that make a mesh share: their common options, and running the job. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec
abstract class JobCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "Where to write: .vtu, .msh (Gmsh 4.1) or DIR/name.foam (OpenFOAM). Repeatable.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(
            names = "--patch",
            paramLabel = "NAME[:KIND]=FACES",
            order = 20,
            description = "Name faces. KIND is wall (default), open or symmetry. FACES lists numbers, ranges, "
                    + "names in the file and planes, as in inlet:open=3,7-9,x=0. Repeatable.")
    List<String> patches = new ArrayList<>();

    @Mixin
    SizeOptions sizes = new SizeOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 90,
            description = "Default: all cores. The mesh is the same for any number.")
    int threads;

    @Mixin
    ReportOption report = new ReportOption();

    /** The job with the options that only this command has. */
    abstract Job job(Path file);

    @Override
    public Integer call() throws IOException {
        Job job = job(input.file)
                .withReading(input.reading())
                .withPatches(patches.stream().map(PatchRule::parse).toList())
                .withSizes(sizes.sizes())
                .withOutputs(outputs)
                .withThreads(threads);
        report.check();
        JobResult result;
        try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr(), System.console() != null)) {
            result = job.run(progress);
        }
        result.warnings().forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        result.summary().forEach(spec.commandLine().getOut()::println);
        Map<String, Object> figures = new LinkedHashMap<>(result.figures());
        figures.put("warnings", result.warnings());
        report.write(figures);
        return 0;
    }
}
