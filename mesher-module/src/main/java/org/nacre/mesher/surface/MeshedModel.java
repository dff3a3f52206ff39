package org.nacre.mesher.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.ModelSizes;
import org.nacre.mesher.sizing.SizeField;

/** The surface mesh of a model, which can mesh some of its faces again once layers have taken a strip off them. */
public final class MeshedModel {
    private final CadModel model;
    private final ModelSizes sizes;
    private final List<Patch> patches;
    private final Wireframe wireframe;
    private final Mesh mesh;

    MeshedModel(CadModel model, ModelSizes sizes, List<Patch> patches, Wireframe wireframe, Mesh mesh) {
        this.model = model;
        this.sizes = sizes;
        this.patches = patches;
        this.wireframe = wireframe;
        this.mesh = mesh;
    }

    /** The triangles of all faces. */
    public Mesh mesh() {
        return mesh;
    }

    /**
     * Meshes the faces that bear no layers.
     *
     * @param covered the numbers of the other faces
     * @param tops for each point of those, where its column ends
     * @param flaws hears where the columns leave no room; there is no mesh then
     */
    public Optional<Mesh> remainder(Set<Integer> covered, Map<Vec3, Vec3> tops, Workers workers, Consumer<Flaw> flaws) {
        BitSet kept = new BitSet();
        model.faces().stream()
                .filter(face -> covered.contains(face.number()))
                .flatMap(face -> face.loops().stream())
                .flatMap(List::stream)
                .forEach(use -> kept.set(use.edge()));
        List<Flaw> found = new ArrayList<>();
        SizeField field = sizes.field().with(wireframe.sourcesAlong(rimEdges(kept, covered), tops));
        Wireframe lifted = wireframe.lifted(kept, tops, new ModelSizes(field, sizes.rules()), found::add);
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
        return Optional.of(SurfaceMesher.assemble(
                model, lifted, faces, Arrays.stream(bare).mapToObj(patches::get).toList()));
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
