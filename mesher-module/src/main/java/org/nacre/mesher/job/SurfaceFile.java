package org.nacre.mesher.job;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.mesher.facets.Contacts;
import org.nacre.mesher.facets.Enclosure;
import org.nacre.mesher.facets.FacetMesher;
import org.nacre.mesher.facets.FacetSurface;
import org.nacre.mesher.facets.Soup;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.hybrid.Boundary;
import org.nacre.mesher.hybrid.Zones;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.SurfaceQuality;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.sizing.SizeRule;
import org.nacre.mesher.surface.Orientation;

/** Takes a surface mesh from a file as a job's input: as it is, or as geometry to be meshed anew. */
final class SurfaceFile {
    /** Solids touch if they are this near, in sizes. */
    private static final double HAIR = 0.01;

    /** A volume mesh leaves out faces that are narrower than this share of the least size. */
    private static final double HAIRLINE = 0.02;

    private final Job job;
    private final Workers workers;
    private final Consumer<String> warnings;
    private final boolean filling;
    private final boolean remeshing;

    SurfaceFile(Job job, Workers workers, Consumer<String> warnings) {
        this.job = job;
        this.workers = workers;
        this.warnings = warnings;
        filling = job.task() == Job.Task.MESH;
        remeshing = remeshes(job);
    }

    /** Whether a job takes its input as geometry, and not as the mesh itself. */
    static boolean remeshes(Job job) {
        return job.facets()
                .remesh()
                .orElse(job.task() != Job.Task.EXTRUDE || !job.sizes().equals(Sizes.AUTOMATIC) || encloses(job));
    }

    Boundary boundary(Stages stages, double end) throws IOException {
        Require.that(job.periodic().isEmpty(), "periodic patches need a CAD file, but " + job.input() + " is a mesh");
        Require.that(
                remeshing || !encloses(job),
                "a far field, a plane of symmetry and caps need the surface to be remeshed");
        Require.that(
                job.sizes().anisotropy() == 1,
                "stretched triangles need a CAD file, but " + job.input() + " is a mesh");
        Require.that(
                job.gridding().faces().isEmpty(), "quadrilaterals need a CAD file, but " + job.input() + " is a mesh");
        Mesh read = read();
        PatchSelector selector = new PatchSelector(
                read.patches().stream()
                        .filter(patch -> patch.kind() != Patch.Kind.WALL)
                        .toList(),
                job.patches(),
                read.box());
        Mesh facets = withPatches(read, selector);
        GivenSizes given = GivenSizes.of(job, facets.box());
        SideRules sides =
                new SideRules(Map.of(), selector.planes(), job.layers().sideDirection(), filling, List.of());
        if (!remeshing) {
            double largest =
                    job.sizes().size().orElseGet(() -> SurfaceQuality.of(facets).longestEdge());
            SizeField field = given.refinement().given();
            return new Boundary(new FacetSurface(facets, field, largest), Zones.SINGLE, sides, field, largest);
        }
        List<Part> parts = IntStream.range(0, facets.patches().size())
                .mapToObj(patch -> Part.of(facets, patch))
                .toList();
        List<SizeRule> rules = SizeDefaults.sizeRules(job.sizes(), parts);
        double largest = SizeDefaults.largestSize(job.sizes(), parts);
        new MemoryBudget(job.layerCount(), filling ? Faces.volume(facets, f -> true) : 0, largest, given.sources())
                .check(parts, rules);
        DoubleConsumer progress = stages.begin("Meshing faces", end);
        FacetMesher mesher = new FacetMesher(
                new Contacts(
                                facets,
                                HAIR
                                        * rules.stream()
                                                .mapToDouble(SizeRule::size)
                                                .min()
                                                .orElseThrow())
                        .parted(warnings),
                Math.toRadians(job.facets().sharpAngle()),
                rules,
                largest,
                given.refinement().given(),
                workers);
        Mesh mesh = mesher.mesh(job.sizes().proximity(), progress, warnings);
        return new Boundary(
                new FacetSurface(mesh, mesher.field(), largest), Zones.SINGLE, sides, mesher.field(), largest);
    }

    private static boolean encloses(Job job) {
        return job.facets().cap() || !job.domain().equals(Domain.INSIDE);
    }

    private Mesh read() throws IOException {
        Mesh file = MeshFiles.read(job.input());
        Require.that(file.cellCount() == 0, job.input() + " is a volume mesh, but a surface is needed");
        Optional<LengthUnit> unit = job.reading().unit().or(file::unit);
        double scale = job.reading().scale() * LengthUnit.factor(file.unit(), unit);
        Mesh scaled = copy(file, unit, scale, f -> Faces.patch(file, f));
        Mesh mesh =
                Orientation.apply(remeshing ? Soup.mend(scaled, job.reading().sewing(), warnings) : scaled);
        Require.that(mesh.faceCount() > 0, job.input() + " has no facet with an area");
        if (remeshing && job.task() != Job.Task.SURFACE) {
            double size = SizeDefaults.leastSize(job.sizes(), mesh.box());
            double floor = job.sizes().minSize().orElse(size / SizeDefaults.FLOORS_PER_SIZE);
            mesh = new Contacts(Soup.withoutHairlines(mesh, HAIRLINE * floor, warnings), HAIR * size).united(warnings);
        }
        if (encloses(job)) {
            mesh = Enclosure.of(mesh, job.domain(), job.facets().cap(), workers);
        }
        long[] open = Faces.border(mesh, f -> true).toArray();
        if (open.length > 0 && (filling || remeshing)) {
            Vec3 place = mesh.point(Pairs.first(open[0]));
            Require.that(
                    !filling,
                    job.input() + ": the boundary is open at " + place
                            + "; --cap closes the ends of a tube, and --sew wider gaps");
            warnings.accept("The surface has " + open.length + " open edges, the first at " + place + ".");
        }
        return mesh;
    }

    private static Mesh withPatches(Mesh mesh, PatchSelector selector) {
        List<PatchSelector.Piece> pieces = IntStream.range(0, mesh.faceCount())
                .mapToObj(f -> new PatchSelector.Piece(
                        0,
                        Faces.patch(mesh, f).name(),
                        Arrays.stream(Faces.vertices(mesh, f))
                                .mapToObj(mesh::point)
                                .toList()))
                .toList();
        List<Patch> patches = selector.select(
                pieces,
                plane -> IntStream.range(0, mesh.vertexCount()).anyMatch(v -> selector.holds(plane, mesh.point(v))));
        return copy(mesh, mesh.unit(), 1, patches::get);
    }

    private static Mesh copy(Mesh mesh, Optional<LengthUnit> unit, double scale, IntFunction<Patch> patches) {
        MeshBuilder builder = new MeshBuilder(unit);
        IntStream.range(0, mesh.vertexCount())
                .forEach(v -> builder.addVertex(mesh.point(v).times(scale)));
        IntStream.range(0, mesh.faceCount())
                .forEach(f -> builder.addFace(builder.addPatch(patches.apply(f)), 0, Faces.vertices(mesh, f)));
        return builder.build();
    }
}
