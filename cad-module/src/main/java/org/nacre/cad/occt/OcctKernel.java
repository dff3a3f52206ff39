package org.nacre.cad.occt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.kernel.CadException;
import org.nacre.cad.kernel.CadKernel;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.ReadOptions;

/** Reads BREP, IGES and STEP with OpenCASCADE. The content of a file, not its name, tells which it is. */
public final class OcctKernel implements CadKernel {
    /** The content must fit in an array, with room for line ends to be added. */
    private static final long LARGEST_FILE = 2_000_000_000;

    /** For Lookup. */
    public OcctKernel() {}

    @Override
    public List<String> extensions() {
        return List.of("brep", "brp", "rle", "igs", "iges", "stp", "step");
    }

    @Override
    public CadModel read(Path file, ReadOptions options, BooleanSupplier cancelled) throws CadException {
        return read(file, options, Optional.empty(), cancelled);
    }

    @Override
    public CadModel readDomain(Path file, ReadOptions options, Domain domain, BooleanSupplier cancelled)
            throws CadException {
        try {
            return read(file, options, Optional.of(domain), cancelled);
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException(file + ": " + misfit.getMessage(), misfit);
        }
    }

    private static CadModel read(Path file, ReadOptions options, Optional<Domain> domain, BooleanSupplier cancelled)
            throws CadException {
        try {
            Source source = Source.of(contentOf(file));
            return ModelDecoder.decode(
                    KernelProcess.run(source, Request.of(options, domain), options.timeLimit(), cancelled), options);
        } catch (Refusal refusal) {
            throw new CadException(file, String.valueOf(refusal.getMessage()), refusal);
        } catch (IOException failure) {
            throw new CadException(file, "input or output failed (" + failure.getMessage() + ")", failure);
        }
    }

    private static byte[] contentOf(Path file) throws Refusal, IOException {
        if (!Files.exists(file)) {
            throw new Refusal("there is no such file");
        }
        if (!Files.isRegularFile(file)) {
            throw new Refusal("it is not a regular file");
        }
        if (!Files.isReadable(file)) {
            throw new Refusal("permission is denied");
        }
        if (Files.size(file) > LARGEST_FILE) {
            throw new Refusal("it is larger than 2 GB");
        }
        return Files.readAllBytes(file);
    }
}
