package org.nacre.mesher.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.ModelSizes;
import org.nacre.mesher.sizing.SizeField;

/** The surface mesh of a model. */
public final class MeshedModel implements Meshed {
    private final CadModel model;
    private final ModelSizes sizes;
    private final List<Patch> patches;
    private final Wireframe wireframe;
    private final Mesh mesh;
    private final List<PeriodicPair> pairs;

    MeshedModel(
            CadModel model,
            ModelSizes sizes,
            List<Patch> patches,
            Wireframe wireframe,
            Mesh mesh,
            List<PeriodicPair> pairs) {
        this.pairs = pairs;
        this.model = model;
        this.sizes = sizes;
        this.patches = patches;
        this.wireframe = wireframe;
        this.mesh = mesh;
    }

    /** The sizes that the mesh follows. */
    public SizeField field() {
        return sizes.field();
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int piece(int face) {
        return mesh.faceCadFace(face);
    }

    @Override
    public boolean canYield(int face) {
        return true;
    }

    @Override
    public Optional<Mesh> remainder(
            int[] triangles, Map<Vec3, List<Vec3>> tops, Workers workers, Consumer<Flaw> flaws) {
        // A sliver of a wall may have no triangle of its own.
        Set<Integer> covered = IntStream.concat(
                        Arrays.stream(triangles).map(mesh::faceCadFace),
                        IntStream.range(0, patches.size())
                                .filter(f -> patches.get(f).kind() == Patch.Kind.WALL)
                                .map(f -> model.faces().get(f).number()))
                .boxed()
                .collect(Collectors.toSet());
        BitSet kept = new BitSet();
        model.faces().stream()
                .filter(face -> covered.contains(face.number()))
                .flatMap(face -> face.loops().stream())
                .flatMap(List::stream)
                .forEach(use -> kept.set(use.edge()));
        List<Flaw> found = new ArrayList<>();
        ModelSizes graded = sizes.with(wireframe.sourcesAlong(rimEdges(kept, covered), tops));
        SizeField field = graded.field();
        Wireframe lifted = wireframe.lifted(
                kept, tops, graded, divided -> Periodicity.copyEdges(model, divided, patches, pairs, kept), found::add);
        int[] bare = IntStream.range(0, patches.size())
                .filter(f -> found.isEmpty()
                        && !covered.contains(model.faces().get(f).number()))
                .toArray();
        List<FaceMesh> faces = workers.map(
                bare.length,
                i -> new FaceMesh(
                        model,
                        model.faces().get(bare[i]),
                        lifted,
                        field,
                        sizes.rules().get(bare[i]).size()));
        faces.forEach(face -> found.addAll(face.flaws()));
        found.forEach(flaws);
        if (!found.isEmpty()) {
            return Optional.empty();
        }
        workers.forEach(bare.length, i -> faces.get(i).refine(workers));
        return Optional.of(Periodicity.copyFaces(
                SurfaceMesher.assemble(
                        model,
                        lifted,
                        faces,
                        Arrays.stream(bare).mapToObj(patches::get).toList()),
                pairs));
    }

    private int[] rimEdges(BitSet kept, Set<Integer> covered) {
        return model.faces().stream()
                .filter(face -> !covered.contains(face.number()))
                .flatMap(face -> face.loops().stream())
                .flatMap(List::stream)
                .mapToInt(EdgeUse::edge)
                .filter(kept::get)
                .distinct()
                .toArray();
    }
}
