package org.nacre.mesher.job;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.Domain;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.hybrid.Boundary;
import org.nacre.mesher.hybrid.Zones;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.quality.SurfaceQuality;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.surface.Orientation;

/** Takes a surface mesh from a file as a job's input: scaled, oriented and with the job's patches. */
final class SurfaceFile {
    private SurfaceFile() {}

    static Boundary boundary(Job job, Consumer<String> warnings) throws IOException {
        Require.that(
                job.task() != Job.Task.SURFACE,
                job.input() + " is a mesh already; a surface mesh is made from a CAD file");
        Require.that(
                job.domain().equals(Domain.INSIDE),
                "a far field and a plane of symmetry need a CAD file, but " + job.input() + " is a mesh");
        boolean filling = job.task() == Job.Task.MESH;
        if (!job.sizes().equals(Sizes.AUTOMATIC)) {
            warnings.accept("The input is a mesh and is used as it is, so the sizes have no effect on its surface.");
        }
        Mesh read = read(job);
        if (filling) {
            SurfaceQuality.openPlace(read)
                    .ifPresent(place -> Require.that(false, job.input() + ": the boundary is open at " + place));
        }
        PatchSelector selector = new PatchSelector(job.patches(), read.box());
        SideRules sides =
                new SideRules(Map.of(), selector.planes(), job.layers().sideDirection(), filling);
        double largest =
                job.sizes().size().orElseGet(() -> SurfaceQuality.of(read).longestEdge());
        return new Boundary(
                withPatches(read, selector),
                Optional.empty(),
                Zones.SINGLE,
                sides,
                new SizeField(List.of(), job.sizes().gradation()),
                largest);
    }

    /** The file's mesh with the job's unit and scale. */
    private static Mesh read(Job job) throws IOException {
        Mesh read = MeshFiles.read(job.input());
        Require.that(read.cellCount() == 0, job.input() + " is a volume mesh, but a surface is needed");
        Optional<LengthUnit> unit = job.reading().unit().or(read::unit);
        double scale = job.reading().scale()
                * read.unit()
                        .map(from -> from.metres() / unit.orElseThrow().metres())
                        .orElse(1.0);
        return copy(read, unit, scale, f -> read.patches().get(read.facePatch(f)), Orientation.flips(read));
    }

    private static Mesh withPatches(Mesh mesh, PatchSelector selector) {
        List<PatchSelector.Piece> pieces = IntStream.range(0, mesh.faceCount())
                .mapToObj(f -> new PatchSelector.Piece(
                        0,
                        mesh.patches().get(mesh.facePatch(f)).name(),
                        Arrays.stream(Faces.vertices(mesh, f))
                                .mapToObj(mesh::point)
                                .toList()))
                .toList();
        List<Patch> patches = selector.select(
                pieces,
                plane -> IntStream.range(0, mesh.vertexCount()).anyMatch(v -> selector.holds(plane, mesh.point(v))));
        return copy(mesh, mesh.unit(), 1, patches::get, new boolean[mesh.faceCount()]);
    }

    private static Mesh copy(
            Mesh mesh, Optional<LengthUnit> unit, double scale, IntFunction<Patch> patches, boolean[] flips) {
        MeshBuilder builder = new MeshBuilder(unit);
        for (int v = 0; v < mesh.vertexCount(); v++) {
            builder.addVertex(mesh.point(v).times(scale));
        }
        for (int f = 0; f < mesh.faceCount(); f++) {
            int[] vertices = Faces.vertices(mesh, f);
            builder.addFace(builder.addPatch(patches.apply(f)), 0, flips[f] ? IntArrays.reverse(vertices) : vertices);
        }
        return builder.build();
    }
}
