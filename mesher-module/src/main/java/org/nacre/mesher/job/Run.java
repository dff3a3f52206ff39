package org.nacre.mesher.job;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;
import org.nacre.mesher.quality.FaceCheck;
import org.nacre.mesher.quality.Histogram;

/** What the steps of one run of a job share. */
record Run(Job job, Workers workers, Stages stages, Figures figures, Consumer<String> warnings) {
    private static final double MOST_DEGREES = 85;

    /** The limit of OpenFOAM's checkMesh. */
    private static final double MOST_SKEWNESS = 4;

    /** Refuses a mesh with an invalid cell, and reports the cells and faces of any other. */
    Mesh checked(Mesh mesh) {
        DoubleConsumer checking = stages.begin("Checking cells", 0.92);
        CellCheck check = CellCheck.of(mesh, workers);
        check.requireValid();
        figures.cells(mesh, check);
        FaceCheck faces = FaceCheck.of(mesh, check, workers);
        figures.faces(faces);
        // An adapted mesh is as stretched as its metric asks for.
        if (job.task() != Job.Task.ADAPT) {
            warnAbove(MOST_DEGREES, faces.nonOrthogonality());
            warnAbove(MOST_SKEWNESS, faces.skewness());
        }
        checking.accept(1);
        return mesh;
    }

    private void warnAbove(double limit, Histogram values) {
        values.worst().stream()
                .limit(1)
                .filter(spot -> spot.value() > limit)
                .forEach(spot -> warnings.accept(
                        values.measure().title() + " reaches " + Figures.text(spot.value()) + " at " + spot.place()
                                + ". A finite-volume solver may struggle above " + Figures.text(limit) + "."));
    }
}
