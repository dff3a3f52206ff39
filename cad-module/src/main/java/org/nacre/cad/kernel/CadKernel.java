package org.nacre.cad.kernel;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.nacre.cad.brep.CadModel;

/**
 * A reader of CAD files. It is a Lookup service: a plugin adds formats by registering one, and {@link CadFiles} then
 * finds it. Any number of threads may use a kernel at once.
 */
public interface CadKernel {
    /** The extensions of the files that it reads, in lower case and without the dot. */
    List<String> extensions();

    /**
     * Reads a file.
     *
     * @param cancelled asked many times a second, on the calling thread
     * @throws CadException if the file cannot be read in full, or not within the time limit
     * @throws java.util.concurrent.CancellationException once {@code cancelled} says so, or the thread is interrupted
     */
    CadModel read(Path file, ReadOptions options, BooleanSupplier cancelled) throws CadException;

    /**
     * Reads a file and makes the solids that the flow fills. Where they touch, they share a face. By default only the
     * inside of what {@link #read} gives is on offer.
     *
     * @throws IllegalArgumentException if the domain does not fit the model; the message gives the place
     */
    default CadModel readDomain(Path file, ReadOptions options, Domain domain, BooleanSupplier cancelled)
            throws CadException {
        if (!domain.equals(Domain.INSIDE)) {
            throw new IllegalArgumentException("the reader of " + file + " makes no far field and no half model");
        }
        return read(file, options, cancelled);
    }
}
