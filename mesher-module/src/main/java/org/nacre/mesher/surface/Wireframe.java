package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Projection;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.Creases;
import org.nacre.mesher.sizing.ModelSizes;
import org.nacre.mesher.sizing.Source;

/**
 * The points on a model's corners and edges, numbered once. Faces that meet share them, which makes the mesh
 * watertight.
 *
 * <p>EQSM remeshes these ridges together with the faces. Dividing them first lets the faces be meshed in parallel.
 */
final class Wireframe {
    /** Layers must leave this share of an edge that they climb. */
    private static final double LEAST_REMAINDER = 0.1;

    private final CadModel model;
    private final BitSet lifted = new BitSet();
    private final Map<Integer, Integer> fanEnds = new HashMap<>();
    private final List<double[]> parameters;
    private final List<Vec3> points = new ArrayList<>();
    private final List<CadEntity> entities = new ArrayList<>();
    private final int[] nodeOfCorner;
    private final int[] firstInnerNode;

    Wireframe(
            CadModel model,
            ModelSizes sizes,
            List<Patch> patches,
            List<PeriodicPair> pairs,
            Quadrilaterals quads,
            Workers workers) {
        this(
                model,
                Periodicity.copyEdges(
                        model, quads.balance(model, divide(model, sizes, workers)), patches, pairs, new BitSet()),
                Map.of());
    }

    private Wireframe(CadModel model, List<double[]> parameters, Map<Vec3, List<Vec3>> tops) {
        this.model = model;
        this.parameters = parameters;
        nodeOfCorner = new int[model.vertices().size()];
        Arrays.fill(nodeOfCorner, -1);
        firstInnerNode = new int[parameters.size()];
        for (int index = 0; index < parameters.size(); index++) {
            if (parameters.get(index).length > 0) {
                addNodes(index);
            }
        }
        for (int node = 0, count = points.size(); node < count; node++) {
            List<Vec3> above = tops.get(points.get(node));
            if (above != null) {
                lifted.set(node);
                points.set(node, above.get(0));
                if (above.size() > 1) {
                    fanEnds.put(node, points.size());
                    lifted.set(points.size());
                    points.add(above.get(1));
                    entities.add(entities.get(node));
                }
            }
        }
    }

    private static List<double[]> divide(CadModel model, ModelSizes sizes, Workers workers) {
        double[] largest = largestSizes(model, sizes);
        Long2IntOpenHashMap edgesBetween = new Long2IntOpenHashMap();
        model.edges().stream()
                .filter(edge -> !edge.degenerate())
                .forEach(edge -> edgesBetween.addTo(Pairs.unordered(edge.start(), edge.end()), 1));
        return workers.map(largest.length, index -> {
            CadEdge edge = model.edges().get(index);
            int fewest = edge.start() == edge.end()
                    ? 3
                    : Math.min(2, edgesBetween.get(Pairs.unordered(edge.start(), edge.end())));
            return edge.degenerate() || Double.isInfinite(largest[index])
                    ? new double[0]
                    : EdgeDivider.divide(edge, sizes.field(), largest[index], fewest);
        });
    }

    /**
     * This wireframe with the feet of columns replaced by their tops. The {@code kept} edges keep their nodes. Any
     * other that a column has climbed is cut short there and divided again.
     */
    Wireframe lifted(
            BitSet kept,
            Map<Vec3, List<Vec3>> tops,
            ModelSizes sizes,
            UnaryOperator<List<double[]>> matching,
            Consumer<Flaw> flaws) {
        double[] largest = largestSizes(model, sizes);
        List<double[]> divided = new ArrayList<>(parameters);
        for (int index = 0; index < largest.length; index++) {
            CadEdge edge = model.edges().get(index);
            List<Vec3> start = tops.get(model.vertices().get(edge.start()).point());
            List<Vec3> end = tops.get(model.vertices().get(edge.end()).point());
            if (kept.get(index) || parameters.get(index).length == 0 || (start == null && end == null)) {
                continue;
            }
            double half = edge.start() == edge.end() ? (edge.last() - edge.first()) / 2 : 0;
            double first = start == null
                    ? edge.first()
                    : Projection.onCurve(edge.curve(), edge.first(), edge.last() - half, start.get(0));
            double last = end == null
                    ? edge.last()
                    : Projection.onCurve(edge.curve(), edge.first() + half, edge.last(), end.get(0));
            if (last - first < LEAST_REMAINDER * (edge.last() - edge.first())) {
                Vec3 place = edge.curve().point(first);
                flaws.accept(new Flaw(
                        "The layers cover an edge",
                        place,
                        place.distance(edge.curve().point(last)),
                        0));
            } else {
                CadEdge rest =
                        new CadEdge(edge.start(), edge.end(), edge.curve(), first, last, false, edge.tolerance());
                divided.set(
                        index,
                        EdgeDivider.divide(rest, sizes.field(), largest[index], Math.min(3, segmentCount(index))));
            }
        }
        return new Wireframe(model, matching.apply(divided), tops);
    }

    /** Sources that ask for the length which each segment of some edges has on top of the columns. */
    List<Source> sourcesAlong(int[] edges, Map<Vec3, List<Vec3>> tops) {
        List<Source> sources = new ArrayList<>();
        for (int edge : edges) {
            for (int i = 0; i < segmentCount(edge); i++) {
                List<Vec3> from = Objects.requireNonNull(tops.get(point(node(edge, i))));
                List<Vec3> to = Objects.requireNonNull(tops.get(point(node(edge, i + 1))));
                for (List<Vec3> ends : List.of(List.of(from.get(0), to.get(0)), from, to)) {
                    if (ends.size() == 2) {
                        double length = ends.get(0).distance(ends.get(1));
                        sources.add(new Source(ends.get(0).plus(ends.get(1)).times(0.5), length / 2, length));
                    }
                }
            }
        }
        return sources;
    }

    /**
     * The nodes that stand for one, in the direction of the outward faces' borders: itself, or the two ends of a fan.
     */
    List<Integer> ends(int node) {
        return fanEnds.containsKey(node) ? List.of(node, fanEnds.get(node)) : List.of(node);
    }

    /** Whether a node is the top of a column, and so has left its edge. */
    boolean isLifted(int node) {
        return lifted.get(node);
    }

    /** Whether a vertex of the assembled mesh is a node. */
    boolean isNode(int vertex) {
        return vertex < points.size();
    }

    /** Whether a vertex of the assembled mesh is one of the corners that shape the model. */
    boolean isCorner(int vertex, Creases creases) {
        return isNode(vertex)
                && entities.get(vertex).dimension() == 0
                && creases.isCorner(entities.get(vertex).id());
    }

    /** Whether a node lies on a sharp edge or at such a corner. */
    boolean isOnRidge(int node, Creases creases) {
        return isCorner(node, creases)
                || (entities.get(node).dimension() == 1
                        && creases.isSharp(entities.get(node).id()));
    }

    CadEntity entity(int node) {
        return entities.get(node);
    }

    Vec3 point(int node) {
        return points.get(node);
    }

    /** Adds the nodes to an empty mesh. */
    void addTo(MeshBuilder builder) {
        for (int node = 0; node < points.size(); node++) {
            builder.addVertex(points.get(node), entities.get(node));
        }
    }

    /** The number of segments of an edge that is not degenerate. */
    int segmentCount(int edge) {
        return parameters.get(edge).length - 1;
    }

    double parameter(int edge, int index) {
        return parameters.get(edge)[index];
    }

    int node(int edge, int index) {
        if (index == 0) {
            return nodeOfCorner[model.edges().get(edge).start()];
        }
        return index == segmentCount(edge)
                ? nodeOfCorner[model.edges().get(edge).end()]
                : firstInnerNode[edge] + index - 1;
    }

    private void addNodes(int index) {
        CadEdge edge = model.edges().get(index);
        for (int corner : new int[] {edge.start(), edge.end()}) {
            if (nodeOfCorner[corner] < 0) {
                nodeOfCorner[corner] = points.size();
                points.add(model.vertices().get(corner).point());
                entities.add(new CadEntity(0, corner));
            }
        }
        firstInnerNode[index] = points.size();
        for (int i = 1; i < segmentCount(index); i++) {
            points.add(edge.curve().point(parameter(index, i)));
            entities.add(new CadEntity(1, index));
        }
    }

    /** For each edge, the least size of its faces; infinite if it has none. */
    private static double[] largestSizes(CadModel model, ModelSizes sizes) {
        double[] largest = new double[model.edges().size()];
        Arrays.fill(largest, Double.POSITIVE_INFINITY);
        for (int f = 0; f < model.faces().size(); f++) {
            for (List<EdgeUse> loop : model.faces().get(f).loops()) {
                for (EdgeUse use : loop) {
                    largest[use.edge()] =
                            Math.min(largest[use.edge()], sizes.rules().get(f).size());
                }
            }
        }
        return largest;
    }
}
