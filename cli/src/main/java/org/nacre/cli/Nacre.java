package org.nacre.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.nacre.mesher.mesh.MeshingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Exit status: 0 for success, 1 when meshing failed, 2 for bad options or input. */
@Command(
        name = "nacre",
        description = "From a CAD file to a CFD mesh with boundary layers on every wall.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Nacre.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        footer = "%nExit status: 0 for success, 1 when meshing failed, 2 for bad options or input.")
public final class Nacre {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int INTERRUPTED = 130;

    private static final List<Class<?>> COMMANDS = List.of(
            MeshCommand.class,
            InfoCommand.class,
            SurfaceCommand.class,
            ExtrudeCommand.class,
            GridCommand.class,
            MarchCommand.class,
            AdaptCommand.class,
            RedistributeCommand.class,
            CheckCommand.class,
            ConvertCommand.class,
            RenderCommand.class,
            RunCommand.class,
            GuiCommand.class,
            CommandLine.HelpCommand.class);

    private Nacre() {}

    /** Runs one command and exits. */
    public static void main(String[] args) {
        // Reading the options of every command would take a tenth of a small job's time.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        System.exit(commandLine(named.isEmpty() || named.contains(CommandLine.HelpCommand.class) ? COMMANDS : named)
                .execute(args));
    }

    static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        CommandLine line = new CommandLine(new Nacre());
        commands.forEach(line::addSubcommand);
        return Converters.register(line)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionStrategy(Nacre::execute)
                .setParameterExceptionHandler(Nacre::refuse)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, command.getErr()));
    }

    private static int execute(CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError e) {
            parsed.commandSpec()
                    .commandLine()
                    .getErr()
                    .println("nacre: out of memory. Ask for fewer cells, or give Java more, as with "
                            + "NACRE_JAVA_OPTS=-Xmx32g.");
            return FAILED;
        }
    }

    private static int refuse(CommandLine.ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null) {
            boolean isWord = args.length > 0 && !args[0].startsWith("-");
            err.println("nacre: " + (isWord ? "'" + args[0] + "' is no command" : problem.getMessage()));
            command.usage(err);
        } else {
            err.println("nacre: " + problem.getMessage());
            if (!CommandLine.UnmatchedArgumentException.printSuggestions(problem, err)) {
                err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
            }
        }
        return BAD_INPUT;
    }

    private static int explain(Exception failure, PrintWriter err) {
        if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
            err.println("nacre: " + failure.getMessage());
            return BAD_INPUT;
        }
        if (failure instanceof CancellationException) {
            return INTERRUPTED;
        }
        if (failure instanceof MeshingException) {
            err.println("nacre: meshing failed, and nothing was written. " + failure.getMessage());
        } else {
            err.println("nacre: this is a fault in Nacre, not in your input:");
            failure.printStackTrace(err);
        }
        return FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Nacre "
                        + Objects.requireNonNullElse(
                                Nacre.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
