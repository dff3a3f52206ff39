package org.nacre.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.nacre.mesher.job.Progress;

/** Draws a progress bar on a terminal, and turns Ctrl-C into a cancel, so that no half-written file stays behind. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final int BAR = 30;
    private static final int LABEL = 36;
    private static final String ERASE = "\r\033[K";
    private static final int SECONDS_TO_STOP = 5;

    private final PrintWriter out;
    private final boolean visible;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread onExit = new Thread(this::cancelAndWait, "nacre-cancel");
    private volatile boolean cancelled;
    private String shown = "";

    TerminalProgress(PrintWriter out, boolean visible) {
        this.out = out;
        this.visible = visible;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    @Override
    public synchronized void advance(String stage, double fraction) {
        int filled = (int) (BAR * fraction);
        String line = String.format(
                Locale.ROOT,
                "[%s%s] %3d%% %." + LABEL + "s",
                "#".repeat(filled),
                " ".repeat(BAR - filled),
                (int) (100 * fraction),
                stage);
        if (visible && !line.equals(shown)) {
            shown = line;
            out.print(ERASE + line);
            out.flush();
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void close() {
        if (visible) {
            out.print(ERASE);
            out.flush();
        }
        closed.countDown();
        if (!cancelled) {
            Runtime.getRuntime().removeShutdownHook(onExit);
        }
    }

    private void cancelAndWait() {
        cancelled = true;
        try {
            boolean stopped = closed.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
            out.println(stopped ? "nacre: cancelled." : "nacre: stopped before it could tidy up.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
