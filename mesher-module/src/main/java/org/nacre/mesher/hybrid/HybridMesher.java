package org.nacre.mesher.hybrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.fill.Filler;
import org.nacre.mesher.layers.Extruder;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.layers.Stack;
import org.nacre.mesher.layers.Stacks;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Submeshes;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.surface.MeshedModel;

/** Meshes the domain inside a boundary: first {@link #growLayers}, if there are to be any, then {@link #fill}. */
public final class HybridMesher {
    private static final int MOST_ATTEMPTS = 20;

    private final Boundary boundary;
    private final Workers workers;
    private Optional<Stack> stack = Optional.empty();

    /** The faces that bear no layers. */
    private Mesh bare;

    /**
     * Prepares the work.
     *
     * @throws MeshingException if the boundary crosses itself
     */
    public HybridMesher(Boundary boundary, Workers workers) {
        this.boundary = boundary;
        this.workers = workers;
        bare = boundary.surface();
        if (!(boundary.meshed() instanceof MeshedModel)) {
            for (Flaw flaw : core().flaws(workers)) {
                throw flaw.failure("");
            }
        }
    }

    /**
     * Grows layers on the walls, of which there must be one, and thins them until they leave room on every other face.
     *
     * @throws MeshingException if no valid stack is found
     */
    public Stack growLayers(Stacks stacks, DoubleConsumer progress) {
        Mesh surface = boundary.surface();
        int[] faces = Covering.of(boundary.meshed());
        Extruder extruder = new Extruder(surface, faces, stacks, true, boundary.sides(), workers);
        for (int attempt = 1; ; attempt++) {
            Stack grown = extruder.grow(progress);
            stack = Optional.of(grown);
            List<Flaw> flaws = new ArrayList<>();
            boundary.meshed()
                    .remainder(faces, grown.tops(), workers, flaws::add)
                    .ifPresent(remainder -> {
                        bare = remainder;
                        flaws.addAll(core().flaws(workers));
                    });
            if (flaws.isEmpty()) {
                return grown;
            }
            if (attempt == MOST_ATTEMPTS) {
                Flaw first = flaws.get(0);
                throw new MeshingException(
                        "The layers leave no room, however thin they are,",
                        first.place(),
                        first.cadFace(),
                        "Try a smaller size there.");
            }
            extruder.thinAt(grown, flaws);
        }
    }

    /** Fills the core, and returns the whole mesh. {@code progress} hears the share that is done. */
    public Mesh fill(DoubleConsumer progress) {
        Zones zones = boundary.zones();
        Core core = core();
        List<Mesh> shells = IntStream.range(0, zones.count())
                .mapToObj(zone -> core.of(zone, zones))
                .toList();
        List<Filler> fillers = new ArrayList<>();
        for (Mesh shell : shells) {
            int done = fillers.size();
            fillers.add(new Filler(
                    shell,
                    boundary.field(),
                    boundary.largest(),
                    workers,
                    share -> progress.accept((done + share) / shells.size())));
        }
        MeshBuilder builder = new MeshBuilder(bare.unit());
        List<IntConsumer> members = zones.addTo(builder);
        Map<Vec3, Integer> numbers = new HashMap<>();
        stack.ifPresent(layers -> numbers.putAll(layers.addTo(builder, cadFace -> members.get(zones.behind(cadFace)))));
        Submeshes.copy(bare, f -> !Faces.patch(bare, f).equals(SideRules.BETWEEN), builder, numbers);
        for (int zone = 0; zone < shells.size(); zone++) {
            Mesh shell = shells.get(zone);
            int[] given = IntStream.range(0, shell.vertexCount())
                    .map(v -> numbers.computeIfAbsent(shell.point(v), builder::addVertex))
                    .toArray();
            fillers.get(zone).addTo(builder, given, members.get(zone));
        }
        return builder.build();
    }

    private Core core() {
        return new Core(
                Stream.concat(stack.map(Stack::front).stream(), Stream.of(bare)).toList());
    }
}
