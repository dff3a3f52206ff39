package org.nacre.mesher.redistribute.blocks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.redistribute.Outcome;
import org.nacre.mesher.redistribute.Settings;
import org.nacre.mesher.redistribute.exchange.Exchange;

/**
 * Redistributes a structured grid. Every rank makes one, reads the {@link #boxes} that it is given, and runs it.
 */
public final class BlockRedistributor {
    private final Partition partition;
    private final Exchange exchange;
    private final Workers workers;
    private final int[] own;

    /** The ways to move points. */
    public enum Way {
        /** Section 4.1. */
        ALGEBRAIC,
        /** Section 4.2. */
        ELLIPTIC,
        /** Section 4.3. It needs a single rank. */
        PARABOLIC
    }

    /** Gives this rank's {@link #boxes}. */
    public interface Input {
        /** The points. Its solution is not looked at. */
        Portion grid() throws IOException;

        /** The solution. It is asked for twice, so that it need take no room while the points move. */
        List<double[]> solution() throws IOException;

        /** Hears that a step has ended, and has dropped its large arrays. */
        default void reclaim() {}
    }

    /** This rank's part of the new grid. */
    public record Result(Portion part, Outcome outcome) {}

    /**
     * Cuts the grid, and shares it out.
     *
     * @param blocks all points of each block
     */
    public BlockRedistributor(List<IndexBox> blocks, Exchange exchange, Workers workers) {
        long dimension = Partition.dimension(blocks.get(0));
        for (IndexBox block : blocks) {
            if (dimension < 2 || Partition.dimension(block) != dimension) {
                throw new IllegalArgumentException("the blocks must be all volumes or all surfaces, and block "
                        + (block.block() + 1) + " has " + block.ni() + "x" + block.nj() + "x" + block.nk() + " points");
            }
        }
        this.exchange = exchange;
        this.workers = workers;
        partition = new Partition(blocks, exchange.size());
        own = IntStream.range(0, partition.boxes.size())
                .filter(id -> partition.rank(id) == exchange.rank())
                .toArray();
    }

    /** The points that this rank holds. */
    public List<IndexBox> boxes() {
        return Arrays.stream(own).mapToObj(partition.boxes::get).toList();
    }

    /** Moves the points, and interpolates the solution. */
    public Result run(Input input, Way way, Settings settings, List<Hold> holds, DoubleConsumer progress)
            throws IOException {
        Portion grid = input.grid();
        List<Piece> pieces = workers.map(
                own.length,
                local -> new Piece(
                        own[local],
                        local,
                        partition.boxes.get(own[local]),
                        grid.xyz().get(local)));
        Domain domain = new Domain(partition, pieces, exchange, workers);
        Corners corners = new Corners(domain);
        Seams.join(domain);
        Copies copies = new Copies(domain);
        Ghosts ghosts = new Ghosts(domain);
        Ghosts.Layer xyz = ghosts.roundPoints();
        Freedom freedom = new Freedom(domain, copies, ghosts, xyz, settings);
        freedom.hold(holds, grid.blanking(), ghosts);
        progress.accept(0.15);
        List<double[]> weights =
                new ArrayList<>(new Weights(domain, ghosts, copies).of(grid.with(input.solution()), xyz, settings));
        input.reclaim();
        Equation.Terms terms = new Equation.Terms(settings.strength(), way != Way.ELLIPTIC);
        Shifts shifts = Shifts.solve(
                domain,
                copies,
                freedom,
                (piece, right) -> new Equation(piece, weights.get(piece.local), xyz, freedom, terms, right),
                () -> {
                    weights.clear();
                    input.reclaim();
                },
                share -> progress.accept(0.25 + 0.55 * share));
        input.reclaim();
        boolean marches = way == Way.PARABOLIC;
        List<double[]> moves =
                marches ? new MarchedMoves(domain, copies, freedom, xyz).of(shifts.values()) : shifts.values();
        Placement placement =
                new Placement(domain, copies, new Spline(xyz, freedom), grid.with(input.solution()), moves, marches);
        double restrained = Restraint.place(domain, copies, corners, placement);
        progress.accept(1);
        return new Result(
                new Portion(placement.xyz, placement.solution, grid.width(), grid.blanking()),
                new Outcome(
                        shifts.iterations(),
                        shifts.converged(),
                        placement.farthest,
                        restrained,
                        corners.given,
                        corners.least(placement.xyz)));
    }

    /** Lets the first rank ask for any values of the grid, while the others answer. All ranks call it. */
    public Gatherer gatherer(Portion part) {
        return new Gatherer(boxes(), partition, part, exchange);
    }
}
