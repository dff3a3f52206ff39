package org.nacre.mesher.sizing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Patch;

/** Which edges and corners of a model shape it. The others only part its faces, and a mesh need not follow them. */
public final class Creases {
    /** Faces and edges that turn by less than this are smooth (EQSM, section 6.2). */
    private static final double SMOOTH = Math.toRadians(20);

    private static final int SAMPLES = 7;

    private final BitSet sharp = new BitSet();
    private final BitSet corners = new BitSet();

    private record Side(CadFace face, EdgeUse use, Patch patch) {}

    /** Takes the patch of each face; a border between patches counts as sharp. */
    public Creases(CadModel model, List<Patch> patches) {
        Map<Integer, List<Side>> sides = new TreeMap<>();
        for (int f = 0; f < patches.size(); f++) {
            CadFace face = model.faces().get(f);
            for (EdgeUse use : face.loops().stream().flatMap(List::stream).toList()) {
                sides.computeIfAbsent(use.edge(), edge -> new ArrayList<>()).add(new Side(face, use, patches.get(f)));
            }
        }
        Map<Integer, List<Vec3>> headings = new TreeMap<>();
        sides.forEach((index, both) -> {
            CadEdge edge = model.edges().get(index);
            if (edge.degenerate()) {
                corners.set(edge.start());
            } else if (both.size() != 2
                    || !both.get(0).patch().equals(both.get(1).patch())
                    || bends(edge, both.get(0), both.get(1))) {
                sharp.set(index);
                double step = 1e-3 * (edge.last() - edge.first());
                headings.computeIfAbsent(edge.start(), v -> new ArrayList<>())
                        .add(edge.curve()
                                .point(edge.first() + step)
                                .minus(edge.curve().point(edge.first())));
                headings.computeIfAbsent(edge.end(), v -> new ArrayList<>())
                        .add(edge.curve()
                                .point(edge.last() - step)
                                .minus(edge.curve().point(edge.last())));
            }
        });
        headings.forEach((v, ways) -> {
            if (ways.size() != 2 || ways.get(0).angle(ways.get(1)) < Math.PI - SMOOTH) {
                corners.set(v);
            }
        });
    }

    /** Whether an edge is sharp, open, or a border between patches. */
    public boolean isSharp(int edge) {
        return sharp.get(edge);
    }

    /** Whether a vertex of the model is a pole, or sharp edges end, fork or turn at it. */
    public boolean isCorner(int vertex) {
        return corners.get(vertex);
    }

    private static boolean bends(CadEdge edge, Side first, Side second) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> edge.first() + (edge.last() - edge.first()) * (i + 0.5) / SAMPLES)
                .anyMatch(t -> normal(first, t).angle(normal(second, t)) > SMOOTH);
    }

    private static Vec3 normal(Side side, double t) {
        double[] values = new double[18];
        Vec3 uv = side.use().uvCurve().point(t);
        side.face().surface().evaluate(uv.x(), uv.y(), 1, values);
        return Vec3.at(values, 3).cross(Vec3.at(values, 6)).times(side.face().reversed() ? -1 : 1);
    }
}
