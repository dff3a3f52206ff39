package org.nacre.cad.occt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Runs {@link KernelMain} in a child JVM, so that a crash or an endless loop of OpenCASCADE cannot harm this one. */
final class KernelProcess {
    private static final long POLL_MILLISECONDS = 20;
    private static final int REFUSED = 0;
    private static final int MISFIT = 2;

    /** Variables through which a user gives options to every JVM, such as an agent or a debugger's port. */
    private static final List<String> JVM_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS");

    private KernelProcess() {}

    /** The kernel's reply to a file. The child has ended when this returns or throws. */
    static Reply run(Source source, double[] request, Duration timeLimit, BooleanSupplier cancelled)
            throws Refusal, IOException {
        Path directory = Files.createTempDirectory("nacre-kernel");
        try {
            copy(KernelMain.LIBRARY, directory.resolve(KernelMain.LIBRARY));
            copy("/" + KernelMain.CLASS_FILE, directory.resolve(KernelMain.CLASS_FILE));
            Process child = start(directory, source.format, request);
            try {
                FutureTask<byte[]> output = new FutureTask<>(() -> exchange(child, source.content));
                Thread thread = new Thread(output, "CAD kernel");
                thread.setDaemon(true);
                thread.start();
                await(child, timeLimit, cancelled);
                return interpret(child.exitValue(), output.get());
            } finally {
                child.destroyForcibly().onExit().join();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Reading was interrupted");
        } catch (ExecutionException failure) {
            throw new IOException("the kernel's reply was lost: " + failure.getCause(), failure);
        } finally {
            KernelMain.removeCopies(directory.toFile());
        }
    }

    /** Copies out a resource. The child cannot use our class path: a module system may have none to give. */
    private static void copy(String resource, Path target) throws IOException {
        try (InputStream bytes = KernelProcess.class.getResourceAsStream(resource)) {
            if (bytes == null) {
                throw new IOException("this build of Nacre lacks " + resource);
            }
            Files.createDirectories(target.getParent());
            Files.write(target, bytes.readAllBytes());
        }
    }

    private static Process start(Path directory, Source.Format format, double[] request) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xint",
                "-Xms8m",
                "-Xss64m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-cp",
                ".",
                KernelMain.class.getName(),
                format.name());
        Arrays.stream(request).forEach(number -> builder.command().add(Double.toString(number)));
        builder.environment().keySet().removeAll(JVM_VARIABLES);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.directory(directory.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Leaves the child's input open until the reply is read, since the child ends when that does. */
    private static byte[] exchange(Process child, byte[] content) throws IOException {
        try {
            DataOutputStream input = new DataOutputStream(child.getOutputStream());
            input.writeInt(content.length);
            input.write(content);
            input.flush();
        } catch (IOException endedEarly) {
            // What it wrote, and its exit status, say why.
            return child.getInputStream().readAllBytes();
        }
        byte[] reply = child.getInputStream().readAllBytes();
        child.getOutputStream().close();
        return reply;
    }

    private static void await(Process child, Duration timeLimit, BooleanSupplier cancelled)
            throws Refusal, InterruptedException {
        long start = System.nanoTime();
        do {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("Reading was cancelled");
            }
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) > 0) {
                String seconds = BigDecimal.valueOf(timeLimit.toMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString();
                throw new Refusal("OpenCASCADE did not finish within the time limit of " + seconds + " s");
            }
        } while (!child.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
    }

    /** The reply in the output of a child that has ended. */
    static Reply interpret(int status, byte[] output) throws Refusal {
        if (status == KernelMain.NOT_LOADED) {
            String reason = new String(output, UTF_8).replaceFirst("^.*" + KernelMain.LIBRARY + ": ", "");
            throw new Refusal("OpenCASCADE could not be loaded (" + reason
                    + "). Install it; on Debian 12: apt-get install libocct-data-exchange-7.6");
        }
        if (status != 0) {
            throw new Refusal("it is probably damaged: OpenCASCADE crashed on it (exit status " + status + ")");
        }
        Reply reply = new Reply(output);
        int outcome = reply.integer();
        if (outcome == REFUSED) {
            throw new Refusal(reply.text());
        }
        if (outcome == MISFIT) {
            throw new IllegalArgumentException(
                    reply.text().replace("{place}", reply.xyz().toString()));
        }
        return reply;
    }
}
