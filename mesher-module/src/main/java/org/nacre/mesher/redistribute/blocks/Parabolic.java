package org.nacre.mesher.redistribute.blocks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.march.Condition;
import org.nacre.mesher.march.Marcher;
import org.nacre.mesher.march.Plan;
import org.nacre.mesher.march.Side;
import org.nacre.mesher.march.Steps;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.numerics.Workers;

/**
 * The parabolic way (section 4.3) for one block. It marches from a wall to the opposite face, in the steps that
 * equidistribution gave each line (Eq. 26). A side slides along a boundary, and else keeps its equidistributed points.
 *
 * <p>Each layer is the first of a reference grid of two (Eq. 23), which blends into the equidistributed points (Eq.
 * 24). That takes the place of φ in Eq. 27, and brings in the weights along the layer. It marches in the block's
 * indices, where equal weights give the given grid back; marching in space would make a new one. Moves go in and come
 * out as changes of index, three for each point.
 */
final class Parabolic {
    /** The layers of a reference grid. */
    private static final int AHEAD = 2;

    /** No step is shorter than this, in cells of the given grid. */
    private static final double SHORTEST = 1e-2;

    private final IndexBox block;
    private final double[] moves;

    /** The two axes of the front, of which the second is idle on a surface, and the one to march along. */
    private final int[] axes;

    private final int sense;
    private final int ni;
    private final int nj;
    private final int layers;

    /** The sides that equidistribution left in their planes. */
    private final Map<Side, Condition> sliding = new HashMap<>();

    /** Takes the face to start from. */
    Parabolic(IndexBox block, int wall, double[] moves) {
        this.block = block;
        this.moves = moves;
        int first = (wall / 2 + (block.size((wall / 2 + 1) % 3) > 1 ? 1 : 2)) % 3;
        axes = new int[] {first, 3 - first - wall / 2, wall / 2};
        sense = wall % 2 == 0 ? 1 : -1;
        ni = block.size(axes[0]);
        nj = Math.max(2, block.size(axes[1]));
        layers = block.size(axes[2]) - 1;
        List<Side> sides = Side.all(1);
        for (int side = 0; side < sides.size(); side++) {
            int axis = axes[side / 2];
            int index = side % 2 * (block.size(axis) - 1);
            if (IntStream.range(0, block.count())
                    .allMatch(point -> block.index(point, axis) != index || moves[3 * point + axis] == 0)) {
                sliding.put(
                        sides.get(side), new Condition.Constrained(side < 2 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)));
            }
        }
    }

    /** The moves after marching. Where a front would fold, the equidistributed layer stays. */
    double[] march(Workers workers) {
        double[] result = moves.clone();
        Block front = level(node -> position(node, 0));
        for (int level = 1; level < layers; level++) {
            front = advance(front, level, workers);
            for (int node = 0; node < ni * block.size(axes[1]); node++) {
                int point = point(node, level);
                Vec3 change = front.point(node).minus(position(node, level));
                result[3 * point + axes[0]] += change.x();
                result[3 * point + axes[1]] += change.y();
                result[3 * point + axes[2]] += sense * change.z();
            }
        }
        return result;
    }

    private Block advance(Block front, int level, Workers workers) {
        int count = Math.min(AHEAD, layers + 1 - level);
        Steps steps = new Steps() {
            @Override
            public int count() {
                return count;
            }

            @Override
            public double length(int unused, int node, int layer) {
                Vec3 step = position(node, level + layer).minus(position(node, level + layer - 1));
                return Math.max(SHORTEST, step.dot(normal(node, level + layer)));
            }
        };
        Condition.Given given = (node, layer) -> position(node, level - 1 + layer);
        Map<Side, Condition> sides = new HashMap<>(sliding);
        Side.all(1).forEach(side -> sides.putIfAbsent(side, given));
        Plan plan = Plan.of(steps).withConditions(sides).withOuter(List.of(level(node -> given.at(node, count))));
        try {
            Block reference = Marcher.march(List.of(front), plan, workers, share -> {})
                    .blocks()
                    .get(0);
            return level(node -> reference.point(node + ni * nj));
        } catch (MeshingException folded) {

            return level(node -> position(node, level));
        }
    }

    /** The unit normal of an equidistributed layer. */
    private Vec3 normal(int node, int level) {
        Vec3 alongI = position(node % ni < ni - 1 ? node + 1 : node, level)
                .minus(position(node % ni > 0 ? node - 1 : node, level));
        Vec3 alongJ = position(node / ni < nj - 1 ? node + ni : node, level)
                .minus(position(node >= ni ? node - ni : node, level));
        return alongI.cross(alongJ).unit();
    }

    private Block level(IntFunction<Vec3> points) {
        double[] xyz = new double[3 * ni * nj];
        for (int node = 0; node < ni * nj; node++) {
            points.apply(node).store(xyz, 3 * node);
        }
        return new Block("front", ni, nj, 1, xyz);
    }

    private int point(int node, int level) {
        return node % ni * block.stride(axes[0])
                + node / ni % block.size(axes[1]) * block.stride(axes[1])
                + (sense > 0 ? level : layers - level) * block.stride(axes[2]);
    }

    /** Where equidistribution puts a node, with z along the march. A surface becomes a strip of one cell. */
    private Vec3 position(int node, int level) {
        int at = 3 * point(node, level);
        int row = node / ni;
        return new Vec3(
                node % ni + moves[at + axes[0]], row + moves[at + axes[1]], level + sense * moves[at + axes[2]]);
    }
}
