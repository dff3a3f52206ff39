package org.nacre.viewer.view;

import java.awt.EventQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.nacre.viewer.study.Study;
import org.nacre.viewer.study.Task;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.RequestProcessor;

/** Works for a view in the background. Of the requests that pile up, as while a slider moves, only the last is met. */
final class Drawer {
    private final RequestProcessor worker = new RequestProcessor(Drawer.class.getName());
    private final AtomicLong latest = new AtomicLong();
    private final Study study;
    private final String title;

    Drawer(Study study, String title) {
        this.study = study;
        this.title = title;
    }

    /** Hands the result of some work to {@code then}, on the event thread. A failure goes to the study's report. */
    <T> void request(Supplier<T> work, Consumer<T> then) {
        long request = latest.incrementAndGet();
        worker.post(() -> {
            if (request != latest.get()) {
                return;
            }
            ProgressHandle handle = ProgressHandle.createHandle(title);
            handle.start(); // shows only if the work lasts
            try {
                T result = work.get();
                EventQueue.invokeLater(() -> then.accept(result));
            } catch (RuntimeException | OutOfMemoryError e) {
                study.tell(Task.explain(e));
            } finally {
                handle.finish();
            }
        });
    }
}
