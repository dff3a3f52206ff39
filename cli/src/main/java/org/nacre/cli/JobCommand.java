package org.nacre.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.PatchRule;
import org.nacre.mesher.job.PeriodicRule;
import org.nacre.mesher.job.Recipes;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that make a mesh share: their common options, and running the job. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec
abstract class JobCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "Where to write: .vtu, .msh (Gmsh 4.1) or DIR/name.foam (OpenFOAM). Repeatable.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(
            names = "--patch",
            paramLabel = "NAME[:KIND]=FACES",
            order = 20,
            description = "Name faces. KIND is wall (default), open or symmetry. FACES lists numbers, ranges, "
                    + "names in the file and planes, as in inlet:open=3,7-9,x=0. Repeatable.")
    List<String> patches = new ArrayList<>();

    @Option(
            names = "--farfield",
            paramLabel = "SHAPE",
            order = 15,
            description = "Mesh round the bodies, out to sphere:R or box:x0,y0,z0,x1,y1,z1.")
    @Nullable
    String farField;

    @Option(
            names = "--symmetry",
            paramLabel = "PLANE",
            order = 16,
            description = "Keep one side of a plane such as y=0: the body's, or the positive one.")
    @Nullable
    String symmetry;

    @Option(
            names = "--periodic",
            paramLabel = "A,B[:AXIS]",
            order = 21,
            description = "Match the meshes of two patches: shifted, or turned about x, y, z or x,y,z,dx,dy,dz."
                    + " Repeatable.")
    List<String> periodic = new ArrayList<>();

    @Mixin
    FacetOptions facets = new FacetOptions();

    @Mixin
    SizeOptions sizes = new SizeOptions();

    @Option(
            names = "--save-recipe",
            paramLabel = "FILE.toml",
            order = 89,
            description = "Save the job before it runs, for 'nacre run'.")
    @Nullable
    Path recipe;

    @Mixin
    RunOptions running = new RunOptions();

    /** The job with the options that only this command has. */
    abstract Job job(Path file);

    @Override
    public Integer call() throws IOException {
        Job job = job(input.file)
                .withReading(input.reading())
                .withDomain(domain())
                .withFacets(facets.facets())
                .withPeriodic(periodic.stream().map(PeriodicRule::parse).toList())
                .withPatches(patches.stream().map(PatchRule::parse).toList())
                .withSizes(sizes.sizes())
                .withOutputs(outputs);
        if (recipe != null) {
            Recipes.write(job, recipe);
        }
        return running.run(job, spec.commandLine());
    }

    private Domain domain() {
        Domain domain = farField == null ? Domain.INSIDE : Domain.INSIDE.withFarField(FarField.parse(farField));
        return symmetry == null
                ? domain
                : domain.withSymmetry(AxisPlane.parse(symmetry)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'" + symmetry + "' in --symmetry is no plane; write it like y=0")));
    }
}
