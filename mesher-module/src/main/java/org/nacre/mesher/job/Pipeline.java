package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.layers.Extruder;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.layers.Spacing;
import org.nacre.mesher.layers.Stack;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;
import org.nacre.mesher.quality.SurfaceQuality;
import org.nacre.mesher.sizing.ModelSizes;
import org.nacre.mesher.sizing.SizeRule;
import org.nacre.mesher.surface.SurfaceMesher;

/** One run of a job: model, sizes, surface, layers, check, files. */
final class Pipeline {
    /** Below this share of the first height or of the thickness, the user is warned. */
    private static final double NOTABLE_LOSS = 0.9;

    private final Job job;
    private final Progress progress;
    private final Workers workers;
    private final Stages stages;
    private final boolean extruding;
    private final Figures figures = new Figures();
    private final List<String> warnings = new ArrayList<>();

    private record Boundary(Mesh surface, SideRules sides) {}

    Pipeline(Job job, Progress progress, Workers workers) {
        this.job = job;
        this.progress = progress;
        this.workers = workers;
        stages = new Stages(progress);
        extruding = job.task() == Job.Task.EXTRUDE;
    }

    JobResult run() throws IOException {
        long start = System.nanoTime();
        Require.that(!extruding || job.layers().count() > 0, "extrusion needs at least one layer");
        for (Path output : job.outputs()) {
            MeshFiles.checkWritable(output, extruding);
        }
        DoubleConsumer reading = stages.begin("Reading " + job.input().getFileName(), 0.1);
        Boundary boundary = MeshFiles.canRead(job.input()) ? readSurface() : meshCad(reading);
        figures.surface(boundary.surface(), SurfaceQuality.of(boundary.surface()));
        Mesh mesh = extruding ? extrude(boundary) : boundary.surface();
        figures.patches(mesh);
        DoubleConsumer writing = stages.begin("Writing", 1);
        MeshFiles.write(mesh, job.outputs(), progress::isCancelled, warnings::add);
        writing.accept(1);
        figures.finish(mesh, job.outputs(), (System.nanoTime() - start) / 1e9);
        return new JobResult(mesh, figures, warnings);
    }

    private Boundary readSurface() throws IOException {
        Require.that(extruding, job.input() + " is a mesh already; a surface mesh is made from a CAD file");
        if (!job.sizes().equals(Sizes.AUTOMATIC)) {
            warnings.add("The input is a mesh and is used as it is, so the sizes have no effect.");
        }
        Mesh surface = SurfaceFile.read(job);
        PatchSelector selector = new PatchSelector(job.patches(), surface.box());
        return new Boundary(
                SurfaceFile.withPatches(surface, selector),
                new SideRules(Map.of(), selector.planes(), job.layers().sideDirection()));
    }

    private Boundary meshCad(DoubleConsumer reading) throws IOException {
        CadModel model = CadFiles.read(job.input(), job.reading(), progress::isCancelled);
        reading.accept(1);
        warnings.addAll(model.defects());
        figures.model(model);
        PatchSelector selector = new PatchSelector(job.patches(), model.box());
        List<Patch> patches = selector.select(
                model.faces().stream()
                        .map(face -> new PatchSelector.Piece(
                                face.number(),
                                face.name(),
                                List.of(face.box().min(), face.box().max())))
                        .toList(),
                plane -> model.solids().isEmpty()
                        && model.vertices().stream().anyMatch(corner -> selector.holds(plane, corner.point())));
        List<SizeRule> rules = Defaults.sizeRules(job.sizes(), model, patches);
        MemoryBudget.checkSurface(model, rules, extruding ? job.layers().count() : 0);
        DoubleConsumer sizing = stages.begin("Finding sizes", 0.15);
        ModelSizes sizes = ModelSizes.of(model, rules, job.sizes().gradation(), workers);
        sizing.accept(1);
        Mesh surface = new SurfaceMesher(
                        model, workers, stages.begin("Meshing faces", extruding ? 0.4 : 0.9), warnings::add)
                .mesh(sizes, patches);
        Map<Integer, CadFace> faces = model.faces().stream().collect(Collectors.toMap(CadFace::number, face -> face));
        return new Boundary(
                surface, new SideRules(faces, selector.planes(), job.layers().sideDirection()));
    }

    private Mesh extrude(Boundary boundary) {
        Mesh surface = boundary.surface();
        Require.that(
                surface.patches().stream().anyMatch(patch -> patch.kind() == Patch.Kind.WALL),
                "no patch is a wall, so layers have nothing to grow on");
        MemoryBudget.check(surface.faceCount(), job.layers().count());
        Spacing spacing = Defaults.spacing(job.layers(), surface);
        boolean inwards = job.layers().side() == Layers.Side.IN;
        Stack stack = Extruder.extrude(
                surface, spacing, inwards, boundary.sides(), workers, stages.begin("Growing layers", 0.85));
        DoubleConsumer checking = stages.begin("Checking cells", 0.92);
        Stack.Coverage coverage = stack.coverage();
        figures.layers(spacing, coverage);
        if (Math.min(coverage.firstHeight(), coverage.thickness()) < NOTABLE_LOSS) {
            warnings.add(
                    "The stack did not fit everywhere and was thinned; the summary says how much of it was reached.");
        }
        Mesh mesh = stack.toMesh();
        figures.cells(mesh, CellCheck.of(mesh, workers));
        checking.accept(1);
        return mesh;
    }
}
