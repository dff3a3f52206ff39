package org.nacre.mesher.march;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;

/** Surface grids whose exact marched grids are known. */
final class Surfaces {
    private Surfaces() {}

    /** A block whose points are a function of x and y, which go from 0 to 1 along i and j. */
    static Block block(int ni, int nj, UnaryOperator<Vec3> map) {
        double[] points = new double[3 * ni * nj];
        for (int at = 0; at < ni * nj; at++) {
            int j = at / ni;
            map.apply(new Vec3(at % ni / (ni - 1.0), j / (nj - 1.0), 0)).store(points, 3 * at);
        }
        return new Block("block", ni, nj, 1, points);
    }

    /** The six faces of a cube from -1 to 1, each turned or mirrored in another way, and then mapped. */
    static List<Block> cube(int points, UnaryOperator<Vec3> map) {
        return IntStream.range(0, 6)
                .mapToObj(face -> block(points, points, at -> {
                    double[] xyz = new double[3];
                    xyz[face / 2] = face % 2 * 2 - 1;
                    xyz[(face / 2 + (face % 3 == 0 ? 2 : 1)) % 3] = (2 * at.x() - 1) * (face < 2 ? -1 : 1);
                    xyz[(face / 2 + (face % 3 == 0 ? 1 : 2)) % 3] = (2 * at.y() - 1) * (face == 4 ? -1 : 1);
                    return map.apply(Vec3.at(xyz, 0));
                }))
                .toList();
    }

    /** The unit sphere in six blocks, with its points drawn to one side. */
    static List<Block> sphere(int points) {
        return cube(points, at -> at.plus(new Vec3(0.3, 0.2, -0.1)).unit());
    }

    /** A part of a cylinder round z, from z = 0 to 1, whose radius is 1 + lobe · cos 4θ. */
    static Block cylinder(int ni, double from, double to, double lobe) {
        return block(ni, 4, at -> {
            double angle = Math.toRadians(from + at.x() * (to - from));
            return new Vec3(Math.cos(angle), Math.sin(angle), 0)
                    .times(1 + lobe * Math.cos(4 * angle))
                    .plus(new Vec3(0, 0, at.y()));
        });
    }

    static Steps steps(int count, double first, double growth) {
        return Steps.of(IntStream.range(0, count)
                .mapToDouble(k -> first * Math.pow(growth, k))
                .toArray());
    }

    static double distance(Steps steps, int level) {
        return IntStream.range(0, level).mapToDouble(k -> steps.length(0, 0, k)).sum();
    }

    static Marched march(List<Block> blocks, Plan plan) {
        return march(blocks, plan, 1);
    }

    static Marched march(List<Block> blocks, Plan plan, int threads) {
        try (Workers workers = new Workers(threads, () -> false)) {
            return Marcher.march(blocks, plan, workers, share -> {});
        }
    }

    /** The mesh, after checking that its cells are valid and tile its boundary. */
    static Mesh sound(Marched marched) {
        Mesh mesh = marched.mesh(Patches.USUAL, Optional.empty());
        Integrity.assertSound(mesh);
        try (Workers workers = new Workers(1, () -> false)) {
            CellCheck.of(mesh, workers).requireValid();
        }
        return mesh;
    }

    static List<Vec3> points(List<Block> blocks) {
        return blocks.stream()
                .flatMap(block -> IntStream.range(0, block.pointCount()).mapToObj(block::point))
                .toList();
    }

    static long count(Mesh mesh, CellType type) {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.cellType(cell) == type)
                .count();
    }
}
