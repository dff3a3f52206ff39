package org.nacre.mesher.adapt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.metric.Gradation;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.metric.TetGrid;
import org.nacre.mesher.metric.Transition;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;

/** Adapts the tetrahedra of one valid mesh. Its other cells stay as they are, and so do its periodic patches. */
public final class Adapter {
    private final Mesh mesh;
    private final Workers workers;
    private final Hull hull;
    private final Shape shape;

    /**
     * What a run gives.
     *
     * @param mesh it has no fields
     * @param fields those that were carried over
     * @param offCad how far from the CAD a vertex of the input had to stay, or 0
     */
    public record Result(Mesh mesh, List<Field> fields, Conformity conformity, double offCad) {}

    /**
     * Finds the shape of the boundary.
     *
     * @param kept the names of more patches whose faces stay
     * @param sharpDegrees the angle between two triangles from which their edge is a ridge, where there is no CAD
     */
    public Adapter(Mesh mesh, Optional<CadModel> cad, Collection<String> kept, double sharpDegrees, Workers workers) {
        this.mesh = mesh;
        this.workers = workers;
        hull = new Hull(
                mesh,
                TetGrid.of(mesh, workers),
                patch -> mesh.patches().get(patch).kind() == Patch.Kind.PERIODIC
                        || kept.contains(mesh.patches().get(patch).name()));
        shape = new Shape(
                hull, Math.toRadians(sharpDegrees), cad.map(model -> new CadFit(hull, model, workers)), workers);
    }

    /** The tetrahedra, on the vertices of the mesh. */
    public TetGrid grid() {
        return hull.grid;
    }

    /** The patches that have triangles which may be remeshed, and which lie on the CAD or do not. */
    public List<Patch> patches(boolean onCad) {
        return IntStream.range(0, hull.count())
                .filter(f -> hull.groups[f] >= 0 && shape.isOnCad(f) == onCad)
                .map(f -> hull.groups[f])
                .distinct()
                .sorted()
                .mapToObj(mesh.patches()::get)
                .toList();
    }

    /** The metrics at the vertices, refined so that some patches stay within a deviation of the shape. */
    public double[] onSurface(double[] metrics, Predicate<Patch> walls, double deviation) {
        return SurfaceMetric.within(shape, triangles(walls), deviation, metrics, workers);
    }

    /**
     * The metrics at the vertices, refined where they would coarsen a curved boundary to fewer edges a full turn than
     * some. That would lose its shape, for good if there is no CAD.
     */
    public double[] keepingCurves(double[] metrics, int edgesPerTurn, double growth) {
        if (edgesPerTurn == 0 || !isCurved()) {
            return metrics;
        }
        double[] graded = Gradation.apply(
                hull.grid, SurfaceMetric.keeping(shape, edgesPerTurn, mesh.box().diagonal(), workers), growth, workers);
        return MetricField.tensors(
                hull.grid, workers, v -> Tensor.of(metrics, v).intersect(Tensor.of(graded, v)));
    }

    private boolean isCurved() {
        return IntStream.range(0, hull.count()).anyMatch(f -> shape.isCurved(shape.sheet(f)))
                || IntStream.range(0, shape.chains.count()).anyMatch(shape.chains::isCurved);
    }

    /** The metrics at the vertices, led to the sizes of the faces that stay. */
    public double[] besideFixedFaces(double[] metrics) {
        return Transition.apply(hull.grid, metrics, hull.fixed, workers);
    }

    /** The metric of a boundary layer on some patches. */
    public WallMetric walls(Predicate<Patch> walls, double firstHeight, double growth) {
        return new WallMetric(shape, triangles(walls), firstHeight, growth);
    }

    /** The triangles of the hull that are in some patches. */
    private IntPredicate triangles(Predicate<Patch> patches) {
        BitSet chosen = new BitSet();
        IntStream.range(0, hull.count())
                .filter(f -> hull.groups[f] >= 0 && patches.test(mesh.patches().get(hull.groups[f])))
                .forEach(chosen::set);
        return chosen::get;
    }

    /**
     * Remeshes.
     *
     * @param metric on this adapter's {@link #grid}
     * @param fields those to carry over
     * @param cellCount hears the number of tetrahedra now and then, and may throw if they become too many
     */
    public Result run(MetricField metric, List<Field> fields, DoubleConsumer cellCount, DoubleConsumer progress) {

        Complex start = start(metric);
        double offCad = 0;
        if (shape.cad.isPresent()) {
            start.linkAll();
            offCad = Snap.run(start, shape, new Placer(start, metric, shape), workers);
        }
        Complex adapted = new Remesher(start, metric, shape, workers, cellCount).run(progress);
        adapted.linkAll();
        Placer placer = new Placer(adapted, metric, shape);
        offCad = offCad > 0 ? Snap.run(adapted, shape, placer, workers) : 0;
        Assembly assembly = new Assembly(mesh, adapted, shape, placer, workers);
        if (isCurved()) {
            Faces.crossings(assembly.mesh, workers).stream().findFirst().ifPresent(flaw -> {
                throw flaw.failure("The metric is too coarse for a thin part there; give a --deviation.");
            });
        }
        return new Result(
                assembly.mesh,
                new Transfer(assembly, adapted, hull, metric.locator(), workers).of(fields),
                Conformity.of(adapted, assembly.keptCells.length, workers),
                offCad);
    }

    /** The mesh as it is, with the same numbers for its vertices. */
    Complex start(MetricField metric) {
        TetGrid grid = hull.grid;
        Complex start = new Complex(grid.vertexCount(), grid.count());
        int[] halfEdges = new int[grid.vertexCount()];
        Arrays.fill(halfEdges, Simplices.NONE);
        IntStream.range(0, hull.tails.length).forEach(h -> halfEdges[hull.tails[h]] = h);
        BitSet onRidge = new BitSet();
        Arrays.stream(shape.chains.ends).forEach(onRidge::set);
        double[] metrics = MetricField.tensors(grid, workers, metric::at);
        for (int v = 0; v < grid.vertexCount(); v++) {
            int h = halfEdges[v];
            int dimension = shape.chains.corners.get(v)
                    ? Vertices.CORNER
                    : onRidge.get(v) ? Vertices.RIDGE : h == Simplices.NONE ? Vertices.INNER : Vertices.FACE;
            start.vertices.add(dimension, grid.ballSize(v) > 0 ? grid.ballMember(v, 0) : 0, v);
            Vec3 normal = dimension != Vertices.FACE
                    ? Vec3.ZERO
                    : shape.isCurved(shape.sheet(h / 3)) ? shape.normal(h) : shape.plane(shape.sheet(h / 3));
            start.vertices.place(v, grid.point(v), normal, Tensor.of(metrics, v));
        }
        for (int t = 0; t < grid.count(); t++) {
            start.tets.append(
                    grid.vertex(t, 0),
                    grid.vertex(t, 1),
                    grid.vertex(t, 2),
                    grid.vertex(t, 3),
                    mesh.cellZone(hull.cells[t]),
                    0);
            start.tets.setShape(t, start.measure(t));
        }
        for (int f = 0; f < hull.count(); f++) {
            start.triangles.append(
                    hull.tails[3 * f], hull.tails[3 * f + 1], hull.tails[3 * f + 2], Simplices.NONE, shape.sheet(f), 0);
        }
        for (int s = 0; s < shape.chains.count(); s++) {
            start.segments.append(
                    shape.chains.ends[2 * s],
                    shape.chains.ends[2 * s + 1],
                    Simplices.NONE,
                    Simplices.NONE,
                    shape.chains.chain(s),
                    0);
        }
        return start;
    }

    Shape shape() {
        return shape;
    }
}
