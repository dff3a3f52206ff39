package org.nacre.mesher.redistribute.exchange;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.MeshingException;

/**
 * Lets ranks fail together. Before every exchange they ask each other whether one has failed, and a rank that has
 * answers that question in place of going on. So none waits for a message that will not come.
 */
public final class Together implements Exchange {
    /** The kinds of failure that keep their meaning on the way to the first rank. */
    private static final List<Class<? extends Throwable>> KINDS = List.of(
            IOException.class,
            IllegalArgumentException.class,
            MeshingException.class,
            CancellationException.class,
            OutOfMemoryError.class,
            Throwable.class);

    private final Exchange ranks;

    /** What every rank does. */
    public interface Task<T> {
        /** Does it, with this exchange and no other. */
        T run(Exchange exchange) throws IOException;
    }

    /** Unwinds a rank when another has failed. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private Together(Exchange ranks) {
        this.ranks = ranks;
    }

    /**
     * Runs a task on every rank. Only the first has anything to tell: its result, or the failure of the lowest rank
     * that failed. The others return nothing.
     */
    public static <T> Optional<T> run(Exchange ranks, Task<T> task) throws IOException {
        Together together = new Together(ranks);
        try {
            T result = task.run(together);
            together.check();
            return ranks.rank() == 0 ? Optional.of(result) : Optional.empty();
        } catch (Stopped stopped) {
            together.rethrow(together.collect(new double[0]));
        } catch (IOException | RuntimeException | Error failure) {
            ranks.any(true);
            together.collect(encode(failure));
            if (ranks.rank() == 0) {
                throw failure;
            }
        }
        return Optional.empty();
    }

    private void check() {
        if (ranks.any(false)) {
            throw new Stopped();
        }
    }

    private List<double[]> collect(double[] failure) {
        return ranks.swap(IntStream.range(0, size())
                .mapToObj(to -> to == 0 ? failure : new double[0])
                .toList());
    }

    /** The kind, the place, and the letters of the message. */
    private static double[] encode(Throwable failure) {
        int kind = 0;
        while (!KINDS.get(kind).isInstance(failure)) {
            kind++;
        }
        Vec3 place = failure instanceof MeshingException meshing ? meshing.place() : Vec3.ZERO;
        String text = String.valueOf(failure.getMessage());
        if (kind == KINDS.size() - 1) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            text = trace.toString();
        }
        return DoubleStream.concat(
                        DoubleStream.of(kind, place.x(), place.y(), place.z()),
                        text.chars().asDoubleStream())
                .toArray();
    }

    private void rethrow(List<double[]> failures) throws IOException {
        for (int from = 0; from < failures.size(); from++) {
            double[] failure = failures.get(from);
            if (failure.length == 0) {
                continue;
            }
            StringBuilder letters = new StringBuilder("rank " + from + ": ");
            Arrays.stream(failure).skip(4).forEach(letter -> letters.append((char) letter));
            String text = letters.toString();
            Vec3 place = Vec3.at(failure, 1);
            switch ((int) failure[0]) {
                case 0 -> throw new IOException(text);
                case 1 -> throw new IllegalArgumentException(text);
                case 2 -> throw new MeshingException(text.substring(0, text.indexOf(" at " + place)), place, 0, "");
                case 3 -> throw new CancellationException(text);
                case 4 -> throw new OutOfMemoryError(text);
                default -> throw new IllegalStateException(text);
            }
        }
    }

    @Override
    public int rank() {
        return ranks.rank();
    }

    @Override
    public int size() {
        return ranks.size();
    }

    @Override
    public void max(double[] values) {
        check();
        ranks.max(values);
    }

    @Override
    public void transfer(double[] out, int[] outCounts, double[] in, int[] inCounts) {
        check();
        ranks.transfer(out, outCounts, in, inCounts);
    }
}
