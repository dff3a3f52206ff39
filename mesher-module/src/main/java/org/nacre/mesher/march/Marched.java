package org.nacre.mesher.march;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;

/** A grid that has been marched. */
public final class Marched {
    private final List<Layer> layers;
    private final Plan plan;
    private final int retried;

    Marched(List<Layer> layers, Plan plan, int retried) {
        this.layers = List.copyOf(layers);
        this.plan = plan;
        this.retried = retried;
    }

    /** The number of layers that were made again, with smaller steps and more smoothing. */
    public int retriedLayers() {
        return retried;
    }

    /** The last front, with i and j as on the surface. */
    public List<Block> front() {
        Front last = layers.get(layers.size() - 1).above();
        return last.net.seams.blocksAt(last.xyz);
    }

    /**
     * A right-handed volume for each block of the surface, with k marching. Where i × j pointed against the march, i
     * runs backwards.
     *
     * @throws IllegalStateException if lines were adapted
     */
    public List<Block> blocks() {
        if (plan.adaptsLines()) {
            throw new IllegalStateException("a grid with adapted lines has no blocks");
        }
        Net net = layers.get(0).below().net;
        return IntStream.range(0, net.flipped.length)
                .mapToObj(b -> volume(net, b))
                .toList();
    }

    /** The cells, with their boundary in patches. Unless lines were adapted, the mesh keeps its blocks. */
    public Mesh mesh(Patches patches, Optional<LengthUnit> unit) {
        if (plan.adaptsLines()) {
            return Polyhedra.mesh(layers, plan, patches, unit);
        }
        Net net = layers.get(0).below().net;
        List<Block> blocks = blocks();
        return Mesh.of(
                IntStream.range(0, blocks.size())
                        .mapToObj(b -> blocks.get(b).withRegions(patches.regions(net, plan, b)))
                        .toList(),
                unit);
    }

    private Block volume(Net net, int b) {
        Block surface = net.seams.blocks.get(b);
        int ni = surface.ni();
        int count = surface.pointCount();
        double[] points = new double[Math.multiplyExact(3 * count, layers.size() + 1)];
        for (int k = 0; k <= layers.size(); k++) {
            double[] xyz =
                    k == 0 ? layers.get(0).below().xyz : layers.get(k - 1).above().xyz;
            for (int point = 0; point < count; point++) {
                int from = net.flipped[b] ? point + ni - 1 - 2 * (point % ni) : point;
                System.arraycopy(xyz, 3 * net.seams.nodes[b][from], points, 3 * (k * count + point), 3);
            }
        }
        return new Block(surface.name(), ni, surface.nj(), layers.size() + 1, points);
    }
}
