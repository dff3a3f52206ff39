package org.nacre.mesher.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.BoxTree;

/**
 * The least size that any {@link Source} or {@link Region} asks for at a point. Immutable.
 *
 * <p>EQSM (Wang, Hassan, Morgan and Weatherill, CMAME 195, 2006, section 5) grades sizes afterwards, along the edges
 * of the mesh. Here each source grows linearly with the distance in space, so the field is graded by construction,
 * across thin walls and into the volume too.
 */
public final class SizeField {
    private final List<Source> sources;
    private final List<Region> regions;
    private final double gradation;
    private final double slope;
    private final BoxTree tree;

    /** In the tree's order: x, y, z, the size, and the size that the source's cone would have at its centre. */
    private final double[] data;

    private final double[] leastSize;
    private final double[] leastApex;

    /** Builds a field in which neighbouring edges differ by the factor {@code gradation} at most. */
    public SizeField(List<Source> sources, double gradation) {
        this(sources, List.of(), gradation);
    }

    /** The same with regions. */
    public SizeField(List<Source> sources, List<Region> regions, double gradation) {
        this.regions = List.copyOf(regions);
        this.sources = List.copyOf(sources);
        this.gradation = gradation;
        slope = Math.log(gradation);
        double[] boxes = new double[6 * sources.size()];
        for (int i = 0; i < sources.size(); i++) {
            sources.get(i).centre().store(boxes, 6 * i);
            sources.get(i).centre().store(boxes, 6 * i + 3);
        }
        tree = new BoxTree(boxes);
        data = new double[5 * sources.size()];
        for (int at = 0; at < sources.size(); at++) {
            Source source = sources.get(tree.item(at));
            source.centre().store(data, 5 * at);
            data[5 * at + 3] = source.size();
            data[5 * at + 4] = source.size() - slope * source.radius();
        }
        leastSize = leastBelow(3);
        leastApex = leastBelow(4);
    }

    /** This field with more sources. */
    public SizeField with(List<Source> more) {
        return new SizeField(Stream.concat(sources.stream(), more.stream()).toList(), regions, gradation);
    }

    /** This field, made the same on both sides of each periodic pair. */
    public SizeField periodic(List<PeriodicPair> pairs) {
        List<Region> all = new ArrayList<>(regions);
        for (PeriodicPair pair : pairs) {
            PeriodicPair back = new PeriodicPair(
                    pair.first(),
                    pair.second(),
                    pair.translation().times(-1),
                    pair.origin(),
                    pair.axis(),
                    -pair.degrees());
            all.add((point, rise) -> at(back.map(point), at(pair.map(point), Double.POSITIVE_INFINITY)));
        }
        return pairs.isEmpty() ? this : new SizeField(sources, all, gradation);
    }

    /** The size at a point, or {@code limit} if that is less. */
    public double at(Vec3 point, double limit) {
        double size = limit;
        for (int i = 0; i < regions.size(); i++) {
            size = Math.min(size, regions.get(i).size(point, slope));
        }
        return search(1, point.x(), point.y(), point.z(), size);
    }

    private double search(int node, double x, double y, double z, double limit) {
        double best = limit;
        if (tree.isLeaf(node)) {
            for (int at = 5 * tree.start(node), end = 5 * tree.start(node + 1); at < end; at += 5) {
                if (data[at + 3] < best) {
                    double dx = data[at] - x;
                    double dy = data[at + 1] - y;
                    double dz = data[at + 2] - z;
                    double cone = data[at + 4] + slope * Math.sqrt(dx * dx + dy * dy + dz * dz);
                    best = cone >= best ? best : Math.max(cone, data[at + 3]);
                }
            }
            return best;
        }
        double left = leastApex[2 * node] + slope * tree.distance(2 * node, x, y, z);
        double right = leastApex[2 * node + 1] + slope * tree.distance(2 * node + 1, x, y, z);
        int near = left <= right ? 2 * node : 2 * node + 1;
        if ((left <= right ? left : right) < best && leastSize[near] < best) {
            best = search(near, x, y, z, best);
        }
        if ((left <= right ? right : left) < best && leastSize[near ^ 1] < best) {
            best = search(near ^ 1, x, y, z, best);
        }
        return best;
    }

    private double[] leastBelow(int column) {
        double[] least = new double[tree.nodeLimit()];
        for (int node = least.length - 1; node > 0; node--) {
            least[node] = Double.POSITIVE_INFINITY;
            if (tree.isLeaf(node)) {
                for (int at = tree.start(node); at < tree.start(node + 1); at++) {
                    least[node] = Math.min(least[node], data[5 * at + column]);
                }
            } else {
                least[node] = Math.min(least[2 * node], least[2 * node + 1]);
            }
        }
        return least;
    }
}
