package org.nacre.mesher.march;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** The surface that a layer starts from, with what it needs to take its step. Immutable. */
final class Front {
    /** The direction is smoothed over this share of the distance from the wall, or over one step if that is more. */
    private static final double REACH = 0.3;

    /** How fast the control functions fade at the usual spreading. */
    private static final double FADING = 0.5;

    final Net net;
    final double[] xyz;

    private final Plan plan;
    private final Holds holds;
    private final Lines lines;

    /** The last step of each node; empty before the first. */
    private final double[] lastSteps;
    /** The sum of the heights of the layers below each node. */
    private final double[] gone;

    /** A front that is a distance from the wall. */
    Front(Net net, Plan plan, double distance) {
        this.net = net;
        this.plan = plan;
        xyz = net.seams.positions(net.seams.blocks);
        holds = new Holds(net, plan, xyz);
        lines = new Lines(net);

        lastSteps = new double[0];
        gone = new double[net.count];
        Arrays.fill(gone, distance);
    }

    private Front(Front before, double[] steps, double[] lengths) {
        net = before.net;
        plan = before.plan;
        holds = before.holds;
        lines = before.lines;

        lastSteps = steps;
        xyz = new double[steps.length];
        gone = new double[net.count];
        Arrays.setAll(xyz, at -> before.xyz[at] + steps[at]);
        Arrays.setAll(gone, node -> before.gone[node] + lengths[node]);
    }

    /** How far the first node is from the wall. */
    double distance() {
        return gone[0];
    }

    /** The lesser of a node and its periodic image. */
    int representative(int node) {
        Holds.Twin twin = holds.twin(node);
        return twin == null ? node : Math.min(node, twin.node());
    }

    /** The front after a layer, which is made in some parts and with a factor on the smoothing. */
    Front advance(int layer, int parts, double smoothing, Workers workers) {
        double[] lengths = new double[net.count];
        double[] reaches = new double[net.count];
        for (int node = 0; node < net.count; node++) {
            double height = height(node, layer);
            if (!(height > 0) || Double.isInfinite(height)) {
                throw new IllegalArgumentException(
                        "layer " + (layer + 1) + " has the height " + height + " at " + Vec3.at(xyz, 3 * node));
            }
            lengths[node] = height / parts;
            reaches[node] = plan.smoothing() * smoothing * Math.max(height, REACH * gone[node]);
        }
        Front front = this;
        for (int left = parts; left > 0; left--) {
            front = front.step(layer, left, lengths, reaches, workers);
        }
        return front;
    }

    private double height(int node, int layer) {
        return plan.adaptsLines()
                ? plan.steps().length(0, 0, layer)
                : plan.steps().length(net.homeBlock[node], net.homePoint[node], layer);
    }

    private Front step(int layer, int partsLeft, double[] lengths, double[] reaches, Workers workers) {
        Equation equation = new Equation(net, holds, xyz, lengths, reaches, FADING * plan.spreading(), workers);
        double[] steps = new double[xyz.length];
        for (int node = 0; node < net.count; node++) {
            Vec3 step = holds.isPinned(node)
                    ? holds.pinnedStep(node, Vec3.at(xyz, 3 * node), lengths[node], layer + 1, 1.0 / partsLeft)
                    : holds.allowed(node, Vec3.at(lastSteps.length > 0 ? lastSteps : equation.normals, 3 * node))
                            .unit()
                            .times(lengths[node]);
            step.store(steps, 3 * node);
        }
        new Relaxation(net, holds, equation, steps).run(lines, workers);
        if (plan.outer().isEmpty()) {
            return new Front(this, steps, lengths);
        }
        for (int node = 0; node < net.count; node++) {
            blend(node, layer, partsLeft, lengths[node], steps);
        }
        Front next = new Front(this, steps, lengths);
        if (layer == plan.steps().count() - 1 && partsLeft == 1) {
            System.arraycopy(net.seams.positions(plan.outer()), 0, next.xyz, 0, xyz.length);
        }
        return next;
    }

    /**
     * Turns a step towards the straight way to its outer point, not at all at the wall and wholly at the end. The paper
     * only mentions this, and leaves the law open.
     */
    private void blend(int node, int layer, int partsLeft, double length, double[] steps) {
        if (!holds.isPinned(node)) {
            double left = partsLeft * length;
            for (int later = layer + 1; later < plan.steps().count(); later++) {
                left += height(node, later);
            }
            double ahead = (left - length) / (gone[node] + left);
            Vec3 way = plan.outer()
                    .get(net.homeBlock[node])
                    .point(net.homePoint[node])
                    .minus(Vec3.at(xyz, 3 * node));
            double free = ahead * ahead;
            Vec3.at(steps, 3 * node)
                    .times(free)
                    .plus((1 - free) * length / left, holds.allowed(node, way))
                    .store(steps, 3 * node);
        }
    }
}
