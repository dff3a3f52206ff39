package org.nacre.mesher.numerics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The threads of one job, with its cancel flag.
 *
 * <p>Tasks write only their own part of a result, so the result does not depend on the number of threads. Nor does a
 * failure: of several, that of the lowest task is thrown. A task may hand out tasks of its own.
 */
public final class Workers implements AutoCloseable {
    private static final int RANGE = 1024;

    private final int threads;
    private final ExecutorService pool;
    private final BooleanSupplier cancelled;

    /** Work on the items from {@code from} up to, but without, {@code to}. */
    public interface RangeTask {
        /** Does the work. */
        void run(int from, int to);
    }

    /** Runs numbered tasks, in any order or at once, as {@link Workers#forEach} does. */
    public interface Tasks {
        /** Returns when the tasks from 0 up to {@code count} are done, or throws what one of them threw. */
        void forEach(int count, IntConsumer task);
    }

    /** Uses the caller's thread and {@code threads - 1} others. */
    public Workers(int threads, BooleanSupplier cancelled) {
        this.threads = threads;
        this.cancelled = cancelled;
        pool = Executors.newFixedThreadPool(Math.max(1, threads - 1), task -> {
            Thread thread = new Thread(task, "nacre-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Throws {@link CancellationException} once the job is cancelled. Long loops call it now and then. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("The job was cancelled.");
        }
    }

    /** Whether the job is cancelled. */
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** Runs a light task on consecutive ranges of {@code count} items. */
    public void forRanges(int count, RangeTask task) {
        forEach((count + RANGE - 1) / RANGE, i -> task.run(i * RANGE, Math.min(count, (i + 1) * RANGE)));
    }

    /**
     * The items below {@code count} that pass a test, ascending. Each range gets a test of its own from the supplier.
     */
    public int[] filter(int count, Supplier<IntPredicate> tests) {
        int[][] passed = new int[(count + RANGE - 1) / RANGE][];
        forRanges(count, (from, to) -> {
            IntPredicate test = tests.get();
            IntArrayList some = new IntArrayList();
            for (int i = from; i < to; i++) {
                if (test.test(i)) {
                    some.add(i);
                }
            }
            passed[from / RANGE] = some.toIntArray();
        });
        int[] all = new int[Arrays.stream(passed).mapToInt(some -> some.length).sum()];
        int at = 0;
        for (int[] some : passed) {
            System.arraycopy(some, 0, all, at, some.length);
            at += some.length;
        }
        return all;
    }

    /** The results of {@code count} heavy tasks, in order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, task.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** The results of two tasks. */
    public record Both<A, B>(A first, B second) {}

    /** Runs two heavy tasks. */
    public <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second) {
        List<A> firsts = new ArrayList<>();
        List<B> seconds = new ArrayList<>();
        List<Runnable> tasks = List.of(() -> firsts.add(first.get()), () -> seconds.add(second.get()));
        forEach(2, i -> tasks.get(i).run());
        return new Both<>(firsts.get(0), seconds.get(0));
    }

    /** Runs {@code count} heavy tasks, starting them in order. */
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
        Runnable loop = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    checkCancelled();
                    task.accept(i);
                } catch (RuntimeException | Error failure) {
                    next.set(count);
                    failures.put(i, failure);
                }
            }
        };
        share(loop, Math.min(threads, count) - 1);
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    /** Runs a loop here and on some other threads. Those that are too busy to start in time are not waited for. */
    private void share(Runnable loop, int others) {
        AtomicInteger unstarted = new AtomicInteger(others);
        Semaphore finished = new Semaphore(0);
        for (int i = 0; i < others; i++) {
            pool.execute(() -> {
                if (unstarted.getAndDecrement() > 0) {
                    try {
                        loop.run();
                    } finally {
                        finished.release();
                    }
                }
            });
        }
        loop.run();
        finished.acquireUninterruptibly(Math.max(0, others - Math.max(0, unstarted.getAndSet(0))));
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
