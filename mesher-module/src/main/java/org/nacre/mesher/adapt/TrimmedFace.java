package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Projection;
import org.nacre.cad.geometry.Uv;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Subdivision;

/** A CAD face that finds its point nearest to any other, within its loops. */
final class TrimmedFace {
    private static final int STEPS = 96;

    final CadFace face;
    private final CadModel model;

    /** The loops in (u, v), as the two ends of each of many short segments. */
    private final double[] outline;

    /** A point of the face, with its parameters and the surface's natural unit normal, which is zero at a pole. */
    record Site(Vec3 point, Uv uv, Vec3 normal) {}

    TrimmedFace(CadModel model, CadFace face) {
        this.model = model;
        this.face = face;
        DoubleArrayList ends = new DoubleArrayList();
        for (List<EdgeUse> loop : face.loops()) {
            List<Vec3> polygon = new ArrayList<>();
            for (EdgeUse use : loop) {
                CadEdge edge = model.edges().get(use.edge());
                double[] steps = Subdivision.of(
                        edge.first(), edge.last(), use.uvCurve().breaks(edge.first(), edge.last()), STEPS);
                IntStream.range(0, steps.length)
                        .forEach(i ->
                                polygon.add(use.uvCurve().point(steps[use.reversed() ? steps.length - 1 - i : i])));
            }
            for (int i = 0; i < polygon.size(); i++) {
                Vec3 next = polygon.get((i + 1) % polygon.size());
                ends.addAll(
                        DoubleArrayList.of(polygon.get(i).x(), polygon.get(i).y(), next.x(), next.y()));
            }
        }
        outline = ends.toDoubleArray();
    }

    /** The indices of the edges round the face that are more than a point. */
    IntStream edges() {
        return face.loops().stream()
                .flatMap(List::stream)
                .mapToInt(EdgeUse::edge)
                .filter(edge -> !model.edges().get(edge).degenerate());
    }

    /** The nearest point of the surface that is reached downhill from a start. It may lie outside the loops. */
    Site descend(Vec3 point, Uv start) {
        return site(Projection.onSurface(face.surface(), face.uvBox(), point, start));
    }

    /** Whether a site is inside the loops and right under a point. At a seam a descent may stop short of that. */
    boolean isFoot(Site site, Vec3 point) {
        Vec3 miss = point.minus(site.point);
        return miss.cross(site.normal).length()
                        <= 1e-4 * miss.length() + 1e-10 * face.box().diagonal()
                && holds(site.uv);
    }

    private boolean holds(Uv uv) {
        boolean inside = false;
        for (int i = 0; i < outline.length; i += 4) {
            if ((outline[i + 1] > uv.v()) != (outline[i + 3] > uv.v())) {
                inside ^= uv.u()
                        < outline[i]
                                + (uv.v() - outline[i + 1])
                                        / (outline[i + 3] - outline[i + 1])
                                        * (outline[i + 2] - outline[i]);
            }
        }
        return inside;
    }

    /** Searches the whole face. */
    Site nearest(Vec3 point) {
        Site inner = site(Projection.onSurface(face.surface(), face.uvBox(), point));
        if (holds(inner.uv)) {
            return inner;
        }
        Site best = inner;
        double least = Double.POSITIVE_INFINITY;
        for (EdgeUse use : face.loops().stream().flatMap(List::stream).toList()) {
            CadEdge edge = model.edges().get(use.edge());
            Vec3 uv = use.uvCurve().point(Projection.onCurve(edge.curve(), edge.first(), edge.last(), point));
            Site site = site(new Uv(uv.x(), uv.y()));
            best = site.point.distance(point) < least ? site : best;
            least = best.point.distance(point);
        }
        // The outline cuts corners, so a point just outside it may still be on the face.
        return best.point.distance(inner.point) < 2e-4 * face.box().diagonal() ? inner : best;
    }

    private Site site(Uv uv) {
        double[] out = new double[18];
        face.surface().evaluate(uv.u(), uv.v(), 1, out);
        Vec3 du = Vec3.at(out, 3).times(face.uvBox().uMax() - face.uvBox().uMin());
        Vec3 dv = Vec3.at(out, 6).times(face.uvBox().vMax() - face.uvBox().vMin());
        Vec3 normal = du.cross(dv);
        return new Site(
                Vec3.at(out, 0), uv, normal.length() > 1e-10 * (du.dot(du) + dv.dot(dv)) ? normal.unit() : Vec3.ZERO);
    }
}
