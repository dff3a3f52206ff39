package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.CadException;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.format.io.Targets;
import org.nacre.mesher.hybrid.Boundary;
import org.nacre.mesher.hybrid.HybridMesher;
import org.nacre.mesher.layers.Coverage;
import org.nacre.mesher.layers.Extruder;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.layers.Stack;
import org.nacre.mesher.layers.Stacks;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.SurfaceQuality;

/** The steps of a job that meshes a model: sizes, surface, layers and fill. */
final class MeshRun {
    /** Below this share of the first height or of the thickness, the user is warned. */
    private static final double NOTABLE_LOSS = 0.9;

    private final Run run;
    private final Job job;
    private final Workers workers;
    private final Stages stages;
    private final Figures figures;
    private final Consumer<String> warnings;

    MeshRun(Run run) {
        this.run = run;
        job = run.job();
        workers = run.workers();
        stages = run.stages();
        figures = run.figures();
        warnings = run.warnings();
    }

    Mesh mesh() throws IOException {
        Require.that(job.task() != Job.Task.EXTRUDE || job.layers().count() > 0, "extrusion needs at least one layer");
        Targets.check(job.outputs(), job.task() != Job.Task.SURFACE, false);
        Boundary boundary = boundary();
        figures.surface(boundary.surface(), SurfaceQuality.of(boundary.surface(), workers));
        Mesh mesh = switch (job.task()) {
            case EXTRUDE -> run.checked(extrude(boundary));
            case MESH -> run.checked(fill(boundary));
            default -> boundary.surface();
        };
        return mesh.withPeriodicPairs(boundary.sides().pairs());
    }

    long estimate() throws IOException {
        Boundary boundary = boundary();
        return job.task() == Job.Task.SURFACE ? boundary.surface().faceCount() : Math.round(estimate(boundary));
    }

    private double estimate(Boundary boundary) {
        Mesh surface = boundary.surface();
        double volume = job.task() == Job.Task.MESH
                ? Faces.volume(surface, f -> !Faces.patch(surface, f).equals(SideRules.BETWEEN))
                : 0;
        return new MemoryBudget(
                        job.layerCount(),
                        volume,
                        boundary.largest(),
                        job.sizes().sources())
                .check(surface);
    }

    private Boundary boundary() throws IOException {
        double end = switch (job.task()) {
            case SURFACE -> 0.9;
            case EXTRUDE -> 0.4;
            default -> 0.15;
        };
        DoubleConsumer reading = stages.begin("Reading " + job.input().getFileName(), 0.03);
        if (MeshFiles.canRead(job.input())) {
            return new SurfaceFile(job, workers, warnings).boundary(stages, end);
        }
        if (!CadFiles.canRead(job.input()) && !Files.isDirectory(job.input())) {
            throw new CadException(
                    job.input(),
                    "the name of a CAD file ends in ." + String.join(", .", CadFiles.extensions())
                            + ", and that of a surface in .stl, .obj or another mesh format");
        }
        CadInput input = new CadInput(job, workers::isCancelled);
        reading.accept(1);
        input.model().defects().forEach(warnings);
        figures.model(input.model());
        return input.mesh(stages, end, workers, warnings);
    }

    private Mesh extrude(Boundary boundary) {
        Mesh surface = boundary.surface();
        Require.that(hasWall(surface), "no patch is a wall, so layers have nothing to grow on");
        figures.estimate(estimate(boundary));
        Stacks stacks = stacks(surface);
        // With a far field the model's solid is the flow, and out of the body is into that.
        boolean inwards = (job.layers().side() == Layers.Side.IN)
                != job.domain().farField().isPresent();
        Stack stack = Extruder.extrude(
                surface, stacks, inwards, boundary.sides(), workers, stages.begin("Growing layers", 0.85));
        Workers.Both<Stack.Survey, Mesh> made = workers.both(() -> stack.survey(workers), stack::toMesh);
        return report(stacks, made.first(), made.second());
    }

    private Mesh fill(Boundary boundary) {
        Mesh surface = boundary.surface();
        double estimate = estimate(boundary);
        figures.estimate(estimate);
        HybridMesher mesher = new HybridMesher(boundary, workers);
        String filling = "Filling, about " + Figures.roughly(estimate) + " cells";
        if (job.layerCount() == 0 || !hasWall(surface)) {
            return mesher.fill(stages.begin(filling, 0.85));
        }
        Stacks stacks = stacks(surface);
        Stack.Survey survey =
                mesher.growLayers(stacks, stages.begin("Growing layers", 0.5)).survey(workers);
        return report(stacks, survey, mesher.fill(stages.begin(filling, 0.85)));
    }

    private Stacks stacks(Mesh surface) {
        LengthUnit unit = surface.unit().orElse(LengthUnit.METRE);
        job.layers().wallUnits().ifPresent(flow -> figures.wallUnits(flow, unit));
        if (job.layers().wallUnits().isPresent() && surface.unit().isEmpty()) {
            warnings.accept("The model has no unit, so y+ takes it to be in metres. Give --units if it is not.");
        }
        return StackDefaults.stacks(
                job.layers(), surface, !MeshFiles.canRead(job.input()) || SurfaceFile.remeshes(job));
    }

    private Mesh report(Stacks stacks, Stack.Survey survey, Mesh mesh) {
        Coverage.Shares coverage = survey.coverage().ofWalls();
        new LayerFigures(figures).add(stacks, survey, mesh);
        if (Math.min(coverage.allLayers(), Math.min(coverage.firstHeight(), coverage.thickness())) < NOTABLE_LOSS) {
            warnings.accept("The stack did not fit everywhere and was thinned; the summary says how much of it "
                    + "was reached.");
        }
        return mesh.withFields(survey.coverage().fields(mesh));
    }

    private static boolean hasWall(Mesh surface) {
        return surface.patches().stream().anyMatch(patch -> patch.kind() == Patch.Kind.WALL);
    }
}
