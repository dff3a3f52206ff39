package org.nacre.viewer;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.netbeans.api.sendopts.CommandException;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.windows.WindowManager;

/** {@code --nacre[=FILE]} opens a model, or the welcome page. It leaves {@code --open} and bare names to the host. */
public final class StartOption extends OptionProcessor {
    private static final Option NACRE = Option.optionalArgument(Option.NO_SHORT_NAME, "nacre");

    @Override
    protected Set<Option> getOptions() {
        return Set.of(NACRE);
    }

    @Override
    protected void process(Env env, Map<Option, String[]> values) throws CommandException {
        String[] names = values.getOrDefault(NACRE, new String[0]);
        WindowManager windows = WindowManager.getDefault();
        if (names.length == 0) {
            windows.invokeWhenUIReady(WelcomeWindow::openOne);
        } else {
            Path file = resolve(env, names[0]);
            windows.invokeWhenUIReady(() -> StudyWindow.open(file));
        }
        windows.invokeWhenUIReady(() -> windows.getMainWindow().toFront());
    }

    /** The folder is the caller's, which may be a second process that hands its arguments to this one. */
    private static Path resolve(Env env, String name) throws CommandException {
        try {
            return env.getCurrentDirectory().toPath().resolve(name);
        } catch (InvalidPathException e) {
            throw (CommandException) new CommandException(2, "cannot open " + e.getMessage()).initCause(e);
        }
    }
}
