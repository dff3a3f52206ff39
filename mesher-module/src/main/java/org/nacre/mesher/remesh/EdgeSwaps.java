package org.nacre.mesher.remesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/** Swaps edges within a sheet, for better shapes and for more even valences. */
final class EdgeSwaps {
    /** A swap for valence may lower the worse triangle down to this quality, for smoothing to mend. */
    private static final double TOLERABLE = 0.5;

    /** Beside a triangle as poor as this, an edge may be swapped across any bend. */
    private static final double HOPELESS = 0.05;

    private final Skin skin;
    private final Triangulation mesh;
    private final Gauge gauge;

    EdgeSwaps(Skin skin, Gauge gauge) {
        this.skin = skin;
        this.gauge = gauge;
        mesh = skin.mesh;
    }

    void forShape() {
        for (int pass = 0; pass < 6 && !skin.toSwap.isEmpty(); pass++) {
            BitSet changed = (BitSet) skin.toSwap.clone();
            skin.toSwap.clear();
            for (int h = 0; h < mesh.limit(); h++) {
                if (skin.isActiveEdge(h) && changed.get(mesh.tail(h)) && changed.get(mesh.head(h))) {
                    improve(h);
                }
            }
        }
    }

    /** Swaps an edge if that betters the worse of its triangles. */
    void improve(int h) {
        if (skin.isGhost(h) || skin.chain(h) != Skin.NONE) {
            return;
        }
        double before = Math.min(gauge.quality(h), gauge.quality(mesh.twin(h)));
        if (before < 0.85) {
            swap(h, before + 1e-6, Gauge.LONG);
        }
    }

    /** Swaps where that brings the four vertices closer to having one triangle for each 60° round them. */
    void forValence() {
        double[] excess = new double[skin.count()];
        skin.active.stream().filter(v -> mesh.outgoing(v) != Skin.NONE).forEach(v -> excess[v] = excess(v));
        for (int h = 0; h < mesh.limit(); h++) {
            if (skin.isActiveEdge(h) && skin.chain(h) == Skin.NONE) {
                int a = mesh.tail(h);
                int b = mesh.head(h);
                int c = mesh.apex(h);
                int d = mesh.apex(mesh.twin(h));
                if (excess[a] + excess[b] - excess[c] - excess[d] > 2.25 && swap(h, TOLERABLE, 1.25 * Gauge.LONG)) {
                    excess[a]--;
                    excess[b]--;
                    excess[c]++;
                    excess[d]++;
                }
            }
        }
    }

    private double excess(int v) {
        double excess = 0;
        for (int h : skin.around(v)) {
            Vec3 a = gauge.squeezed(v, skin.point(mesh.head(h)).minus(skin.point(v)));
            Vec3 b = gauge.squeezed(v, skin.point(mesh.apex(h)).minus(skin.point(v)));
            excess += skin.isGhost(h) ? 0 : 1 - a.angle(b) * 3 / Math.PI;
        }
        return excess;
    }

    private boolean swap(int h, double needed, double longest) {
        int twin = mesh.twin(h);
        int a = mesh.tail(h);
        int b = mesh.head(h);
        int c = mesh.apex(h);
        int d = mesh.apex(twin);
        // The larger triangle decides, so that a needle on a tight bend gives way to its flat neighbour.
        Vec3 normal = skin.normal(h)
                .times(area(h))
                .plus(area(twin), skin.normal(twin))
                .unit();
        if (Math.min(gauge.quality(a, d, c, normal), gauge.quality(d, b, c, normal)) <= needed
                || gauge.length(c, d) > Math.max(longest, gauge.length(h))
                || Math.min(gauge.tilt(a, d, c, normal), gauge.tilt(d, b, c, normal))
                        < Math.min(Gauge.MOST_TILT, Math.min(gauge.tilt(h), gauge.tilt(twin)))
                || (skin.normal(h).dot(skin.normal(twin)) < Gauge.MOST_TILT
                        && Math.min(gauge.quality(h), gauge.quality(twin)) > HOPELESS)
                || c == d
                || Arrays.stream(skin.around(c)).anyMatch(out -> mesh.head(out) == d)) {
            return false;
        }
        mesh.swap(h);
        IntStream.of(a, b, c, d).forEach(skin::touch);
        skin.setFace(h, skin.face(h), normal);
        skin.setFace(twin, skin.face(twin), normal);
        return true;
    }

    private double area(int h) {
        Vec3 origin = skin.point(mesh.tail(h));
        return skin.point(mesh.head(h))
                .minus(origin)
                .cross(skin.point(mesh.apex(h)).minus(origin))
                .length();
    }
}
