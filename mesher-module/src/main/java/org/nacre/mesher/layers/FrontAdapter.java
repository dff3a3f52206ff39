package org.nacre.mesher.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Pairs;

/**
 * Adapts the top of a layer, after Chalasani and Thompson, "Quality improvements in extruded meshes using topologically
 * adaptive generalized elements", Int. J. Numer. Meth. Engng 60, 2004: collapses edges in concave places (section
 * 3.2.1), splits them in convex ones (3.2.2), and cleans the front (3.2.3).
 *
 * <p>Departures: a layer that is thin beside an edge leaves it alone, since a polyhedron there would be far from
 * orthogonal. An edge is split only if it is really getting longer, or is the side of a needle that was not collapsed,
 * and if its halves would not be. A face that one operation has changed waits for the next layer to be cleaned, which
 * keeps all sides within five corners.
 */
final class FrontAdapter {
    /** An edge collapses at this marching ratio, or if the aspect ratio of a face beside it grew by this factor. */
    private static final double MOST_MARCHING_RATIO = 0.8;

    private static final double MOST_ASPECT_GROWTH = 1.3;

    /** An edge is split if its marching face opens by 115°; this is the cosine. */
    private static final double DIVERGENCE = -0.4226;

    /** The least marching ratios at which an edge is collapsed, and split. */
    private static final double THIN_FOR_COLLAPSE = 0.25;

    private static final double THIN_FOR_SPLIT = 0.08;

    /** A face is a needle from this aspect ratio, and skewed from an angle of 130°, whose cosine this is. */
    private static final double NEEDLE = 2.2;

    private static final double OBTUSE = -0.643;

    private final Layer layer;
    private final Wall wall;
    private final FrontEdit edit;
    private final FrontOperators operators;

    private FrontAdapter(Layer layer, Bearings bearings) {
        this.layer = layer;
        wall = layer.wall;
        edit = new FrontEdit(layer);
        operators = new FrontOperators(layer, edit, bearings);
    }

    /** The adapted front, if anything changed. Takes the bearings of the layer's top. */
    static Optional<FrontChange> adapt(Layer layer, Bearings bearings) {
        FrontAdapter adapter = new FrontAdapter(layer, bearings);
        adapter.collapse(adapter::converges);
        adapter.collapse(adapter::isNeedlesEye);
        adapter.snapObtuseTriangles();
        adapter.refine();
        adapter.halveSkewedQuadrilaterals();
        return adapter.operators.hasChanged()
                ? Optional.of(new FrontChange(adapter.edit, layer.rim))
                : Optional.empty();
    }

    private interface EdgeTest {
        boolean holds(int a, int b);
    }

    private void collapse(EdgeTest marked) {
        edges((a, b) -> ratio(a, b) > THIN_FOR_COLLAPSE && marked.holds(a, b), 1)
                .forEach(edge -> operators.collapse(Pairs.first(edge), Pairs.second(edge)));
    }

    private boolean converges(int a, int b) {
        return ratio(a, b) > MOST_MARCHING_RATIO
                || (length(a, b) < FrontShape.length(layer.base, a, b)
                        && isShortest(
                                a,
                                b,
                                f -> FrontShape.aspectRatio(wall, layer.top, f)
                                        > MOST_ASPECT_GROWTH * FrontShape.aspectRatio(wall, layer.base, f)));
    }

    /** The short edges of a fan are opening, and need no help. */
    private boolean isNeedlesEye(int a, int b) {
        return !diverges(a, b) && isShortest(a, b, f -> FrontShape.aspectRatio(wall, layer.top, f) > NEEDLE);
    }

    /** Whether an edge is the shortest of a face beside it that passes a test. */
    private boolean isShortest(int a, int b, IntPredicate test) {
        return IntStream.of(wall.leftOf(a, b), wall.leftOf(b, a))
                .filter(f -> f != Wall.NONE)
                .filter(test)
                .anyMatch(f -> IntStream.range(0, wall.size(f))
                        .allMatch(i -> length(wall.corner(f, i), wall.corner(f, i + 1)) >= length(a, b)));
    }

    private void refine() {
        edges(
                        (a, b) -> ratio(a, b) > THIN_FOR_SPLIT
                                && 2 * ratio(a, b) < MOST_MARCHING_RATIO
                                && (diverges(a, b) || isNeedlesSide(a, b)),
                        -1)
                .forEach(edge -> operators.split(Pairs.first(edge), Pairs.second(edge)));
    }

    private boolean isNeedlesSide(int a, int b) {
        return ratio(a, b) > THIN_FOR_COLLAPSE
                && IntStream.of(wall.leftOf(a, b), wall.leftOf(b, a))
                        .filter(f -> f != Wall.NONE)
                        .anyMatch(f -> IntStream.range(0, wall.size(f))
                                .anyMatch(i ->
                                        NEEDLE * length(wall.corner(f, i), wall.corner(f, i + 1)) < length(a, b)));
    }

    private boolean diverges(int a, int b) {
        Vec3 edge = Vec3.at(layer.base, 3 * b).minus(Vec3.at(layer.base, 3 * a));
        double first = layer.step(a).unit().dot(edge.unit());
        double second = -layer.step(b).unit().dot(edge.unit());
        return Math.min(first, second) < DIVERGENCE && first + second < DIVERGENCE / 2;
    }

    private void snapObtuseTriangles() {
        for (int f = 0; f < wall.faceCount(); f++) {
            int apex = obtuseCorner(f);
            if (wall.size(f) == 3 && apex != Wall.NONE) {
                int other = wall.across(f, apex + 1);
                int opposite = other == Wall.NONE || wall.size(other) > 3 ? Wall.NONE : obtuseCorner(other);
                boolean both = opposite != Wall.NONE && wall.across(other, opposite + 1) == f;
                operators.snap(
                        wall.corner(f, apex + 1),
                        wall.corner(f, apex + 2),
                        both
                                ? new int[] {wall.corner(f, apex), wall.corner(other, opposite)}
                                : new int[] {wall.corner(f, apex)});
            }
        }
    }

    private void halveSkewedQuadrilaterals() {
        IntStream.range(0, wall.faceCount())
                .filter(f -> wall.size(f) == 4 && obtuseCorner(f) != Wall.NONE)
                .forEach(operators::halve);
    }

    /** The index of a corner of a face on the top that is very obtuse, unless the layer is thin there; or NONE. */
    private int obtuseCorner(int f) {
        for (int i = 0; i < wall.size(f); i++) {
            int v = wall.corner(f, i);
            int after = wall.corner(f, i + 1);
            Vec3 first = edit.point(edit.image(after))
                    .minus(edit.point(edit.image(v)))
                    .unit();
            Vec3 second = edit.point(edit.image(wall.corner(f, i + wall.size(f) - 1)))
                    .minus(edit.point(edit.image(v)))
                    .unit();
            if (first.dot(second) < OBTUSE && ratio(v, after) > THIN_FOR_SPLIT) {
                return i;
            }
        }
        return Wall.NONE;
    }

    /** Some edges, by falling marching ratio or, for a sign of -1, by rising. */
    private LongStream edges(EdgeTest test, int sign) {
        List<Long> edges = new ArrayList<>();
        for (int a = 0; a < wall.vertexCount(); a++) {
            for (int slot = 0; slot < wall.valence(a); slot++) {
                int b = wall.neighbour(a, slot);
                if (a < b && test.holds(a, b)) {
                    edges.add(Pairs.directed(a, b));
                }
            }
        }
        // Ratios that differ only by rounding are a tie, which keeps the pattern regular on a regular wall.
        edges.sort(Comparator.comparingDouble(edge -> -sign * (float) ratio(Pairs.first(edge), Pairs.second(edge))));
        return edges.stream().mapToLong(edge -> edge);
    }

    private double ratio(int a, int b) {
        return FrontShape.marchingRatio(layer.base, layer.top, a, b);
    }

    private double length(int a, int b) {
        return FrontShape.length(layer.top, a, b);
    }
}
