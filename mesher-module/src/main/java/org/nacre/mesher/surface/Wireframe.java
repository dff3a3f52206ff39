package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.ModelSizes;

/**
 * The points on a model's corners and edges, numbered once. Faces that meet share them, which makes the mesh
 * watertight.
 *
 * <p>EQSM remeshes these ridges together with the faces. Dividing them first lets the faces be meshed in parallel.
 */
final class Wireframe {
    private final CadModel model;
    private final List<double[]> parameters;
    private final List<Vec3> points = new ArrayList<>();
    private final List<CadEntity> entities = new ArrayList<>();
    private final int[] nodeOfCorner;
    private final int[] firstInnerNode;

    Wireframe(CadModel model, ModelSizes sizes, Workers workers) {
        this.model = model;
        double[] largest = largestSizes(model, sizes);
        Long2IntOpenHashMap edgesBetween = new Long2IntOpenHashMap();
        model.edges().stream()
                .filter(edge -> !edge.degenerate())
                .forEach(edge -> edgesBetween.addTo(Pairs.unordered(edge.start(), edge.end()), 1));
        parameters = workers.map(largest.length, index -> {
            CadEdge edge = model.edges().get(index);
            int fewest = edge.start() == edge.end()
                    ? 3
                    : Math.min(2, edgesBetween.get(Pairs.unordered(edge.start(), edge.end())));
            return edge.degenerate() || Double.isInfinite(largest[index])
                    ? new double[0]
                    : EdgeDivider.divide(edge, sizes.field(), largest[index], fewest);
        });
        nodeOfCorner = new int[model.vertices().size()];
        Arrays.fill(nodeOfCorner, -1);
        firstInnerNode = new int[largest.length];
        for (int index = 0; index < largest.length; index++) {
            if (parameters.get(index).length > 0) {
                addNodes(index);
            }
        }
    }

    int nodeCount() {
        return points.size();
    }

    Vec3 point(int node) {
        return points.get(node);
    }

    CadEntity entity(int node) {
        return entities.get(node);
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
