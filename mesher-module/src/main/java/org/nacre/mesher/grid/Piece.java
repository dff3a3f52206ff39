package org.nacre.mesher.grid;

import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Vec3;

/**
 * A stretch of an edge on a face's boundary, between two parameters in walking order.
 *
 * @param edge the index in the model's edges
 * @param isPoint whether it has no length in space
 */
public record Piece(int edge, Curve uvCurve, double from, double to, boolean isPoint) {
    /** The point in (u, v) at a share of the parameters. */
    Vec3 uv(double share) {
        return uvCurve.point(from + share * (to - from));
    }

    Vec3 point(Surface surface, double share) {
        Vec3 uv = uv(share);
        return surface.point(uv.x(), uv.y());
    }

    Piece part(double start, double end) {
        return new Piece(edge, uvCurve, from + start * (to - from), from + end * (to - from), isPoint || start == end);
    }

    Piece reversed() {
        return new Piece(edge, uvCurve, to, from, isPoint);
    }

    /** The angle by which the boundary turns from this piece to the next, positive to the left in (u, v). */
    double turnTo(Piece next, Surface surface) {
        double near = 1e-5;
        Vec3 in = point(surface, 1).minus(point(surface, 1 - near));
        Vec3 out = next.point(surface, near).minus(next.point(surface, 0));
        return Math.copySign(
                in.angle(out),
                uv(1).minus(uv(1 - near)).cross(next.uv(near).minus(next.uv(0))).z());
    }
}
