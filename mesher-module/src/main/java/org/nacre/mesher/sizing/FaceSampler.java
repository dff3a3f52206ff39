package org.nacre.mesher.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Subdivision;
import org.nacre.mesher.numerics.Workers;

/**
 * Covers a face with sources. Rectangles in (u, v) are halved until each is about as large as the size that it asks
 * for, and until the normal turns little across it, so that a narrow ridge in a wide face is found.
 */
final class FaceSampler {
    /** The side of a rectangle, in sizes. */
    static final double SPACING = 1.5;

    static final int MAX_DEPTH = 40;

    private final CadFace face;
    private final SizeRule rule;
    private final ToDoubleFunction<double[]> bend;
    private final double largest;
    private final Workers workers;
    private final List<Source> sources = new ArrayList<>();
    private final double[] values = new double[18];

    /** A piece of the face's boundary in (u, v). */
    private record Segment(Vec3 from, Vec3 to) {}

    /** The way across a rectangle through its centre: its length in space, and how far the normal turns on it. */
    private record Span(double length, double turn) {}

    private FaceSampler(CadFace face, SizeRule rule, ToDoubleFunction<double[]> bend, double largest, Workers workers) {
        this.face = face;
        this.rule = rule;
        this.bend = bend;
        this.largest = largest;
        this.workers = workers;
    }

    /** The sources of a face. Those that ask for {@code largest} or more would change nothing and are left out. */
    static List<Source> sample(
            CadModel model,
            CadFace face,
            SizeRule rule,
            ToDoubleFunction<double[]> bend,
            double largest,
            Workers workers) {
        FaceSampler sampler = new FaceSampler(face, rule, bend, largest, workers);
        List<Segment> boundary = boundary(model, face);
        UvBox box = face.uvBox();
        double[] us = Subdivision.of(box.uMin(), box.uMax(), face.surface().uBreaks(box.uMin(), box.uMax()), 4);
        double[] vs = Subdivision.of(box.vMin(), box.vMax(), face.surface().vBreaks(box.vMin(), box.vMax()), 4);
        for (int j = 1; j < vs.length; j++) {
            List<Segment> row = within(boundary, vs[j - 1], vs[j]);
            for (int i = 1; i < us.length; i++) {
                sampler.visit(new UvBox(us[i - 1], us[i], vs[j - 1], vs[j]), row, 0);
            }
        }
        return sampler.sources;
    }

    private void visit(UvBox box, List<Segment> row, int depth) {
        workers.checkCancelled();
        double u = (box.uMin() + box.uMax()) / 2;
        double v = (box.vMin() + box.vMax()) / 2;
        boolean inside = isInside(u, v, row);
        if (!inside && !touches(box, row)) {
            return;
        }
        face.surface().evaluate(u, v, 2, values);
        Vec3 centre = Vec3.at(values, 0);
        Vec3 normal = normal();
        double size = rule.sizeFor(bend.applyAsDouble(values));
        Span alongU = span(centre, normal, box.uMin(), v, box.uMax(), v);
        Span alongV = span(centre, normal, u, box.vMin(), u, box.vMax());
        boolean halveU = isCoarse(alongU, size);
        boolean halveV = isCoarse(alongV, size);
        if (depth == MAX_DEPTH || !(halveU || halveV)) {
            if (inside && size < largest) {
                sources.add(new Source(centre, Math.max(alongU.length, alongV.length) / 2, size));
            }
        } else if (halveU && !(halveV && alongV.length > alongU.length)) {
            visit(new UvBox(box.uMin(), u, box.vMin(), box.vMax()), row, depth + 1);
            visit(new UvBox(u, box.uMax(), box.vMin(), box.vMax()), row, depth + 1);
        } else {
            visit(new UvBox(box.uMin(), box.uMax(), box.vMin(), v), within(row, box.vMin(), v), depth + 1);
            visit(new UvBox(box.uMin(), box.uMax(), v, box.vMax()), within(row, v, box.vMax()), depth + 1);
        }
    }

    private boolean isCoarse(Span span, double size) {
        return (size < largest && span.length > SPACING * size)
                || (span.turn > SPACING * rule.turn() && span.length > rule.minSize());
    }

    private Span span(Vec3 centre, Vec3 normal, double u0, double v0, double u1, double v1) {
        face.surface().evaluate(u0, v0, 1, values);
        double length = centre.distance(Vec3.at(values, 0));
        double turn = normal.angle(normal());
        face.surface().evaluate(u1, v1, 1, values);
        return new Span(length + centre.distance(Vec3.at(values, 0)), turn + normal.angle(normal()));
    }

    private Vec3 normal() {
        return Vec3.at(values, 3).cross(Vec3.at(values, 6));
    }

    private static List<Segment> boundary(CadModel model, CadFace face) {
        List<Segment> segments = new ArrayList<>();
        for (List<EdgeUse> loop : face.loops()) {
            List<Vec3> points = new ArrayList<>();
            for (EdgeUse use : loop) {
                CadEdge edge = model.edges().get(use.edge());
                double[] ts =
                        Subdivision.of(edge.first(), edge.last(), use.uvCurve().breaks(edge.first(), edge.last()), 24);
                for (int i = 0; i < ts.length - 1; i++) {
                    points.add(use.uvCurve().point(ts[use.reversed() ? ts.length - 1 - i : i]));
                }
            }
            for (int i = 0; i < points.size(); i++) {
                segments.add(new Segment(points.get(i), points.get((i + 1) % points.size())));
            }
        }
        return segments;
    }

    private static List<Segment> within(List<Segment> segments, double vMin, double vMax) {
        List<Segment> kept = new ArrayList<>();
        for (Segment segment : segments) {
            if (Math.max(segment.from.y(), segment.to.y()) >= vMin
                    && Math.min(segment.from.y(), segment.to.y()) <= vMax) {
                kept.add(segment);
            }
        }
        return kept;
    }

    private static boolean touches(UvBox box, List<Segment> row) {
        for (Segment segment : row) {
            if (Math.max(segment.from.x(), segment.to.x()) >= box.uMin()
                    && Math.min(segment.from.x(), segment.to.x()) <= box.uMax()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInside(double u, double v, List<Segment> row) {
        boolean inside = false;
        for (Segment segment : row) {
            Vec3 a = segment.from;
            Vec3 b = segment.to;
            if ((a.y() > v) != (b.y() > v) && u < a.x() + (v - a.y()) / (b.y() - a.y()) * (b.x() - a.x())) {
                inside = !inside;
            }
        }
        return inside;
    }
}
