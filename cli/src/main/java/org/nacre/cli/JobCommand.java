package org.nacre.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Recipes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that run a job share: its outputs, its recipe and its report. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec
abstract class JobCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            order = 1,
            description =
                    "Where to write. The extension picks the format, as in .vtu, .msh or DIR/name.foam. Repeatable.")
    List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--save-recipe",
            paramLabel = "FILE.toml",
            order = 89,
            description = "Save the job before it runs, for 'nacre run'.")
    @Nullable
    Path recipe;

    @Mixin
    RunOptions running = new RunOptions();

    /** The job, but for its outputs and threads. */
    abstract Job job();

    @Override
    public Integer call() throws IOException {
        Job job = job().withOutputs(outputs);
        saveRecipe(job);
        return running.run(job, spec.commandLine());
    }

    final void saveRecipe(Job job) throws IOException {
        if (recipe != null) {
            Recipes.write(job, recipe);
        }
    }
}
