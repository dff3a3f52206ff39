package org.nacre.mesher.redistribute.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The ranks that mpirun has started. The native half is {@code src/main/cpp/mpi.cpp}. One thread makes all calls. */
public final class OpenMpi implements Exchange, AutoCloseable {
    private static final String LIBRARY = "libnacre-mpi.so";

    private final int rank = nativeRank();
    private final int size = nativeSize();

    private OpenMpi() {}

    /**
     * Loads Open MPI and joins the other ranks. A process can do so only once.
     *
     * @throws IOException with what to install, if Open MPI is missing now or was when Nacre was built
     */
    public static OpenMpi start() throws IOException {
        load(LIBRARY);
        if (!nativeStart()) {
            throw new IOException("a process can run only one job on MPI");
        }
        return new OpenMpi();
    }

    static void load(String resource) throws IOException {
        try (InputStream bytes = OpenMpi.class.getResourceAsStream(resource)) {
            if (bytes == null) {
                throw new IOException("--mpi needs Open MPI, and this Nacre was built without it. Install it (on "
                        + "Debian: apt-get install openmpi-bin libopenmpi-dev), then run bin/build again");
            }
            Path copy = Files.createTempFile("nacre-mpi", ".so");
            try {
                Files.copy(bytes, copy, StandardCopyOption.REPLACE_EXISTING);
                System.load(copy.toAbsolutePath().toString());
            } catch (UnsatisfiedLinkError e) {
                throw new IOException(
                        "--mpi needs Open MPI, which could not be loaded ("
                                + String.valueOf(e.getMessage()).replace(copy + ": ", "")
                                + "). Install it; on Debian: apt-get install openmpi-bin",
                        e);
            } finally {
                Files.delete(copy);
            }
        }
    }

    /** The number of ranks on this machine. */
    public int neighbours() {
        return nativeNeighbours();
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void max(double[] values) {
        nativeMax(values);
    }

    @Override
    public void transfer(double[] out, int[] outCounts, double[] in, int[] inCounts) {
        nativeTransfer(out, outCounts, in, inCounts);
    }

    /** Waits for the other ranks to end too. */
    @Override
    public void close() {
        nativeStop();
    }

    private static native boolean nativeStart();

    private static native int nativeRank();

    private static native int nativeSize();

    private static native int nativeNeighbours();

    private static native void nativeMax(double[] values);

    private static native void nativeTransfer(double[] out, int[] outCounts, double[] in, int[] inCounts);

    private static native void nativeStop();
}
