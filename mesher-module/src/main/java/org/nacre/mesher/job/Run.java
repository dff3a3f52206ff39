package org.nacre.mesher.job;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;
import org.nacre.mesher.quality.FaceCheck;

/** What the steps of one run of a job share. */
record Run(Job job, Workers workers, Stages stages, Figures figures, Consumer<String> warnings) {
    /** Refuses a mesh with an invalid cell, and reports the cells and faces of any other. */
    Mesh checked(Mesh mesh) {
        DoubleConsumer checking = stages.begin("Checking cells", 0.92);
        CellCheck check = CellCheck.of(mesh, workers);
        check.requireValid();
        figures.cells(mesh, check);
        figures.faces(FaceCheck.of(mesh, check, workers));
        checking.accept(1);
        return mesh;
    }
}
