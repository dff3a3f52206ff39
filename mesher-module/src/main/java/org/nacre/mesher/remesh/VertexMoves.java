package org.nacre.mesher.remesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** Moves vertices over the shape, within their sheet or chain, to better their triangles. */
final class VertexMoves {
    /** A move under this share of an edge is not worth making. */
    private static final double NEGLIGIBLE = 0.02;

    private final Skin skin;
    private final Triangulation mesh;
    private final Gauge gauge;

    VertexMoves(Skin skin, Gauge gauge) {
        this.skin = skin;
        this.gauge = gauge;
        mesh = skin.mesh;
    }

    void run(int sweeps, Workers workers) {
        BitSet pending = skin.toMove;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int v = pending.nextSetBit(0); v >= 0; v = pending.nextSetBit(v + 1)) {
                workers.checkCancelled();
                pending.clear(v);
                if (skin.active.get(v) && mesh.outgoing(v) != Skin.NONE && skin.node(v).chain != Reference.LOCKED) {
                    move(v);
                }
            }
        }
    }

    private void move(int v) {
        int[] around = skin.around(v);
        boolean adrift = skin.adrift.get(v);
        int[] real = Arrays.stream(around).filter(h -> !skin.isGhost(h)).toArray();
        Skin.Node node = skin.node(v);
        Reference.Place start = node.place;
        ShapeStep newton = new ShapeStep();
        Vec3 normal = Vec3.ZERO;
        double[] tilts = new double[real.length];
        for (int i = 0; i < real.length; i++) {
            int h = real[i];
            newton.add(
                    gauge.squeezed(v, skin.point(mesh.head(h)).minus(start.point())),
                    gauge.squeezed(v, skin.point(mesh.apex(h)).minus(start.point())),
                    skin.normal(h));
            normal = normal.plus(skin.normal(h));
            tilts[i] = Math.min(adrift ? 0.5 : Gauge.MOST_TILT, gauge.tilt(h));
        }
        Vec3 step =
                gauge.isCreased(around) ? Vec3.ZERO : along(around, normal.unit(), gauge.stretched(v, newton.step()));
        if (!adrift && !(step.length() > NEGLIGIBLE * start.point().distance(skin.point(mesh.head(real[0]))))) {
            return;
        }
        double cost = cost(real) * (adrift ? 2 : 1);
        double longest = Math.max(Gauge.LONG, longest(real)) * (adrift ? 1.05 : 1);
        for (double share = 1; share > 0.2; share /= 2) {
            Vec3 target = start.point().plus(share, step);
            node.place = node.chain == Skin.NONE
                    ? skin.reference.onSheet(target, normal, start.face())
                    : skin.reference.onChain(target, node.chain);
            if (cost(real) < cost
                    && longest(real) <= longest
                    && IntStream.range(0, real.length).allMatch(i -> gauge.tilt(real[i]) >= tilts[i])) {
                skin.move(v, node.place);
                return;
            }
        }
        node.place = start;
    }

    /** The part of a step that lies in the sheet, or along the chain. */
    private Vec3 along(int[] around, Vec3 normal, Vec3 step) {
        int[] ridges =
                Arrays.stream(around).filter(h -> skin.chain(h) != Skin.NONE).toArray();
        if (ridges.length != 2) {
            return step.plus(-step.dot(normal), normal);
        }
        Vec3 tangent = skin.point(mesh.head(ridges[0]))
                .minus(skin.point(mesh.head(ridges[1])))
                .unit();
        return tangent.times(step.dot(tangent));
    }

    private double cost(int[] triangles) {
        double cost = 0;
        for (int h : triangles) {
            cost += ShapeStep.cost(gauge.quality(h));
        }
        return cost;
    }

    private double longest(int[] triangles) {
        double longest = 0;
        for (int h : triangles) {
            longest = Math.max(longest, Math.max(gauge.length(h), gauge.length(Triangulation.previous(h))));
        }
        return longest;
    }
}
