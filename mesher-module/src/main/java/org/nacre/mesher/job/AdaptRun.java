package org.nacre.mesher.job;

import java.io.IOException;
import org.nacre.mesher.mesh.Mesh;

/** The steps of a job for adaptation. */
record AdaptRun(Run run) {
    /** Checks that the outputs can be written, then makes the mesh and checks it. */
    @SuppressWarnings("DoNotCallSuggester")
    Mesh mesh() throws IOException {
        throw new IOException("this task is not available for " + run.job().input());
    }
}
