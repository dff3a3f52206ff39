package org.nacre.mesher.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.format.io.Targets;
import org.nacre.mesher.grid.Frame;
import org.nacre.mesher.grid.Gridder;
import org.nacre.mesher.grid.Style;
import org.nacre.mesher.march.Rims;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.quality.SurfaceQuality;

/** The steps of a job for structured grids on CAD faces. */
record GridRun(Run run) {
    private static final double BYTES_PER_POINT = 400;

    /**
     * The grids of the chosen faces.
     *
     * @param facesOut whether i × j of the first points out of the solid
     */
    record Grids(List<Block> blocks, Optional<LengthUnit> unit, boolean facesOut) {}

    /** Checks that the outputs can be written, then makes the mesh. */
    Mesh mesh() throws IOException {
        Targets.check(run.job().outputs(), false, true);
        Grids grids = grids(0.9);
        Mesh mesh = Mesh.of(grids.blocks, grids.unit);
        run.figures().surface(mesh, SurfaceQuality.of(mesh));
        return mesh;
    }

    /** Reads the model and grids its faces, in stages that end at a share of the job. */
    Grids grids(double end) throws IOException {
        Job job = run.job();
        Gridding options = job.gridding();
        Require.that(
                !MeshFiles.canRead(job.input()), "a surface grid needs a CAD file, but " + job.input() + " is a mesh");
        Style style = GridFaces.style(options);
        run.stages().begin("Reading " + job.input().getFileName(), end / 10);
        CadModel model = CadFiles.read(job.input(), job.reading(), run.workers()::isCancelled);
        model.defects().forEach(run.warnings());
        run.figures().model(model);
        List<Frame> frames = GridFaces.frames(options, model);
        int ni = options.points().ni();
        int nj = options.points().nj();
        Heap.require(
                (double) ni * nj * frames.size(),
                "points",
                BYTES_PER_POINT,
                "the grid would have",
                "use fewer --points");
        DoubleConsumer progress = run.stages().begin("Gridding faces", end);
        Map<Integer, Integer> pointsOfEdge = new HashMap<>();
        List<Block> blocks = new ArrayList<>();
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Frame found : frames) {
            Frame frame = options.corners().isEmpty() ? oriented(found, pointsOfEdge) : found;
            Block block = new Gridder(frame, style, run.workers(), run.warnings())
                    .grid(ni, nj, GridFaces.clustering(options, 0), GridFaces.clustering(options, 1))
                    .block("block" + (blocks.size() + 1));
            blocks.add(block);
            entries.add(report(frame.face().number(), block));
            progress.accept((double) blocks.size() / frames.size());
        }
        run.figures().put("grids", List.copyOf(entries));
        return new Grids(
                blocks.size() > 1 ? new Rims(blocks).joined() : blocks,
                model.unit(),
                frames.get(0).facesOut());
    }

    /** Turns a frame so that it matches the faces before it or, where that is open, has more points on longer sides. */
    private Frame oriented(Frame found, Map<Integer, Integer> pointsOfEdge) {
        Gridding.Points points = run.job().gridding().points();
        Frame frame = Stream.of(found, found.turned())
                .min(Comparator.<Frame>comparingLong(own -> pointsOfEdges(own).entrySet().stream()
                                .filter(edge -> !pointsOfEdge
                                        .getOrDefault(edge.getKey(), edge.getValue())
                                        .equals(edge.getValue()))
                                .count())
                        .thenComparing(own -> own.equals(found) == (points.ni() < points.nj())))
                .orElseThrow();
        pointsOfEdge.putAll(pointsOfEdges(frame));
        return frame;
    }

    private Map<Integer, Integer> pointsOfEdges(Frame frame) {
        Gridding.Points points = run.job().gridding().points();
        Map<Integer, Integer> counts = new HashMap<>();
        for (int side = 0; side < 4; side++) {
            int count = side < 2 ? points.ni() : points.nj();
            frame.borders().get(side).pieces().stream()
                    .filter(piece -> !piece.isPoint())
                    .forEach(piece -> counts.put(piece.edge(), count));
        }
        return counts;
    }

    private Map<String, Object> report(int face, Block block) {
        int last = block.pointCount() - 1;
        List<Vec3> corners = IntStream.of(0, block.ni() - 1, last, last + 1 - block.ni())
                .mapToObj(block::point)
                .toList();
        run.figures()
                .line(
                        "Grid",
                        "face " + face + ", " + block.ni() + "x" + block.nj() + " points, from " + corners.get(0)
                                + " along i to " + corners.get(1) + " and along j to " + corners.get(3));
        return Collections.unmodifiableMap(new TreeMap<>(Map.of(
                "face",
                face,
                "points",
                List.of(block.ni(), block.nj()),
                "corners",
                corners.stream().map(at -> List.of(at.x(), at.y(), at.z())).toList())));
    }
}
