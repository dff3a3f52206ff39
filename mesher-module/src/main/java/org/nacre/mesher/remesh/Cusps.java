package org.nacre.mesher.remesh;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;

/**
 * Cuts off the tip of a cusp, where two chains leave a corner together and only needles fit between them. They are
 * joined for as long as the gap is below the floor of the sizes, but not far, so a blunt edge that tapers keeps its
 * shape.
 *
 * <pre>
 *            __---a---            ,-a---
 *   corner <--____b___   ==>   --<__b___
 * </pre>
 */
final class Cusps {
    /** How far from its corner a cusp may be closed, in floors. */
    private static final double REACH = 25;

    /** The sine of the angle below which two chains make a cusp. */
    private static final double NARROW = 0.34;

    private final Skin skin;
    private final Triangulation mesh;
    private final Gauge gauge;

    Cusps(Skin skin, Gauge gauge) {
        this.skin = skin;
        this.gauge = gauge;
        mesh = skin.mesh;
    }

    void close() {
        for (int corner : skin.active.stream()
                .filter(v -> skin.node(v).chain == Reference.LOCKED)
                .toArray()) {
            for (int v = corner; v != Skin.NONE && mesh.outgoing(v) != Skin.NONE; ) {
                v = Arrays.stream(skin.around(v))
                        .map(h -> closeAt(h, corner))
                        .filter(next -> next != Skin.NONE)
                        .findFirst()
                        .orElse(Skin.NONE);
            }
        }
    }

    /** Removes the triangle of h if it is the tip of a cusp, and returns the new corner or NONE. */
    private int closeAt(int h, int corner) {
        if (!mesh.isAlive(h) || skin.isGhost(h) || skin.chain(h) < 0 || skin.chain(Triangulation.previous(h)) < 0) {
            return Skin.NONE;
        }
        int base = Triangulation.next(h);
        int end = mesh.tail(h);
        Vec3 tip = skin.point(end);
        Vec3 first = skin.point(mesh.head(h)).minus(tip);
        Vec3 second = skin.point(mesh.apex(h)).minus(tip);
        double floor = skin.reference.backing.floor(skin.face(h));
        double gap = first.cross(second).length() / Math.min(first.length(), second.length());
        if (skin.chain(base) != Skin.NONE
                || first.dot(second) < 0
                || first.unit().cross(second.unit()).length() > NARROW
                || gap > floor
                || tip.plus(first).distance(skin.point(corner)) > REACH * floor
                || skin.sharedNeighbours(base) != 2) {
            return Skin.NONE;
        }
        // The nearer of the two goes, so that the chain it is on is cut short least.
        int edge = first.length() < second.length() ? base : mesh.twin(base);
        int stays = mesh.head(edge);
        if (skin.node(mesh.tail(edge)).chain < 0 || !staysUpright(edge)) {
            return Skin.NONE;
        }
        skin.merge(edge);
        skin.node(stays).chain = Reference.LOCKED;
        int chain = skin.chain(Arrays.stream(skin.around(stays))
                .filter(out -> mesh.head(out) == end)
                .findFirst()
                .orElseThrow());
        if (end != corner) {
            skin.node(end).chain = Arrays.stream(skin.around(end))
                            .map(skin::chain)
                            .allMatch(other -> other == Skin.NONE || other == chain)
                    ? chain
                    : Reference.LOCKED;
        }
        return stays;
    }

    private boolean staysUpright(int edge) {
        int target = mesh.head(edge);
        return Arrays.stream(skin.around(mesh.tail(edge)))
                .filter(h -> !skin.isGhost(h) && mesh.head(h) != target && mesh.apex(h) != target)
                .allMatch(h -> gauge.tilt(target, mesh.head(h), mesh.apex(h), skin.normal(h)) > 0.5
                        && gauge.length(target, mesh.head(h)) < 1.5);
    }
}
