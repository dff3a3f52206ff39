package org.nacre.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Recipes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre run}. */
@Command(name = "run", description = "Run a recipe: a job that --save-recipe or the application has saved.")
@SuppressWarnings("NullAway.Init") // picocli sets the spec and the required fields
final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "RECIPE", description = "A TOML recipe.")
    Path recipe;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 1,
            description = "Write here, in place of the recipe's outputs. Repeatable.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    RunOptions running = new RunOptions();

    @Override
    public Integer call() throws IOException {
        Job job = Recipes.read(recipe);
        if (outputs.isEmpty() && job.outputs().isEmpty()) {
            throw new IllegalArgumentException(recipe + " names no outputs; give one with -o");
        }
        return running.run(outputs.isEmpty() ? job : job.withOutputs(outputs), spec.commandLine());
    }
}
