package org.nacre.mesher.format.foam;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets the user walk away from a computation that has no effects and cannot itself be stopped. */
final class Cancellable {
    private static final int POLL_MILLISECONDS = 20;

    private Cancellable() {}

    /** Waits for the result. If {@code checkCancelled} throws, the computation runs to its end unheeded. */
    static <T> T compute(Supplier<T> computation, Runnable checkCancelled) {
        FutureTask<T> task = new FutureTask<>(computation::get);
        Thread thread = new Thread(task, "Nacre writer");
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive()) {
                checkCancelled.run();
                TimeUnit.MILLISECONDS.timedJoin(thread, POLL_MILLISECONDS);
            }
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Writing was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
