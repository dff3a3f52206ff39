package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.grid.Clustering;
import org.nacre.mesher.grid.Spline;
import org.nacre.mesher.march.Airfoil;
import org.nacre.mesher.march.Plan;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;

/**
 * The surface that a job marches.
 *
 * @param blocks curves in a plane have become strips one cell wide
 * @param isPlanar whether they were curves
 */
record MarchInput(List<Block> blocks, Optional<LengthUnit> unit, Plan.Facing facing, boolean isPlanar) {
    /** How much closer an airfoil's new points are at its trailing edge than on average. */
    private static final double TAIL = 0.1;

    static MarchInput of(Run run) throws IOException {
        Job job = run.job();
        boolean out = job.layers().side() == Layers.Side.OUT;
        Marching options = job.marching();
        Require.that(
                isAirfoil(job.input()) || (options.topology() == Marching.Topology.O && options.points() == 0),
                "a topology and a number of points are for an airfoil's .dat file, and " + job.input() + " is none");
        MarchInput input;
        if (MeshFiles.canRead(job.input())) {
            Require.that(
                    job.gridding().equals(Gridding.AUTOMATIC),
                    "the options of a surface grid need a CAD file, but " + job.input() + " is a grid already");
            run.stages().begin("Reading " + job.input().getFileName(), 0.05);
            input = read(job, Airfoil::closed);
        } else {
            GridRun.Grids grids = new GridRun(run).grids(0.15);
            input = new MarchInput(
                    grids.blocks(),
                    grids.unit(),
                    out == grids.facesOut() ? Plan.Facing.NORMAL : Plan.Facing.AGAINST,
                    false);
        }
        Require.that(
                input.isPlanar || options.span().isEmpty(),
                "a span is for a curve, but " + job.input() + " is a surface");
        return input;
    }

    /** The job's airfoil with a wake cut of some length, or of its chord if that is more. */
    MarchInput withWake(Job job, double length) throws IOException {
        return read(job, outline -> Airfoil.withWake(outline, Math.max(length, extent(blocks.get(0)))));
    }

    /** The blocks of an outer boundary. An airfoil's gets even points if it has not as many as the airfoil. */
    List<Block> outer(Job job, Path file) throws IOException {
        Block first = blocks.get(0);
        UnaryOperator<List<Vec3>> fitted = given -> {
            List<Vec3> curve = Airfoil.closed(given);
            return curve.size() == first.ni()
                    ? curve
                    : Airfoil.closed(new Spline(curve).spread(first.ni(), Clustering.EVEN));
        };
        return read(job, file, isPlanar ? first.point(first.ni()).z() : 0, fitted).blocks;
    }

    /** Reads the job's input. {@code ending} completes an airfoil's outline at its trailing edge. */
    private static MarchInput read(Job job, UnaryOperator<List<Vec3>> ending) throws IOException {
        Marching options = job.marching();
        return read(
                job, job.input(), options.span().orElse(0), given -> ending.apply(outline(given, options.points())));
    }

    /**
     * Reads a grid file, in the job's unit.
     *
     * @param span the width of the strip on a curve; 0 for its chord
     * @param airfoil makes the curve of the points of a .dat file
     */
    private static MarchInput read(Job job, Path file, double span, UnaryOperator<List<Vec3>> airfoil)
            throws IOException {
        Mesh read = MeshUnits.apply(job.reading(), MeshFiles.read(file));
        List<Block> blocks = read.blocks();
        Require.that(!blocks.isEmpty(), file + " is no structured grid; 'nacre extrude' takes any surface");
        boolean planar = sizes(blocks.get(0)).length == 1;
        List<Block> surface = new ArrayList<>();
        for (Block block : blocks) {
            int[] sizes = sizes(block);
            Require.that(
                    sizes.length == (planar ? 1 : 2),
                    "block " + (surface.size() + 1) + " of " + file + " has " + block.ni() + "x" + block.nj() + "x"
                            + block.nk() + " points, but all must be surfaces, or all curves");
            List<Vec3> points = IntStream.range(0, block.pointCount())
                    .mapToObj(block::point)
                    .toList();
            String name = blocks.size() > 1 ? block.name() : "block1";
            if (planar) {
                Require.that(
                        points.stream().allMatch(point -> point.z() == 0),
                        "the curves of " + file + " must lie in z=0");

                surface.add(Airfoil.strip(
                        name,
                        isAirfoil(file) ? airfoil.apply(points) : points,
                        span > 0 ? span : extent(blocks.get(0))));
            } else {
                surface.add(block(name, sizes[0], sizes[1], points));
            }
        }
        return new MarchInput(
                surface,
                read.unit(),
                job.layers().side() == Layers.Side.OUT ? Plan.Facing.OUT : Plan.Facing.IN,
                planar);
    }

    /** The surface block of some points. */
    static Block block(String name, int ni, int nj, List<Vec3> points) {
        double[] xyz = new double[3 * points.size()];
        Arrays.setAll(xyz, at -> points.get(at / 3).get(at % 3));
        return new Block(name, ni, nj, 1, xyz);
    }

    /** The greater of a block's extents along x and y: an airfoil's chord. */
    private static double extent(Block block) {
        return IntStream.range(0, 2)
                .mapToObj(axis -> IntStream.range(0, block.pointCount())
                        .mapToDouble(at -> block.point(at).get(axis))
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
    }

    private static boolean isAirfoil(Path file) {
        return file.toString().matches("(?is).*\\.dat(\\.gz)?");
    }

    private static int[] sizes(Block block) {
        return IntStream.of(block.ni(), block.nj(), block.nk())
                .filter(size -> size > 1)
                .toArray();
    }

    /** An airfoil on some new points, or on its own for 0. */
    private static List<Vec3> outline(List<Vec3> given, int count) {
        if (count == 0) {
            return given;
        }
        double tail = TAIL
                * IntStream.range(1, given.size())
                        .mapToDouble(i -> given.get(i).distance(given.get(i - 1)))
                        .sum()
                / count;
        return new Spline(given)
                .spread(count, new Clustering(Gridding.AUTOMATIC.curvatureWeight(), List.of(), tail, tail));
    }
}
