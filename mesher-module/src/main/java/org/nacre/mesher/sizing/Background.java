package org.nacre.mesher.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.BoxTree;

/** Sizes that are given at the vertices of a mesh of tetrahedra, and are linear within each. */
public final class Background implements Region {
    private final Mesh mesh;
    private final double[] sizes;
    private final BoxTree tree;

    /** Takes a mesh of tetrahedra, and a size for each of its vertices. */
    public Background(Mesh mesh, double[] sizes) {
        this.mesh = mesh;
        this.sizes = sizes.clone();
        double[] boxes = new double[6 * mesh.cellCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Box box = new Box(corner(cell, 0), corner(cell, 0));
            for (int i = 1; i < 4; i++) {
                box = box.union(new Box(corner(cell, i), corner(cell, i)));
            }
            box.min().store(boxes, 6 * cell);
            box.max().store(boxes, 6 * cell + 3);
        }
        tree = new BoxTree(boxes);
    }

    /** A source at each vertex. They grade the sizes, and carry them beyond the mesh. */
    public List<Source> sources() {
        return IntStream.range(0, sizes.length)
                .mapToObj(v -> new Source(mesh.point(v), 0, sizes[v]))
                .toList();
    }

    @Override
    public double size(Vec3 point, double slope) {
        double[] size = {Double.POSITIVE_INFINITY};
        tree.any(new double[] {point.x(), point.y(), point.z(), point.x(), point.y(), point.z()}, cell -> {
            double[] weights = new double[4];
            Arrays.setAll(
                    weights,
                    i -> (i % 2 == 0 ? 1 : -1)
                            * corner(cell, (i + 1) % 4)
                                    .minus(point)
                                    .cross(corner(cell, (i + 2) % 4).minus(point))
                                    .dot(corner(cell, (i + 3) % 4).minus(point)));
            double sum = Arrays.stream(weights).sum();
            if (Arrays.stream(weights).allMatch(weight -> weight / sum > -1e-9)) {
                size[0] = IntStream.range(0, 4)
                        .mapToDouble(i -> weights[i] / sum * sizes[mesh.cellVertex(cell, i)])
                        .sum();
            }
            return Double.isFinite(size[0]);
        });
        return size[0];
    }

    private Vec3 corner(int cell, int index) {
        return mesh.point(mesh.cellVertex(cell, index));
    }
}
