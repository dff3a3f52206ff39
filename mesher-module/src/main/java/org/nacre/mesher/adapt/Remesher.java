package org.nacre.mesher.adapt;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.metric.Measures;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.numerics.Workers;

/** The order of the operators: passes that reach the sizes, passes that polish, and passes that mend the worst cells. */
final class Remesher {
    private static final int MOST_SIZING = 40;
    private static final int POLISHING = (int) Knobs.get("polish", 4);
    private static final int REPAIRS = (int) Knobs.get("repairs", 3);

    /** Sizes are reached once a pass adds and removes less than this share of the vertices. */
    private static final double SETTLED = Knobs.get("settled", 0.03);

    /** The shape below which a cell is worth a repair. */
    private static final double TARGET = Knobs.get("target", 0.45);

    private final MetricField field;
    private final Shape shape;
    private final Workers workers;
    private final DoubleConsumer growth;
    private Complex mesh;
    private int passes;

    private interface Pass {
        /** Returns the number of vertices that it added or removed. */
        int run(Operators operators);
    }

    private record Operators(Complex mesh, Split split, Collapse collapse, Swap swap, Smooth smooth) {}

    /** {@code growth} hears the number of tetrahedra after each pass, and may throw if they become too many. */
    Remesher(Complex mesh, MetricField field, Shape shape, Workers workers, DoubleConsumer growth) {
        this.mesh = mesh;
        this.field = field;
        this.shape = shape;
        this.workers = workers;
        this.growth = growth;
    }

    Complex run(DoubleConsumer progress) {
        Guard loose = new Guard(Knobs.get("tol", 0.3), Knobs.get("good", 0.2), Knobs.get("shortest", 0.5), Knobs.get("longest", 1.6));
        for (int i = 0; i < MOST_SIZING; i++) {
            int changes = pass(operators -> resize(operators, loose));
            progress.accept(0.6 * (1 - Math.pow(0.8, i + 1)));
            if (changes <= SETTLED * mesh.vertices.count()) {
                break;
            }
        }
        for (int i = 1; i <= POLISHING; i++) {
            double share = (double) i / POLISHING;
            Guard tight = new Guard(loose.tolerance() + share * (1 - loose.tolerance()), loose.good() + share * (Knobs.get("good2", 0.4) - loose.good()), loose.shortest(), Knobs.get("longest2", 1.5));
            pass(operators -> resize(operators, tight));
            progress.accept(0.6 + 0.3 * share);
        }
        for (int i = 1; i <= REPAIRS; i++) {
            pass(Remesher::repair);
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
        return new Repair(operators.mesh, operators.split, operators.collapse, operators.swap, operators.smooth)
                .sweep(TARGET, 30 + operators.mesh.tets.count() / (int) Knobs.get("budget", 200));
    }

    private int pass(Pass pass) {
        Partition partition = new Partition(mesh, passes++);
        int[] changes = new int[partition.count()];
        mesh = partition.join(workers.map(partition.count(), i -> {
            Partition.Piece piece = partition.cut(i);
            Complex own = piece.mesh();
            Placer placer = new Placer(own, field, shape);
            changes[i] = pass.run(new Operators(own, new Split(own, placer), new Collapse(own, placer), new Swap(own, placer), new Smooth(own, placer)));
            return piece;
        }));
        growth.accept(mesh.tets.count());
        if (Knobs.get("v", 0) > 0) { double w = 1, m = 0; for (int t = 0; t < mesh.tets.limit(); t++) { w = Math.min(w, mesh.tets.shape(t)); m += Measures.quality(mesh.tets.shape(t)); } System.err.printf("pass %d tets %d changes %d worst %.3f mean %.3f%n", passes, mesh.tets.count(), Arrays.stream(changes).sum(), Measures.quality(w), m / mesh.tets.count()); } //DEBUG
        return Arrays.stream(changes).sum();
    }
}
