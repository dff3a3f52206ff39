package org.nacre.mesher.adapt;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.numerics.Workers;

/**
 * The order of the operators: passes that reach the sizes, passes that polish, and passes that mend the worst cells.
 */
final class Remesher {
    private static final int MOST_SIZING = 40;
    private static final int POLISHING = 4;
    private static final int REPAIRS = 4;

    /** Sizes are reached once a pass adds and removes less than this share of the vertices. */
    private static final double SETTLED = 0.05;

    /** And polishing ends early below this share. */
    private static final double POLISHED = 0.004;

    /** The shape below which a cell is worth a repair. */
    private static final double TARGET = 0.45;

    /** While sizes are reached quality may fall, so that the mesh can leave a local optimum. In the end it may not. */
    private static final Guard LOOSE = new Guard(0.3, 0.2, 0.5, 1.6);

    private static final Guard TIGHT = new Guard(1, 0.4, 0.5, 1.5);

    /** A pass tries to repair one tetrahedron in this many, and some more. */
    private static final int SPARING = 200;

    private final MetricField field;
    private final Shape shape;
    private final Workers workers;
    private final DoubleConsumer cellCount;
    private Complex mesh;
    private int passes;

    private interface Pass {
        /** Returns the number of vertices that it added or removed. */
        int run(Operators operators);
    }

    private record Operators(Complex mesh, Split split, Collapse collapse, Swap swap, Smooth smooth) {}

    /** {@code cellCount} hears the number of tetrahedra after each pass, and may throw if they become too many. */
    Remesher(Complex mesh, MetricField field, Shape shape, Workers workers, DoubleConsumer cellCount) {
        this.mesh = mesh;
        this.field = field;
        this.shape = shape;
        this.workers = workers;
        this.cellCount = cellCount;
    }

    Complex run(DoubleConsumer progress) {

        int changes = Integer.MAX_VALUE;
        for (int i = 0; i < MOST_SIZING; i++) {
            int before = changes;
            int count = mesh.vertices.count();
            changes = pass(operators -> resize(operators, LOOSE));
            progress.accept(0.6 * (1 - Math.pow(0.8, i + 1)));
            // Where a metric is too rough to be met, splits and collapses undo each other without end.
            boolean stalled = changes > 0.85 * before
                    && 4 * Math.abs(mesh.vertices.count() - count) < changes
                    && 4 * changes < count;
            if (stalled || changes <= SETTLED * count) {
                break;
            }
        }
        for (int i = 1; i <= POLISHING && (i == 1 || changes > POLISHED * mesh.vertices.count()); i++) {
            double share = (double) i / POLISHING;
            Guard tight = LOOSE.towards(TIGHT, share);
            changes = pass(operators -> resize(operators, tight));
            progress.accept(0.6 + 0.3 * share);
        }
        // The second pass reaches the cells that were between pieces in the first.
        for (int i = 1; i <= REPAIRS && (i <= 2 || changes > 0); i++) {
            changes = pass(Remesher::repair);
            progress.accept(0.9 + 0.1 * i / REPAIRS);
        }
        return mesh;
    }

    private int resize(Operators operators, Guard guard) {
        int changes = operators.collapse.sweep(guard);
        workers.checkCancelled();
        changes += operators.split.sweep(guard);
        workers.checkCancelled();
        operators.swap.sweep();
        workers.checkCancelled();
        operators.smooth.sweep();
        return changes;
    }

    private static int repair(Operators operators) {

        Repair repair =
                new Repair(operators.mesh, operators.split, operators.collapse, operators.swap, operators.smooth);
        int budget = 30 + operators.mesh.tets.count() / SPARING;
        return repair.shorten(budget) + repair.sweep(TARGET, budget);
    }

    private int pass(Pass pass) {
        Partition partition = new Partition(mesh, passes++);
        int[] changes = new int[partition.count()];
        mesh = partition.join(workers.map(partition.count(), i -> {
            Partition.Piece piece = partition.cut(i);
            Complex own = piece.mesh();
            Placer placer = new Placer(own, field, shape);
            changes[i] = pass.run(new Operators(
                    own,
                    new Split(own, placer),
                    new Collapse(own, placer),
                    new Swap(own, placer),
                    new Smooth(own, placer)));
            return piece;
        }));
        cellCount.accept(mesh.tets.count());

        return Arrays.stream(changes).sum();
    }
}
