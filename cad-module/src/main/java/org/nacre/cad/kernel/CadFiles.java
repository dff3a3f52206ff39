package org.nacre.cad.kernel;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.nacre.cad.brep.CadModel;
import org.openide.util.Lookup;

/** Reads CAD files, each with the first {@link CadKernel} that knows its extension. */
public final class CadFiles {
    private CadFiles() {}

    /** The extensions that can be read, in lower case and without the dot. */
    public static List<String> extensions() {
        return kernels()
                .flatMap(kernel -> kernel.extensions().stream())
                .distinct()
                .toList();
    }

    /** Whether the name ends in one of the {@link #extensions}, in any letter case. The file is not opened. */
    public static boolean canRead(Path file) {
        return kernelFor(file).isPresent();
    }

    /**
     * Reads a file.
     *
     * @param cancelled asked many times a second, on the calling thread
     * @throws CadException if the file cannot be read in full, or not within the time limit
     * @throws java.util.concurrent.CancellationException once {@code cancelled} says so, or the thread is interrupted
     */
    public static CadModel read(Path file, ReadOptions options, BooleanSupplier cancelled) throws CadException {
        return kernel(file).read(file, options, cancelled);
    }

    /** Reads a file and makes the solids that the flow fills, as {@link CadKernel#readDomain} says. */
    public static CadModel readDomain(Path file, ReadOptions options, Domain domain, BooleanSupplier cancelled)
            throws CadException {
        return kernel(file).readDomain(file, options, domain, cancelled);
    }

    private static CadKernel kernel(Path file) throws CadException {
        if (Files.isDirectory(file)) {
            throw new CadException(file, "it is a directory");
        }
        return kernelFor(file)
                .orElseThrow(() ->
                        new CadException(file, "the name of a CAD file ends in ." + String.join(", .", extensions())));
    }

    private static Optional<CadKernel> kernelFor(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return kernels()
                .filter(kernel -> kernel.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    private static Stream<CadKernel> kernels() {
        return Lookup.getDefault().lookupAll(CadKernel.class).stream().map(CadKernel.class::cast);
    }
}
