package org.nacre.mesher.march;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/** Decides on which side of each block the grid grows. */
final class Orientation {
    /** A surface encloses a body if its area, summed as a vector, is less than this share of its area. */
    private static final double CLOSED = 0.25;

    private Orientation() {}

    /** Whether each block's i × j points against the march. */
    static boolean[] flipped(Seams seams, Plan plan) {
        boolean[] flipped = seams.opposed.clone();
        double[] xyz = seams.positions(seams.blocks);
        double[] outer = plan.outer().isEmpty() ? xyz : seams.positions(plan.outer());
        int[] quads = Net.quads(seams, seams.opposed);
        int[] parts = new int[seams.nodeCount];
        for (int b = 0; b < flipped.length; b++) {
            for (int node : seams.nodes[b]) {
                parts[node] = seams.parts[b];
            }
        }
        for (int part : Arrays.stream(seams.parts).distinct().toArray()) {
            int[] own = IntStream.range(0, quads.length)
                    .filter(at -> parts[quads[at]] == part)
                    .map(at -> quads[at])
                    .toArray();
            boolean turn = plan.outer().isEmpty()
                    ? switch (plan.facing()) {
                        case NORMAL -> false;
                        case AGAINST -> true;
                        case OUT -> facesIn(own, xyz, mirrors(seams, plan, part));
                        case IN -> !facesIn(own, xyz, mirrors(seams, plan, part));
                    }
                    : facesAway(own, xyz, outer);
            for (int b = 0; b < flipped.length; b++) {
                flipped[b] ^= turn && seams.parts[b] == part;
            }
        }
        return flipped;
    }

    /** The normals of the planes that hold a part's open edges, and so close it. */
    private static List<Vec3> mirrors(Seams seams, Plan plan, int part) {
        return seams.open.stream()
                .filter(edge -> seams.parts[edge.side().block()] == part)
                .map(edge -> Holds.conditionOf(edge, plan))
                .filter(Condition.Constrained.class::isInstance)
                .map(condition -> ((Condition.Constrained) condition).normal().unit())
                .distinct()
                .toList();
    }

    private static boolean facesAway(int[] quads, double[] xyz, double[] outer) {
        double sum = 0;
        for (int at = 0; at < quads.length; at += 4) {
            sum += area(quads, at, xyz)
                    .dot(middle(quads, at, outer).minus(middle(quads, at, xyz)).unit());
        }
        return sum < 0;
    }

    private static boolean facesIn(int[] quads, double[] xyz, List<Vec3> mirrors) {
        Vec3 sum = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        double total = 0;
        for (int at = 0; at < quads.length; at += 4) {
            Vec3 area = area(quads, at, xyz);
            sum = sum.plus(area);
            moment = moment.plus(area.length(), middle(quads, at, xyz));
            total += area.length();
        }
        for (Vec3 mirror : mirrors) {
            sum = sum.plus(-sum.dot(mirror), mirror);
        }
        double volume = 0;
        for (int at = 0; at < quads.length; at += 4) {
            volume += area(quads, at, xyz).dot(middle(quads, at, xyz).plus(-1 / total, moment));
        }
        return sum.length() < CLOSED * total && volume < 0;
    }

    private static Vec3 area(int[] quads, int at, double[] xyz) {
        return Vec3.at(xyz, 3 * quads[at + 2])
                .minus(Vec3.at(xyz, 3 * quads[at]))
                .cross(Vec3.at(xyz, 3 * quads[at + 3]).minus(Vec3.at(xyz, 3 * quads[at + 1])));
    }

    private static Vec3 middle(int[] quads, int at, double[] xyz) {
        return Vec3.at(xyz, 3 * quads[at]).plus(Vec3.at(xyz, 3 * quads[at + 2])).times(0.5);
    }
}
