package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nacre.mesher.metric.Bounds;

/** The options for adaptation. Start from {@link #AUTOMATIC}. The mesh follows the finest of all that they ask for. */
public final class Adaptation extends TaskOptions<Adaptation> {
    private static final Key<List<FieldSource>> METRICS = Key.naming("metrics", FieldSource::parse, FieldSource::text);
    private static final Key<List<FieldSource>> FIELDS = Key.naming("fields", FieldSource::parse, FieldSource::text);
    private static final Key<List<Path>> SOLUTIONS =
            Key.naming("solutions", (name, paths) -> paths.apply(name), (file, names) -> names.apply(file));
    private static final Key<Double> COMPLEXITY = Key.number("complexity");
    private static final Key<Double> NORM = Key.of("norm", 2.0, RecipeTable::number);
    private static final Key<Recovery> RECOVERY = Key.choice("recovery", Recovery.PROJECTION);
    private static final Key<List<TimeWindow>> WINDOWS = Key.naming("windows", TimeWindow::parse, TimeWindow::text);
    private static final Key<Integer> WINDOW = Key.of("window", 1, RecipeTable::whole);
    private static final Key<Double> MIN_SIZE = Key.number("min-size");
    private static final Key<Double> MAX_SIZE = Key.number("max-size");
    private static final Key<Double> MAX_ASPECT = Key.number("max-aspect");
    private static final Key<Double> GRADATION = Key.number("gradation");
    private static final Key<Path> CAD = Key.file("cad");
    private static final Key<Double> SHARP_ANGLE = Key.of("sharp-angle", 45.0, RecipeTable::number);
    private static final Key<Integer> CURVATURE = Key.of("curvature", 24, RecipeTable::whole);
    private static final Key<Double> DEVIATION = Key.number("deviation");
    private static final Key<List<String>> KEPT = Key.list("keep", RecipeTable::text);
    private static final Key<Double> FIRST_HEIGHT = Key.number("first-height");
    private static final Key<Double> GROWTH = Key.of("growth", 1.3, RecipeTable::number);
    private static final Key<List<String>> WALLS = Key.list("walls", RecipeTable::text);
    private static final List<Key<?>> KEYS = List.of(
            METRICS,
            FIELDS,
            SOLUTIONS,
            COMPLEXITY,
            NORM,
            RECOVERY,
            WINDOWS,
            WINDOW,
            MIN_SIZE,
            MAX_SIZE,
            MAX_ASPECT,
            GRADATION,
            CAD,
            SHARP_ANGLE,
            CURVATURE,
            DEVIATION,
            KEPT,
            FIRST_HEIGHT,
            GROWTH,
            WALLS);

    /** Every option automatic. A job needs something to adapt to besides. */
    public static final Adaptation AUTOMATIC = new Adaptation(Map.of());

    /** The ways to find a Hessian. Fields of cells always take the fit. */
    public enum Recovery {
        /** Two L2 projections, and a fit on the boundary. It smooths, which suits shocks and noise. */
        PROJECTION,
        /** A quadratic fit round each vertex, which is exact for a quadratic field. */
        FIT
    }

    private Adaptation(Map<String, Object> given) {
        super(KEYS, given);
        complexity().ifPresent(value -> Require.positive("the complexity", value));
        minSize().ifPresent(value -> Require.positive("the least size", value));
        maxSize().ifPresent(value -> Require.positive("the greatest size", value));
        deviation().ifPresent(value -> Require.positive("the deviation", value));
        firstHeight().ifPresent(value -> Require.positive("the first height", value));
        Require.that(minSize().orElse(0) <= maxSize().orElse(Double.MAX_VALUE), "the least size exceeds the greatest");
        Require.between("the norm", norm(), 1, 1000);
        maxAspect().ifPresent(value -> Require.between("the greatest aspect ratio", value, 1, Bounds.MOST_ASPECT));
        gradation().ifPresent(value -> Require.between("the gradation", value, 1.01, 1000));
        Require.between("the growth", growth(), 1.01, 10);
        Require.between("the sharp angle", sharpAngle(), 1, 179);
        Require.between("the number of edges round a turn", curvature(), 0, 10000);
        Require.that(window() >= 1, "windows are numbered from 1, not " + window());
    }

    @Override
    Adaptation of(Map<String, Object> values) {
        return new Adaptation(values);
    }

    /** The metrics to follow: at each vertex or cell a symmetric tensor, or a size. */
    public List<FieldSource> metrics() {
        return get(METRICS);
    }

    /** These options with other metrics. */
    public Adaptation withMetrics(List<FieldSource> metrics) {
        return with(METRICS, List.copyOf(metrics));
    }

    /** The fields whose interpolation error is to be least; with windows, their names in the snapshots. */
    public List<FieldSource> fields() {
        return get(FIELDS);
    }

    /** These options with other fields. */
    public Adaptation withFields(List<FieldSource> fields) {
        return with(FIELDS, List.copyOf(fields));
    }

    /** The files whose fields are carried over, and may be named as metrics and fields. */
    public List<Path> solutions() {
        return get(SOLUTIONS);
    }

    /** These options with other solutions. */
    public Adaptation withSolutions(List<Path> solutions) {
        return with(SOLUTIONS, List.copyOf(solutions));
    }

    /**
     * About an eleventh of the number of tetrahedra. By default fields keep that number, and metrics are not scaled.
     */
    public OptionalDouble complexity() {
        return number(COMPLEXITY);
    }

    /** These options with a complexity. */
    public Adaptation withComplexity(double complexity) {
        return with(COMPLEXITY, complexity);
    }

    /** The p of the L<sup>p</sup> norm of the error. */
    public double norm() {
        return get(NORM);
    }

    /** These options with another norm. */
    public Adaptation withNorm(double norm) {
        return with(NORM, norm);
    }

    /** How the Hessians of fields at vertices are found. */
    public Recovery recovery() {
        return get(RECOVERY);
    }

    /** These options with another recovery. */
    public Adaptation withRecovery(Recovery recovery) {
        return with(RECOVERY, recovery);
    }

    /** All the windows of an unsteady run, whose mean the complexity then is. */
    public List<TimeWindow> windows() {
        return get(WINDOWS);
    }

    /** These options with other windows. */
    public Adaptation withWindows(List<TimeWindow> windows) {
        return with(WINDOWS, List.copyOf(windows));
    }

    /** The one of the windows, from 1, that the mesh is for. */
    public int window() {
        return get(WINDOW);
    }

    /** These options with another window to adapt. */
    public Adaptation withWindow(int window) {
        return with(WINDOW, window);
    }

    /** The least size. */
    public OptionalDouble minSize() {
        return number(MIN_SIZE);
    }

    /** These options with a least size. */
    public Adaptation withMinSize(double minSize) {
        return with(MIN_SIZE, minSize);
    }

    /** The greatest size. */
    public OptionalDouble maxSize() {
        return number(MAX_SIZE);
    }

    /** These options with a greatest size. */
    public Adaptation withMaxSize(double maxSize) {
        return with(MAX_SIZE, maxSize);
    }

    /** The greatest ratio of two sizes at one point. */
    public OptionalDouble maxAspect() {
        return number(MAX_ASPECT);
    }

    /** These options with a greatest aspect ratio. */
    public Adaptation withMaxAspect(double maxAspect) {
        return with(MAX_ASPECT, maxAspect);
    }

    /** The factor by which a size may grow over one edge. By default given metrics are not graded. */
    public OptionalDouble gradation() {
        return number(GRADATION);
    }

    /** These options with a gradation. */
    public Adaptation withGradation(double gradation) {
        return with(GRADATION, gradation);
    }

    /** The model that the boundary stays on, read with the job's options for reading. */
    public Optional<Path> cad() {
        return find(CAD);
    }

    /** These options with a CAD model. */
    public Adaptation withCad(Path cad) {
        return with(CAD, cad);
    }

    /** The degrees by which triangles that are not on the CAD must bend for their edge to be a ridge. */
    public double sharpAngle() {
        return get(SHARP_ANGLE);
    }

    /** These options with another sharp angle. */
    public Adaptation withSharpAngle(double sharpAngle) {
        return with(SHARP_ANGLE, sharpAngle);
    }

    /** The fewest edges round a full turn that a curved boundary is coarsened to; 0 for no limit. */
    public int curvature() {
        return get(CURVATURE);
    }

    /** These options with another number of edges round a turn. */
    public Adaptation withCurvature(int curvature) {
        return with(CURVATURE, curvature);
    }

    /** How far walls may lie from their shape. */
    public OptionalDouble deviation() {
        return number(DEVIATION);
    }

    /** These options with a deviation. */
    public Adaptation withDeviation(double deviation) {
        return with(DEVIATION, deviation);
    }

    /** The patches whose faces stay as they are. */
    public List<String> kept() {
        return get(KEPT);
    }

    /** These options with other patches to keep. */
    public Adaptation withKept(List<String> kept) {
        return with(KEPT, List.copyOf(kept));
    }

    /** The height of the tetrahedra on walls. */
    public OptionalDouble firstHeight() {
        return number(FIRST_HEIGHT);
    }

    /** These options with a first height. */
    public Adaptation withFirstHeight(double firstHeight) {
        return with(FIRST_HEIGHT, firstHeight);
    }

    /** The factor by which that height grows from each tetrahedron to the next. */
    public double growth() {
        return get(GROWTH);
    }

    /** These options with another growth. */
    public Adaptation withGrowth(double growth) {
        return with(GROWTH, growth);
    }

    /** The patches that the deviation and the first height are for; none for all walls. */
    public List<String> walls() {
        return get(WALLS);
    }

    /** These options with other walls. */
    public Adaptation withWalls(List<String> walls) {
        return with(WALLS, List.copyOf(walls));
    }

    boolean followsFields() {
        return !fields().isEmpty() || !windows().isEmpty();
    }
}
