package org.nacre.mesher.redistribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.job.Redistribution;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.IndexBox;

/** Structured grids with solutions that are known everywhere, and ways to run and judge their redistribution. */
final class Grids {
    private Grids() {}

    /** A point from its indices. */
    interface Shape {
        Vec3 at(int i, int j, int k);
    }

    /** The energy is this, which linear interpolation must keep. */
    static double linear(Vec3 point) {
        return 10 + point.x() - 2 * point.y() + 3 * point.z();
    }

    /** A density that doubles across a front, given the distance from it in widths of the front. */
    static double shock(double distance) {
        return 1.5 + 0.5 * Math.tanh(distance);
    }

    static Block block(int ni, int nj, int nk, Shape shape) {
        double[] xyz = new double[3 * ni * nj * nk];
        for (int point = 0; point < ni * nj * nk; point++) {
            shape.at(point % ni, point / ni % nj, point / (ni * nj)).store(xyz, 3 * point);
        }
        return new Block("block", ni, nj, nk, xyz);
    }

    static Vec3 point(Block block, int i, int j, int k) {
        return block.point(block.index(i, j, k));
    }

    static List<Vec3> points(Block block) {
        return IntStream.range(0, block.pointCount()).mapToObj(block::point).toList();
    }

    /**
     * A box of a block, with its axes in another order, such as 201, and those with a bit in {@code flips} reversed.
     */
    static Block part(Block block, IndexBox box, String order, int flips) {
        int[] axes = order.chars().map(digit -> digit - '0').toArray();
        return block(box.size(axes[0]), box.size(axes[1]), box.size(axes[2]), (i, j, k) -> {
            int[] own = {i, j, k};
            int[] at = new int[3];
            for (int n = 0; n < 3; n++) {
                at[axes[n]] = box.first(axes[n]) + ((flips >> n & 1) == 0 ? own[n] : box.size(axes[n]) - 1 - own[n]);
            }
            return point(block, at[0], at[1], at[2]);
        });
    }

    static Block solved(Block block, ToDoubleFunction<Vec3> density, Function<Vec3, Vec3> momentum) {
        double[] vectors = new double[3 * block.pointCount()];
        IntStream.range(0, block.pointCount())
                .forEach(p -> momentum.apply(block.point(p)).store(vectors, 3 * p));
        return block.withSolution(
                List.of(
                        new Field(
                                "Density",
                                Field.Place.VERTEX,
                                1,
                                points(block).stream().mapToDouble(density).toArray()),
                        new Field("Momentum", Field.Place.VERTEX, 3, vectors),
                        new Field(
                                "EnergyStagnationDensity",
                                Field.Place.VERTEX,
                                1,
                                points(block).stream()
                                        .mapToDouble(Grids::linear)
                                        .toArray())),
                Map.of("Mach", 2.0));
    }

    /** Writes blocks with their solutions, and returns the job that redistributes them. */
    static Job job(Path folder, List<Block> solved, Redistribution options) throws IOException {
        Path grid = folder.resolve("in.bin.xyz");
        Path solution = folder.resolve("in.bin.q");
        MeshFiles.write(Mesh.of(solved, Optional.empty()), List.of(grid, solution), () -> false, warning -> {});
        return Job.redistribute(grid).withRedistribution(options.withSolution(solution));
    }

    static JobResult run(Path folder, List<Block> blocks, ToDoubleFunction<Vec3> density, Redistribution options)
            throws IOException {
        List<Block> solved = blocks.stream()
                .map(block -> solved(block, density, point -> new Vec3(1, 0, 0)))
                .toList();
        return job(folder, solved, options).run(Progress.NONE);
    }

    /** Runs, and asserts that no cell is inverted and that the points that coincided still do. */
    static List<Block> moved(Path folder, List<Block> blocks, ToDoubleFunction<Vec3> density, Redistribution options)
            throws IOException {
        Mesh mesh = run(folder, blocks, density, options).mesh();
        assertThat(mesh.vertexCount())
                .isEqualTo(Mesh.of(blocks, Optional.empty()).vertexCount());
        if (mesh.cellCount() > 0) {
            Integrity.assertSound(mesh);
        }
        for (int b = 0; b < blocks.size() && mesh.cellCount() == 0; b++) {
            assertThat(turns(mesh.blocks().get(b))).isEqualTo(turns(blocks.get(b)));
        }
        return mesh.blocks();
    }

    /** The senses in which the corners of a plane block turn. */
    private static Set<Double> turns(Block block) {
        Set<Double> senses = new HashSet<>();
        int[] ring = {0, 1, 1 + block.ni(), block.ni()};
        for (int low = 0; low < block.pointCount() - block.ni(); low++) {
            for (int c = 0; c < 4 && low % block.ni() < block.ni() - 1; c++) {
                Vec3 corner = block.point(low + ring[c]);
                Vec3 ahead = block.point(low + ring[(c + 1) % 4]).minus(corner);
                senses.add(Math.signum(ahead.cross(
                                block.point(low + ring[(c + 3) % 4]).minus(corner))
                        .z()));
            }
        }
        return senses;
    }

    /** The greatest distance between like points. */
    static double gap(Block one, Block other) {
        return IntStream.range(0, one.pointCount())
                .mapToDouble(point -> one.point(point).distance(other.point(point)))
                .max()
                .orElseThrow();
    }

    static long count(List<Block> blocks, Predicate<Vec3> test) {
        return blocks.stream()
                .flatMap(block -> points(block).stream())
                .filter(test)
                .count();
    }
}
