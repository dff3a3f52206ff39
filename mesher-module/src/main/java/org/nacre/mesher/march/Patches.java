package org.nacre.mesher.march;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Patch;

/**
 * The patches of a marched grid. A periodic side takes the name that it has in its pair.
 *
 * @param wall the surface that was marched
 * @param outer the last front
 * @param constrained the sides that are held in a plane
 * @param loose all other open sides
 * @param planesApart whether each plane gets a patch of its own, with a suffix from the second on
 */
public record Patches(Patch wall, Patch outer, Patch constrained, Patch loose, boolean planesApart) {
    /** The patches {@code wall}, {@code farfield}, {@code symmetry} and {@code sides}. */
    public static final Patches USUAL = new Patches(
            new Patch("wall", Patch.Kind.WALL),
            new Patch("farfield", Patch.Kind.OPEN),
            new Patch("symmetry", Patch.Kind.SYMMETRY),
            new Patch("sides", Patch.Kind.OPEN),
            true);

    /** The patch that an open edge sweeps out.  */
    Patch of(Seams.Edge edge, Plan plan) {
        Condition condition = Holds.conditionOf(edge, plan);
        if (condition instanceof Condition.Periodic side) {
            return new Patch(side.first() ? side.pair().first() : side.pair().second(), Patch.Kind.PERIODIC);
        }
        if (!(condition instanceof Condition.Constrained)) {
            return loose;
        }
        if (!planesApart) {
            return constrained;
        }
        int plane = IntStream.range(0, plan.planes().size())
                .filter(p -> Holds.liesIn(edge, plan.planes().get(p)))
                .findFirst()
                .orElse(-1);
        String suffix = plane < 0
                ? "_" + (edge.side().block() + 1) + "_" + edge.side().which()
                : plane == 0 ? "" : String.valueOf(plane + 1);
        return new Patch(constrained.name() + suffix, constrained.kind());
    }

    /** The regions of the volume that grows from a block. */
    List<Block.Region> regions(Net net, Plan plan, int b) {
        Block block = net.seams.blocks.get(b);
        int top = plan.steps().count();
        List<Block.Region> regions = new ArrayList<>();
        regions.add(new Block.Region(wall, 0, 0, 0, block.ni() - 1, block.nj() - 1, 0));
        regions.add(new Block.Region(outer, 0, 0, top, block.ni() - 1, block.nj() - 1, top));
        List<Seams.Edge> edges =
                net.seams.open.stream().filter(edge -> edge.side().block() == b).toList();
        for (int first = 0, last = 0; first < edges.size(); first = ++last) {
            Side side = edges.get(first).side();
            Patch patch = of(edges.get(first), plan);
            while (last + 1 < edges.size()
                    && edges.get(last + 1).side().equals(side)
                    && edges.get(last + 1).along() == edges.get(last).along() + 1
                    && of(edges.get(last + 1), plan).equals(patch)) {
                last++;
            }
            int low = side.point(block, edges.get(first).along(), 0);
            int high = side.point(block, edges.get(last).along() + 1, 0);
            int ni = block.ni();
            regions.add(new Block.Region(
                    patch,
                    net.flipped[b] ? ni - 1 - high % ni : low % ni,
                    low / ni,
                    0,
                    net.flipped[b] ? ni - 1 - low % ni : high % ni,
                    high / ni,
                    top));
        }
        return regions;
    }
}
