package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Projection;
import org.nacre.cad.geometry.Uv;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Subdivision;

/** A CAD face that finds its point nearest to any other, within its loops. */
final class TrimmedFace {
    private static final int STEPS = 24;

    /** A search of the whole face descends from this many samples, since the nearest may be across a seam or a fold. */
    private static final int STARTS = 4;

    final CadFace face;
    private final CadModel model;
    private final List<SampledEdge> edges;

    /** Points all over the surface, each as x, y, z, u and v; empty until they are needed. */
    private double[] samples = {};

    /** The loops in (u, v), as the two ends of each of many short segments. */
    private final double[] outline;

    /** A point of the face, with its parameters and the surface's natural unit normal, which is zero at a pole. */
    record Site(Vec3 point, Uv uv, Vec3 normal) {}

    TrimmedFace(CadModel model, CadFace face, List<SampledEdge> edges) {
        this.edges = edges;
        this.model = model;
        this.face = face;
        DoubleArrayList ends = new DoubleArrayList();
        for (List<EdgeUse> loop : face.loops()) {
            List<Vec3> polygon = new ArrayList<>();
            for (EdgeUse use : loop) {
                double[] steps = edges.get(use.edge()).parameters;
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
        Site inner = onSurface(point);
        if (holds(inner.uv)) {
            return inner;
        }
        Site best = inner;
        double least = Double.POSITIVE_INFINITY;
        for (EdgeUse use : face.loops().stream().flatMap(List::stream).toList()) {
            Vec3 uv = use.uvCurve().point(edges.get(use.edge()).parameter(point));
            Site site = site(new Uv(uv.x(), uv.y()));
            best = site.point.distance(point) < least ? site : best;
            least = best.point.distance(point);
        }
        // The outline cuts corners, so a point just outside it may still be on the face.
        return best.point.distance(inner.point) < 2e-4 * face.box().diagonal() ? inner : best;
    }

    private Site onSurface(Vec3 point) {
        double[] all = samples();
        double[] distances = new double[all.length / 5];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Vec3.at(all, 5 * i).distance(point);
        }
        List<Site> found = new ArrayList<>();
        for (int start = 0; start < STARTS; start++) {
            int best = 0;
            for (int i = 0; i < distances.length; i++) {
                best = distances[i] < distances[best] ? i : best;
            }
            distances[best] = Double.POSITIVE_INFINITY;
            found.add(descend(point, new Uv(all[5 * best + 3], all[5 * best + 4])));
        }
        return Collections.min(found, Comparator.comparingDouble(site -> site.point.distance(point)));
    }

    private synchronized double[] samples() {
        if (samples.length == 0) {
            UvBox box = face.uvBox();
            double[] vs = Subdivision.of(box.vMin(), box.vMax(), face.surface().vBreaks(box.vMin(), box.vMax()), STEPS);
            DoubleArrayList all = new DoubleArrayList();
            for (double u :
                    Subdivision.of(box.uMin(), box.uMax(), face.surface().uBreaks(box.uMin(), box.uMax()), STEPS)) {
                for (double v : vs) {
                    Vec3 point = face.surface().point(u, v);
                    all.addAll(DoubleArrayList.of(point.x(), point.y(), point.z(), u, v));
                }
            }
            samples = all.toDoubleArray();
        }
        return samples;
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
