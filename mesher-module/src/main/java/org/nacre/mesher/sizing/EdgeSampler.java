package org.nacre.mesher.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Subdivision;

/**
 * Covers one edge of a face with sources, for the curvature of the edge and of the face along it. A face narrower
 * than its size gets its sources only here. A short edge between two corners, which no remeshing can remove, asks for
 * its own length.
 */
final class EdgeSampler {
    private final CadEdge edge;
    private final EdgeUse use;
    private final Surface surface;
    private final SizeRule rule;
    private final ToDoubleFunction<double[]> bend;
    private final double largest;
    private final List<Source> sources = new ArrayList<>();
    private final double[] values = new double[18];
    private double length;

    private EdgeSampler(
            CadEdge edge,
            EdgeUse use,
            Surface surface,
            SizeRule rule,
            ToDoubleFunction<double[]> bend,
            double largest) {
        this.edge = edge;
        this.use = use;
        this.surface = surface;
        this.rule = rule;
        this.bend = bend;
        this.largest = largest;
    }

    /** The sources of an edge that is not degenerate, as {@link FaceSampler#sample} gives those of a face. */
    static List<Source> sample(
            CadEdge edge,
            boolean stays,
            EdgeUse use,
            Surface surface,
            SizeRule rule,
            ToDoubleFunction<double[]> bend,
            double largest) {
        EdgeSampler sampler = new EdgeSampler(edge, use, surface, rule, bend, largest);
        double[] ts = Subdivision.of(edge.first(), edge.last(), edge.curve().breaks(edge.first(), edge.last()), 4);
        for (int i = 1; i < ts.length; i++) {
            sampler.visit(ts[i - 1], ts[i], 0);
        }
        if (stays && sampler.length < rule.size()) {
            Vec3 middle = edge.curve().point((edge.first() + edge.last()) / 2);
            sampler.sources.add(new Source(middle, sampler.length / 2, Math.max(sampler.length, rule.minSize())));
        }
        return sampler.sources;
    }

    private void visit(double from, double to, int depth) {
        double middle = (from + to) / 2;
        edge.curve().evaluate(middle, 2, values);
        Vec3 centre = Vec3.at(values, 0);
        double curvature = Curvature.ofCurve(values);
        Vec3 uv = use.uvCurve().point(middle);
        surface.evaluate(uv.x(), uv.y(), 2, values);
        double size = rule.sizeFor(Math.max(curvature, bend.applyAsDouble(values)));
        edge.curve().evaluate(from, 1, values);
        Vec3 tangent = Vec3.at(values, 3);
        double span = centre.distance(Vec3.at(values, 0));
        edge.curve().evaluate(to, 1, values);
        span += centre.distance(Vec3.at(values, 0));
        boolean coarse = (size < largest && span > size)
                || (tangent.angle(Vec3.at(values, 3)) > rule.turn() && span > rule.minSize());
        if (coarse && depth < FaceSampler.MAX_DEPTH) {
            visit(from, middle, depth + 1);
            visit(middle, to, depth + 1);
        } else {
            length += span;
            if (size < largest) {
                sources.add(new Source(centre, span / 2, size));
            }
        }
    }
}
