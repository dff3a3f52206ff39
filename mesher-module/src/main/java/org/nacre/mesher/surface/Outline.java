package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Projection;
import org.nacre.cad.geometry.Uv;
import org.nacre.cad.geometry.Vec3;

/**
 * The boundary of one face as segments in its chart. The two sides of a seam have vertices of their own that stand
 * for the same nodes; a degenerate edge shrinks to one vertex.
 */
final class Outline {
    private final CadFace face;
    private final Wireframe wireframe;
    private final Chart chart;
    private final Vertices vertices;
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList segments = new IntArrayList();
    private final IntArrayList corners = new IntArrayList();

    /** Adds the outline's vertices, which must be the first. */
    Outline(CadModel model, CadFace face, Wireframe wireframe, Chart chart, Vertices vertices) {
        this.face = face;
        this.wireframe = wireframe;
        this.chart = chart;
        this.vertices = vertices;
        for (List<EdgeUse> loop : face.loops()) {
            addLoop(model, loop);
        }
    }

    /** The wireframe's node that a fixed vertex stands for. */
    int node(int vertex) {
        return nodes.getInt(vertex);
    }

    /** Pairs of vertices, with the face on the left. */
    int[] segments() {
        return segments.toIntArray();
    }

    private void addLoop(CadModel model, List<EdgeUse> loop) {
        int[] real = IntStream.range(0, loop.size())
                .filter(i -> !model.edges().get(loop.get(i).edge()).degenerate())
                .toArray();
        IntArrayList walk = new IntArrayList();
        for (int i = 0; i < real.length; i++) {
            EdgeUse use = loop.get(real[i]);
            int previous = real[(i + real.length - 1) % real.length];
            EdgeUse before = loop.get(previous);
            Vec3 junction = place(before, wireframe.segmentCount(before.edge()))
                    .plus(place(use, 0))
                    .times(0.5);
            for (int step = 0; step < wireframe.segmentCount(use.edge()); step++) {
                List<Integer> ends = wireframe.ends(node(use, step));
                if (ends.size() > 1) {
                    for (int end : face.reversed() ? List.of(ends.get(1), ends.get(0)) : ends) {
                        walk.add(add(end, place(use, step, end), false));
                    }
                } else {
                    walk.add(
                            step == 0
                                    ? corner(
                                            node(use, 0),
                                            junction,
                                            place(use, 1),
                                            (previous + 1) % loop.size() != real[i])
                                    : add(node(use, step), place(use, step), false));
                }
            }
        }
        for (int i = 0; i < walk.size(); i++) {
            segments.add(walk.getInt(i));
            segments.add(walk.getInt((i + 1) % walk.size()));
        }
    }

    /** Loops that touch in a corner share its vertex. */
    private int corner(int node, Vec3 place, Vec3 next, boolean pole) {
        for (int i = 0; i < corners.size(); i++) {
            int v = corners.getInt(i);
            if (nodes.getInt(v) == node
                    && place.distance(new Vec3(vertices.x(v), vertices.y(v), 0)) < 0.01 * place.distance(next)) {
                return v;
            }
        }
        corners.add(vertices.count());
        return add(node, place, pole);
    }

    private int add(int node, Vec3 place, boolean pole) {
        nodes.add(node);
        return vertices.addFixed(place.x(), place.y(), wireframe.point(node), pole);
    }

    private int node(EdgeUse use, int step) {
        return wireframe.node(use.edge(), index(use, step));
    }

    private Vec3 place(EdgeUse use, int step) {
        return place(use, step, node(use, step));
    }

    private Vec3 place(EdgeUse use, int step, int node) {
        Vec3 uv = use.uvCurve().point(wireframe.parameter(use.edge(), index(use, step)));
        Uv found = new Uv(uv.x(), uv.y());
        if (wireframe.isLifted(node)) {
            // A column that starts on a seam may lean to either side of it.
            found = Projection.onSurface(face.surface(), face.uvBox().widened(0.05), wireframe.point(node), found);
        }
        return chart.fromUv(found.u(), found.v());
    }

    private int index(EdgeUse use, int step) {
        return use.reversed() ? wireframe.segmentCount(use.edge()) - step : step;
    }
}
