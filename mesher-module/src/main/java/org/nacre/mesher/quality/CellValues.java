package org.nacre.mesher.quality;

import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;

/** Each measure at each cell, or at each face of a surface mesh. A cell has the worst value of its faces. */
public final class CellValues {
    private static final List<Measure> OF_CELLS = List.of(
            Measure.NON_ORTHOGONALITY,
            Measure.SKEWNESS,
            Measure.ASPECT_RATIO,
            Measure.VOLUME_RATIO,
            Measure.SCALED_JACOBIAN);

    /** Values are kept as their bits XOR these, so that a new array holds NaN everywhere. */
    private static final int NAN = Float.floatToIntBits(Float.NaN);

    private final List<Measure> measures;
    private final List<AtomicIntegerArray> values;

    /** Hears each value as a check finds it, on any thread. */
    interface Sink {
        Sink NONE = (measure, cell, value) -> {};

        void put(Measure measure, int cell, double value);
    }

    /** Measures a mesh. */
    public CellValues(Mesh mesh, Workers workers) {
        boolean isSurface = mesh.cellCount() == 0;
        measures = measuresOf(mesh);
        values = measures.stream()
                .map(measure -> new AtomicIntegerArray(isSurface ? mesh.faceCount() : mesh.cellCount()))
                .toList();
        if (isSurface) {
            SurfaceQuality.of(mesh, this::keepWorse, workers::forEach);
        } else {
            FaceCheck.of(mesh, new CellCheck(mesh, workers, this::keepWorse), workers, this::keepWorse);
        }
    }

    /** The measures that apply to a mesh. */
    public static List<Measure> measuresOf(Mesh mesh) {
        return mesh.cellCount() == 0 ? List.of(Measure.SHAPE) : OF_CELLS;
    }

    /** The value of the measure with an index in {@link #measuresOf}; NaN where it does not apply. */
    public double value(int measure, int cell) {
        return Float.intBitsToFloat(values.get(measure).get(cell) ^ NAN);
    }

    private void keepWorse(Measure measure, int cell, double value) {
        int index = 0;
        while (!measures.get(index).key().equals(measure.key())) {
            index++;
        }
        values.get(index).accumulateAndGet(cell, Float.floatToIntBits((float) value) ^ NAN, (kept, offered) -> {
            float old = Float.intBitsToFloat(kept ^ NAN);
            return (measure.lessIsBetter() ? old >= value : old <= value) ? kept : offered;
        });
    }
}
