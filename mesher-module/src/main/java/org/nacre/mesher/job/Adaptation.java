package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nacre.mesher.metric.Bounds;

/**
 * The options for adaptation. Start from {@link #AUTOMATIC}. The mesh follows the finest of all that they ask for.
 *
 * @param metrics metrics to follow: at each vertex or cell a symmetric tensor, or a size
 * @param fields fields whose interpolation error is to be least; with windows, their names in the snapshots
 * @param solutions files whose fields are carried over, and may be named as metrics and fields
 * @param complexity about an eleventh of the number of tetrahedra; by default fields keep that number, and metrics are
 *     not scaled
 * @param norm the p of the L<sup>p</sup> norm of the error
 * @param recovery how the Hessians of fields at vertices are found
 * @param windows all the windows of an unsteady run, whose mean the complexity then is
 * @param window the one of them, from 1, that the mesh is for
 * @param minSize the least size
 * @param maxSize the greatest size
 * @param maxAspect the greatest ratio of two sizes at one point
 * @param gradation the factor by which a size may grow over one edge; by default given metrics are not graded
 * @param cad the model that the boundary stays on, read with the job's options for reading
 * @param sharpAngle the degrees by which triangles that are not on the CAD must bend for their edge to be a ridge
 * @param curvature the fewest edges round a full turn that a curved boundary is coarsened to; 0 for no limit
 * @param deviation how far walls may lie from their shape
 * @param kept the patches whose faces stay as they are
 * @param firstHeight the height of the tetrahedra on walls
 * @param growth the factor by which that grows from each to the next
 * @param walls the patches that the deviation and the first height are for; none for all walls
 */
public record Adaptation(
        List<FieldSource> metrics,
        List<FieldSource> fields,
        List<Path> solutions,
        OptionalDouble complexity,
        double norm,
        Recovery recovery,
        List<TimeWindow> windows,
        int window,
        OptionalDouble minSize,
        OptionalDouble maxSize,
        OptionalDouble maxAspect,
        OptionalDouble gradation,
        Optional<Path> cad,
        double sharpAngle,
        int curvature,
        OptionalDouble deviation,
        List<String> kept,
        OptionalDouble firstHeight,
        double growth,
        List<String> walls) {

    /** Every option automatic. A job needs something to adapt to besides. */
    public static final Adaptation AUTOMATIC = new Adaptation(
            List.of(),
            List.of(),
            List.of(),
            OptionalDouble.empty(),
            2,
            Recovery.PROJECTION,
            List.of(),
            1,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            45,
            24,
            OptionalDouble.empty(),
            List.of(),
            OptionalDouble.empty(),
            1.3,
            List.of());

    /** The ways to find a Hessian. Fields of cells always take the fit. */
    public enum Recovery {
        /** Two L2 projections, and a fit on the boundary. It smooths, which suits shocks and noise. */
        PROJECTION,
        /** A quadratic fit round each vertex, which is exact for a quadratic field. */
        FIT
    }

    /** Copies the lists, and refuses a number that is out of its range. */
    public Adaptation {
        metrics = List.copyOf(metrics);
        fields = List.copyOf(fields);
        solutions = List.copyOf(solutions);
        windows = List.copyOf(windows);
        kept = List.copyOf(kept);
        walls = List.copyOf(walls);
        complexity.ifPresent(value -> Require.positive("the complexity", value));
        minSize.ifPresent(value -> Require.positive("the least size", value));
        maxSize.ifPresent(value -> Require.positive("the greatest size", value));
        deviation.ifPresent(value -> Require.positive("the deviation", value));
        firstHeight.ifPresent(value -> Require.positive("the first height", value));
        Require.that(minSize.orElse(0) <= maxSize.orElse(Double.MAX_VALUE), "the least size exceeds the greatest");
        requireRange("the norm", norm, 1, 1000);
        requireRange("the greatest aspect ratio", maxAspect.orElse(1), 1, Bounds.MOST_ASPECT);
        requireRange("the gradation", gradation.orElse(2), 1.01, 1000);
        requireRange("the growth", growth, 1.01, 10);
        requireRange("the sharp angle", sharpAngle, 1, 179);
        requireRange("the number of edges round a turn", curvature, 0, 10000);
        Require.that(window >= 1, "windows are numbered from 1, not " + window);
    }

    private static void requireRange(String what, double value, double least, double most) {
        Require.that(
                value >= least && value <= most,
                what + " must be from " + Figures.text(least) + " to " + Figures.text(most) + ", not "
                        + Figures.text(value));
    }

    boolean followsFields() {
        return !fields.isEmpty() || !windows.isEmpty();
    }

    /** The checks that wait for the run, because options are set one by one. */
    void checkComplete(Path input) {
        Require.that(
                followsFields()
                        || !metrics.isEmpty()
                        || Stream.of(complexity, minSize, maxSize, maxAspect, gradation, deviation, firstHeight)
                                .anyMatch(OptionalDouble::isPresent),
                "there is nothing to adapt to; give --metric, --field, --complexity, --deviation or --first-height");
        Require.that(
                window <= Math.max(1, windows.size()), "there is no window " + window + " among " + windows.size());
        Require.that(
                windows.isEmpty() || windows.get(window - 1).isOn(input),
                "window " + window + " is the one to adapt, so its mesh must be " + input);
        Require.that(
                windows.isEmpty()
                        || fields.stream().allMatch(field -> field.file().isEmpty()),
                "with windows the snapshots hold the fields, so --field takes a name and no file");
    }

    /** These options with other metrics. */
    public Adaptation withMetrics(List<FieldSource> metrics) {
        return with(draft -> draft.metrics = metrics);
    }

    /** These options with other fields. */
    public Adaptation withFields(List<FieldSource> fields) {
        return with(draft -> draft.fields = fields);
    }

    /** These options with other solutions. */
    public Adaptation withSolutions(List<Path> solutions) {
        return with(draft -> draft.solutions = solutions);
    }

    /** These options with a complexity. */
    public Adaptation withComplexity(double complexity) {
        return with(draft -> draft.complexity = OptionalDouble.of(complexity));
    }

    /** These options with another norm. */
    public Adaptation withNorm(double norm) {
        return with(draft -> draft.norm = norm);
    }

    /** These options with another recovery. */
    public Adaptation withRecovery(Recovery recovery) {
        return with(draft -> draft.recovery = recovery);
    }

    /** These options with other windows. */
    public Adaptation withWindows(List<TimeWindow> windows) {
        return with(draft -> draft.windows = windows);
    }

    /** These options with another window to adapt. */
    public Adaptation withWindow(int window) {
        return with(draft -> draft.window = window);
    }

    /** These options with a least size. */
    public Adaptation withMinSize(double minSize) {
        return with(draft -> draft.minSize = OptionalDouble.of(minSize));
    }

    /** These options with a greatest size. */
    public Adaptation withMaxSize(double maxSize) {
        return with(draft -> draft.maxSize = OptionalDouble.of(maxSize));
    }

    /** These options with a greatest aspect ratio. */
    public Adaptation withMaxAspect(double maxAspect) {
        return with(draft -> draft.maxAspect = OptionalDouble.of(maxAspect));
    }

    /** These options with a gradation. */
    public Adaptation withGradation(double gradation) {
        return with(draft -> draft.gradation = OptionalDouble.of(gradation));
    }

    /** These options with a CAD model. */
    public Adaptation withCad(Path cad) {
        return with(draft -> draft.cad = Optional.of(cad));
    }

    /** These options with another sharp angle. */
    public Adaptation withSharpAngle(double sharpAngle) {
        return with(draft -> draft.sharpAngle = sharpAngle);
    }

    /** These options with another number of edges round a turn. */
    public Adaptation withCurvature(int curvature) {
        return with(draft -> draft.curvature = curvature);
    }

    /** These options with a deviation. */
    public Adaptation withDeviation(double deviation) {
        return with(draft -> draft.deviation = OptionalDouble.of(deviation));
    }

    /** These options with other patches to keep. */
    public Adaptation withKept(List<String> kept) {
        return with(draft -> draft.kept = kept);
    }

    /** These options with a first height. */
    public Adaptation withFirstHeight(double firstHeight) {
        return with(draft -> draft.firstHeight = OptionalDouble.of(firstHeight));
    }

    /** These options with another growth. */
    public Adaptation withGrowth(double growth) {
        return with(draft -> draft.growth = growth);
    }

    /** These options with other walls. */
    public Adaptation withWalls(List<String> walls) {
        return with(draft -> draft.walls = walls);
    }

    private Adaptation with(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return new Adaptation(
                draft.metrics,
                draft.fields,
                draft.solutions,
                draft.complexity,
                draft.norm,
                draft.recovery,
                draft.windows,
                draft.window,
                draft.minSize,
                draft.maxSize,
                draft.maxAspect,
                draft.gradation,
                draft.cad,
                draft.sharpAngle,
                draft.curvature,
                draft.deviation,
                draft.kept,
                draft.firstHeight,
                draft.growth,
                draft.walls);
    }

    /** A copy that can be changed. */
    private static final class Draft {
        List<FieldSource> metrics;
        List<FieldSource> fields;
        List<Path> solutions;
        OptionalDouble complexity;
        double norm;
        Recovery recovery;
        List<TimeWindow> windows;
        int window;
        OptionalDouble minSize;
        OptionalDouble maxSize;
        OptionalDouble maxAspect;
        OptionalDouble gradation;
        Optional<Path> cad;
        double sharpAngle;
        int curvature;
        OptionalDouble deviation;
        List<String> kept;
        OptionalDouble firstHeight;
        double growth;
        List<String> walls;

        Draft(Adaptation from) {
            metrics = from.metrics;
            fields = from.fields;
            solutions = from.solutions;
            complexity = from.complexity;
            norm = from.norm;
            recovery = from.recovery;
            windows = from.windows;
            window = from.window;
            minSize = from.minSize;
            maxSize = from.maxSize;
            maxAspect = from.maxAspect;
            gradation = from.gradation;
            cad = from.cad;
            sharpAngle = from.sharpAngle;
            curvature = from.curvature;
            deviation = from.deviation;
            kept = from.kept;
            firstHeight = from.firstHeight;
            growth = from.growth;
            walls = from.walls;
        }
    }
}
