package org.nacre.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.mesher.job.Gridding;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.PatchRule;
import org.nacre.mesher.job.PeriodicRule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that the commands which mesh a model share. */
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
abstract class ModelCommand extends JobCommand {

    @Parameters(paramLabel = "FILE", description = "A BREP, IGES or STEP file, or a surface mesh such as STL or OBJ.")
    Path file;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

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
    AxisPlane symmetry;

    @Option(
            names = "--periodic",
            paramLabel = "A,B[:AXIS]",
            order = 21,
            description = "Match the meshes of two patches: shifted, or turned about x, y, z or x,y,z,dx,dy,dz."
                    + " Repeatable.")
    List<String> periodic = new ArrayList<>();

    @Option(
            names = "--quads",
            paramLabel = "FACES",
            split = ",",
            order = 22,
            description = "Cover these CAD faces with structured quadrilaterals, on which the layers are hexahedra.")
    List<String> quads = new ArrayList<>();

    @Mixin
    FacetOptions facets = new FacetOptions();

    @Mixin
    SizeOptions sizes = new SizeOptions();

    /** The job with the options that only this command has. */
    abstract Job job(Path input);

    @Override
    Job job() {
        return job(file)
                .withReading(reading.options())
                .withDomain(domain())
                .withFacets(facets.facets())
                .withPeriodic(periodic.stream().map(PeriodicRule::parse).toList())
                .withPatches(patches.stream().map(PatchRule::parse).toList())
                .withGridding(Gridding.AUTOMATIC.withFaces(quads))
                .withSizes(sizes.sizes());
    }

    private Domain domain() {
        Domain domain = farField == null ? Domain.INSIDE : Domain.INSIDE.withFarField(FarField.parse(farField));
        return symmetry == null ? domain : domain.withSymmetry(symmetry);
    }
}
