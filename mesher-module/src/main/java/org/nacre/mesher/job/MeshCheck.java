package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;
import org.nacre.mesher.quality.FaceCheck;
import org.nacre.mesher.quality.SurfaceQuality;

/** The verdict on a mesh, made by Nacre or not, with the figures that {@code nacre check} shows. */
public final class MeshCheck {
    private final Figures figures = new Figures();
    private final List<String> faults = new ArrayList<>();

    private MeshCheck(Mesh mesh, Workers workers) {
        if (mesh.cellCount() == 0) {
            checkSurface(mesh, workers);
            return;
        }
        CellCheck cells = CellCheck.of(mesh, workers);
        figures.cells(mesh, cells);
        figures.patches(mesh);
        attempt(cells::requireValid);
        attempt(() -> {
            FaceCheck faces = FaceCheck.of(mesh, cells, workers);
            figures.faces(faces);
            figures.histogram(faces.nonOrthogonality());
            figures.histogram(faces.skewness());
            figures.histogram(faces.volumeRatio());
        });
        figures.histogram(cells.aspectRatio());
        figures.histogram(cells.scaledJacobian());
    }

    /**
     * Checks a mesh on all cores.
     *
     * @throws CancellationException if {@code cancelled} says so
     */
    public static MeshCheck of(Mesh mesh, BooleanSupplier cancelled) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), cancelled)) {
            return new MeshCheck(mesh, workers);
        }
    }

    /** What makes the mesh invalid: one sentence each, with the place. Poor cells are no fault. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Lines of text for the user. */
    public List<String> summary() {
        return figures.lines();
    }

    /** Every figure of the summary under its report key. Values are numbers, strings, lists and maps, as in JSON. */
    public Map<String, Object> figures() {
        return figures.values();
    }

    private void checkSurface(Mesh mesh, Workers workers) {
        figures.surface(mesh, SurfaceQuality.of(mesh));
        figures.patches(mesh);
        Faces.crossings(mesh, workers).stream()
                .limit(1)
                .forEach(flaw -> faults.add(String.valueOf(flaw.failure("").getMessage())));
    }

    private void attempt(Runnable check) {
        try {
            check.run();
        } catch (MeshingException fault) {
            faults.add(String.valueOf(fault.getMessage()));
        }
    }
}
