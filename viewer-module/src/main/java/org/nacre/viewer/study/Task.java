package org.nacre.viewer.study;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.mesh.MeshingException;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.RequestProcessor;

/** A piece of work off the event thread, with the platform's progress bar and its cancel button. */
public final class Task implements Progress {
    private static final Logger LOG = Logger.getLogger(Task.class.getName());
    private static final int STEPS = 1000;

    /** What a task does. */
    interface Work {
        void run(Progress progress) throws IOException;
    }

    private final ProgressHandle handle;
    private volatile boolean cancelled;
    private int done = -1;

    Task(String title) {
        handle = ProgressHandle.createHandle(title, this::cancel);
    }

    /** Starts the work. When it has ended, {@code end} hears on the event thread why it stopped short, if it did. */
    void start(Work work, Consumer<Optional<Note>> end) {
        handle.setInitialDelay(0);
        handle.start();
        new RequestProcessor(Task.class).post(() -> {
            Optional<Note> failure = attempt(work);
            handle.finish();
            EventQueue.invokeLater(() -> end.accept(failure));
        });
    }

    boolean cancel() {
        cancelled = true;
        return true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public synchronized void advance(String stage, double fraction) {
        if (done < 0) {
            handle.switchToDeterminate(STEPS);
        }
        done = Math.max(done, (int) (fraction * STEPS));
        handle.progress(stage, done);
    }

    private Optional<Note> attempt(Work work) {
        try {
            work.run(this);
            return Optional.empty();
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            return Optional.of(explain(e));
        }
    }

    /** Waits for work that cannot be cancelled. On a cancel it is left to end by itself, so it must change nothing. */
    static <T> T abandonable(Callable<T> work, Progress progress) throws IOException {
        var result = new FutureTask<>(work);
        RequestProcessor.Task running = new RequestProcessor(Task.class).post(result);
        try {
            while (!progress.isCancelled()) {
                if (running.waitFinished(50)) {
                    return result.get();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
        result.cancel(true);
        throw new CancellationException();
    }

    /** Words a failure for the user. Only a fault of the program leaves a stack trace, and only in the log. */
    public static Note explain(Throwable failure) {
        if (failure instanceof CancellationException) {
            return Note.CANCELLED;
        }
        if (failure instanceof OutOfMemoryError) {
            return Note.error("there is not enough memory. Use a larger size or fewer layers.");
        }
        if (failure instanceof MeshingException located) {
            return new Note(Note.Kind.ERROR, "Error: " + located.getMessage(), Optional.of(located.place()));
        }
        if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
            return Note.error(String.valueOf(failure.getMessage()));
        }
        LOG.log(Level.INFO, "A task failed", failure);
        return Note.error("a fault in Nacre: " + failure + ". The application's log has the details.");
    }
}
