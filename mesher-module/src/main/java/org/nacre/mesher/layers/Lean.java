package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.BitSet;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * Leans the columns away from concave places from the first layer on, so that the squeeze is shared among many faces.
 *
 * <p>This is not in the paper, whose smoothing reaches about one layer's height along the wall, and so feels a corner
 * too late when the stack is thicker than the faces are wide. Take each column as straight, with a step of w for each
 * unit of height. No face may then be squeezed by more than half over the whole stack, and no step may lose height.
 * These conditions are convex in w, so projecting onto them in turn converges. On flat, convex and gently concave walls
 * they hold from the start, and nothing leans. Where they cannot be met, the stack is thinned.
 *
 * <pre>
 *   | | | |                |  /  /  /
 *   |-+-+-+ | |     ==>    |-/  /  /  |
 *   |/|_|_|_|_|            |/__/__|___|
 * </pre>
 */
final class Lean {
    private static final double SQUEEZE = 0.5;
    private static final double NEAR_ENOUGH = 0.53;
    private static final double TOO_MUCH = 0.7;

    /** The tangent of the greatest lean, 60°. */
    private static final double MOST_LEAN = Math.sqrt(3);

    private static final double OVER_RELAXATION = 1.5;
    private static final int MOST_SWEEPS = 300;
    private static final int MOST_THINNINGS = 8;

    private final Wall wall;
    private final Rim rim;
    private final Thickness thickness;
    private final Workers workers;
    private final double[] foot;
    private final double[] upright;
    private final double[] offsets;
    private final Bearings bearings;
    private final Fan fan;

    /** For the sharp vertices that have leant so far, the unit normals of their faces. */
    private final double[][] normals;

    /** The strongest squeeze of a triangle over the stack, and the gradient of it by each corner's step. */
    private record Squeeze(double amount, Vec3 direction, Vec3 weights) {}

    /** Takes the bearings of the wall itself. */
    Lean(Wall wall, Rim rim, Bearings bearings, Thickness thickness, Workers workers) {
        this.wall = wall;
        this.rim = rim;
        this.thickness = thickness;
        this.workers = workers;
        foot = wall.points();
        upright = new double[foot.length];
        offsets = new double[foot.length];
        this.bearings = bearings;
        fan = new Fan(wall, rim);
        normals = new double[wall.vertexCount()][];
        for (int v = 0; v < wall.vertexCount(); v++) {
            bearings.direction(v)
                    .times(bearings.visibility(v) > 0 ? bearings.stretch(v) : 0)
                    .store(upright, 3 * v);
        }
    }

    /** What to add to a column's step, for each unit of height. */
    Vec3 at(int v) {
        return Vec3.at(offsets, 3 * v);
    }

    /** Finds the lean for the present thickness and, if it may thin, lowers that where leaning is not enough. */
    void update(boolean mayThin) {
        for (int round = 0; ; round++) {
            thickness.grade();
            Arrays.fill(offsets, 0);
            int[] squeezed = squeezedBeyond(NEAR_ENOUGH);

            relax(squeezed);
            int[] left = squeezed.length == 0 ? squeezed : squeezedBeyond(TOO_MUCH);
            if (left.length == 0 || round == MOST_THINNINGS || !mayThin) {
                return;
            }
            double[] limits = Arrays.stream(left)
                    .mapToDouble(f -> thickest(f) * Math.max(0.6, SQUEEZE / squeeze(f)))
                    .toArray();
            for (int i = 0; i < left.length; i++) {
                for (int corner = 0; corner < wall.size(left[i]); corner++) {
                    thickness.limit(wall.corner(left[i], corner), limits[i], Thickness.Reason.CONCAVITY);
                }
            }
        }
    }

    private int[] squeezedBeyond(double amount) {
        return workers.filter(wall.givenCount(), () -> f -> squeeze(f) > amount);
    }

    private void relax(int[] squeezed) {
        BitSet active = new BitSet();
        Arrays.stream(squeezed).forEach(active::set);
        for (int sweep = 0; sweep < MOST_SWEEPS && !active.isEmpty(); sweep++) {
            workers.checkCancelled();
            BitSet next = new BitSet();
            active.stream().forEach(f -> {
                for (int first = 0; first < triangleCount(f); first++) {
                    relax(f, first, next);
                }
            });
            active = next;
        }
    }

    private void relax(int f, int first, BitSet disturbed) {
        Squeeze squeeze = squeeze(f, first);
        if (squeeze.amount() <= NEAR_ENOUGH) {
            return;
        }
        Vec3 weights = squeeze.weights();
        double push = OVER_RELAXATION * (squeeze.amount() - SQUEEZE) / weights.dot(weights);
        for (int i = 0; i < 3; i++) {
            int v = wall.corner(f, first + i);
            Vec3 offset = allowed(v, at(v).plus(push * weights.get(i), squeeze.direction()));
            if (offset.distance(at(v)) > 1e-3) {
                for (int slot = 0; slot < wall.fanSize(v); slot++) {
                    disturbed.set(wall.face(v, slot), wall.face(v, slot) < wall.givenCount());
                }
            }
            offset.store(offsets, 3 * v);
        }
    }

    private Vec3 allowed(int v, Vec3 wanted) {
        Guide guide = rim.guide(v);
        if (guide instanceof Guide.Path) {
            return Vec3.ZERO;
        }
        Vec3 offset = withoutDescent(v, wanted);
        if (guide instanceof Guide.Sheet sheet) {
            Vec3 normal = sheet.normal(Vec3.at(foot, 3 * v));
            offset = offset.plus(-offset.dot(normal), normal);
        }
        return offset.times(Math.min(1, MOST_LEAN / offset.length()));
    }

    /** A change to a step, less the part that would lower it: over the surface or, at an edge, over any face. */
    private Vec3 withoutDescent(int v, Vec3 change) {
        if (bearings.sharpness(v) < 1) {
            return change.plus(Math.max(0, -change.dot(bearings.direction(v))), bearings.direction(v));
        }
        if (normals[v] == null) {
            normals[v] = fan.at(foot, v).normals();
        }
        Vec3 kept = change;
        for (int at = 0; at < 2 * normals[v].length; at += 3) {
            Vec3 normal = Vec3.at(normals[v], at % normals[v].length);
            kept = kept.plus(Math.max(0, -kept.dot(normal)), normal);
        }
        return kept;
    }

    /** A quadrilateral counts as the triangles at its four corners. */
    private int triangleCount(int f) {
        return wall.size(f) == 3 ? 1 : 4;
    }

    private double squeeze(int f) {
        double most = 0;
        for (int first = 0; first < triangleCount(f); first++) {
            most = Math.max(most, squeeze(f, first).amount());
        }
        return most;
    }

    /** The least eigenvalue of the strain in the triangle's plane, with a along x. */
    private Squeeze squeeze(int f, int first) {
        int origin = wall.corner(f, first);
        Vec3 a = Vec3.at(foot, 3 * wall.corner(f, first + 1)).minus(Vec3.at(foot, 3 * origin));
        Vec3 b = Vec3.at(foot, 3 * wall.corner(f, first + 2)).minus(Vec3.at(foot, 3 * origin));
        Vec3 x = a.unit();
        Vec3 y = b.plus(-b.dot(x), x).unit();
        double shear = b.dot(x) / a.length();
        Vec3 alongA = step(wall.corner(f, first + 1)).minus(step(origin));
        Vec3 byX = alongA.times(1 / a.length());
        Vec3 byY = step(wall.corner(f, first + 2))
                .minus(step(origin))
                .plus(-shear, alongA)
                .times(1 / b.dot(y));
        double xx = byX.dot(x);
        double yy = byY.dot(y);
        double xy = (byX.dot(y) + byY.dot(x)) / 2;
        double least = (xx + yy) / 2 - Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
        Vec3 direction =
                (xx < yy ? x.times(least - yy).plus(xy, y) : x.times(xy).plus(least - xx, y)).unit();
        double height = thickest(f);
        double forB = height * direction.dot(y) / b.dot(y);
        double forA = height * direction.dot(x) / a.length() - shear * forB;
        return new Squeeze(direction.length() > 0 ? -least * height : 0, direction, new Vec3(-forA - forB, forA, forB));
    }

    private Vec3 step(int v) {
        return Vec3.at(upright, 3 * v).plus(at(v));
    }

    private double thickest(int f) {
        double most = 0;
        for (int i = 0; i < wall.size(f); i++) {
            most = Math.max(most, thickness.at(wall.corner(f, i)));
        }
        return most;
    }
}
