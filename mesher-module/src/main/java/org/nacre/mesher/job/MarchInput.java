package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
            input = read(job, job.input(), 0);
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

    /** Reads a grid file, in the job's unit. An airfoil gets a wake cut if its length is positive. */
    static MarchInput read(Job job, Path file, double wake) throws IOException {
        Mesh read = MeshFiles.read(file);
        Require.that(!read.blocks().isEmpty(), file + " is no structured grid; 'nacre extrude' takes any surface");
        Optional<LengthUnit> unit = job.reading().unit().or(read::unit);
        List<Block> blocks = read.scaled(
                        job.reading().scale()
                                * read.unit()
                                        .map(from -> from.metres()
                                                / unit.orElseThrow().metres())
                                        .orElse(1.0),
                        unit)
                .blocks();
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
                double span = job.marching().span().orElse(0);
                surface.add(Airfoil.strip(
                        name,
                        isAirfoil(file) ? curve(points, job.marching().points(), wake) : points,
                        span > 0 ? span : extent(blocks.get(0))));
            } else {
                surface.add(block(name, sizes[0], sizes[1], points));
            }
        }
        return new MarchInput(
                surface, unit, job.layers().side() == Layers.Side.OUT ? Plan.Facing.OUT : Plan.Facing.IN, planar);
    }

    /** The surface block of some points. */
    static Block block(String name, int ni, int nj, List<Vec3> points) {
        double[] xyz = new double[3 * points.size()];
        Arrays.setAll(xyz, at -> points.get(at / 3).get(at % 3));
        return new Block(name, ni, nj, 1, xyz);
    }

    /** The greater of a block's extents along x and y: an airfoil's chord. */
    static double extent(Block block) {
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

    private static List<Vec3> curve(List<Vec3> given, int count, double wake) {
        List<Vec3> outline = given;
        if (count > 0) {
            double tail = TAIL
                    * IntStream.range(1, given.size())
                            .mapToDouble(i -> given.get(i).distance(given.get(i - 1)))
                            .sum()
                    / count;
            outline = new Spline(given)
                    .spread(count, new Clustering(Gridding.AUTOMATIC.curvatureWeight(), List.of(), tail, tail));
        }
        return wake > 0 ? Airfoil.withWake(outline, wake) : Airfoil.closed(outline);
    }
}
