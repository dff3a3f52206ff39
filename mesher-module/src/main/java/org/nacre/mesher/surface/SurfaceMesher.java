package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Tolerances;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.ModelSizes;
import org.nacre.mesher.sizing.Proximity;
import org.nacre.mesher.sizing.Source;

/**
 * Meshes a whole model: each face by itself, then across the faces where that left poor triangles. Where the result is
 * too coarse for a gap, or so coarse that it is invalid, the size is lowered there and the model is meshed again.
 */
public final class SurfaceMesher {
    private static final int MOST_ATTEMPTS = 10;

    /** Between two close walls, the crossings of a coarse mesh come and go in such numbers by chance. */
    private static final int FEW_FLAWS = 500;

    private final CadModel model;
    private final List<Patch> patches;
    private final List<PeriodicPair> pairs;
    private final Workers workers;
    private final Quadrilaterals quads;

    /** Prepares to mesh a model, given the patch of each face in its order. */
    public SurfaceMesher(CadModel model, List<Patch> patches, List<PeriodicPair> pairs, Workers workers) {
        this(model, patches, pairs, Quadrilaterals.NONE, workers);
    }

    /** The same with structured quadrilaterals on some faces. */
    public SurfaceMesher(
            CadModel model, List<Patch> patches, List<PeriodicPair> pairs, Quadrilaterals quads, Workers workers) {
        this.quads = quads;
        this.model = model;
        this.patches = patches;
        this.pairs = pairs;
        this.workers = workers;
    }

    /**
     * Makes a mesh that is as closed as the model, with normals that point out of it.
     *
     * @param layered whether faces that are no walls may be meshed again later, so that their borders must stay
     * @param progress hears the share of the area that is done, from any thread
     * @throws MeshingException if refining does not mend a flaw
     */
    public MeshedModel mesh(ModelSizes wanted, boolean layered, DoubleConsumer progress, Consumer<String> warnings) {
        ModelSizes sizes = wanted;
        int fewestFlaws = Integer.MAX_VALUE;
        boolean stripsKnown = wanted.refinement().edgesAcross() == 0;
        boolean gapsKnown = stripsKnown;
        for (int attempt = 1; ; attempt++) {
            Wireframe wireframe = new Wireframe(model, sizes, patches, pairs, quads, workers);
            List<FaceMesh> faces = outlines(wireframe, sizes);
            List<Flaw> flaws =
                    faces.stream().flatMap(face -> face.flaws().stream()).toList();
            if (flaws.isEmpty() && !stripsKnown) {
                stripsKnown = true;
                List<Source> strips = strips(wireframe, faces, sizes);
                if (!strips.isEmpty()) {
                    sizes = sizes.with(strips);
                    continue;
                }
            }
            if (flaws.isEmpty()) {
                refine(faces, sizes, progress);
                Mesh mesh = assemble(model, wireframe, faces, patches);
                CadBacking backing = new CadBacking(
                        model,
                        wireframe,
                        sizes,
                        faces,
                        f -> quads.holds(model.faces().get(f).number())
                                || patches.get(f).kind() == Patch.Kind.PERIODIC
                                || (layered && patches.get(f).kind() != Patch.Kind.WALL));
                SurfaceFlaws check = new SurfaceFlaws(model, mesh, workers);
                List<Source> gaps = gapsKnown
                        ? List.of()
                        : Proximity.sources(
                                mesh,
                                check.sheets(),
                                sizes.refinement().edgesAcross(),
                                f -> wanted.rules().get(backing.owner(f)).gapFloor(),
                                workers);
                gapsKnown = true;
                if (!gaps.isEmpty()) {
                    sizes = sizes.with(gaps);
                    continue;
                }
                flaws = check.find();
                if (flaws.isEmpty()) {
                    Mesh relaxed = Periodicity.copyFaces(RidgeRelaxation.of(model, mesh, backing, workers), pairs);
                    if (model.solids().size() > 1) {
                        new SurfaceFlaws(model, relaxed, workers)
                                .contact()
                                .ifPresent(
                                        flaw -> warnings.accept(flaw.failure("").getMessage()));
                    }
                    Mesh whole = quads.replace(model, patches, wireframe, relaxed, workers, warnings);
                    return new MeshedModel(model, sizes, patches, wireframe, whole, pairs);
                }
            }
            fewestFlaws = Math.min(fewestFlaws, flaws.size());
            // A fault of the model itself shows in ever more triangles as they shrink.
            if (attempt >= MOST_ATTEMPTS || flaws.size() > 8L * fewestFlaws + FEW_FLAWS) {
                throw flaws.get(0).failure("A finer mesh does not mend it; check the model there.");
            }
            double least = new Tolerances(model.box().diagonal()).leastSize();
            sizes = sizes.with(flaws.stream()
                    .map(flaw -> new Source(flaw.place(), flaw.length() / 2, Math.max(least, flaw.length() / 2)))
                    .toList());
        }
    }

    private List<Source> strips(Wireframe wireframe, List<FaceMesh> faces, ModelSizes sizes) {
        IntPredicate isOnRidge = node -> wireframe.isOnRidge(node, sizes.creases());
        return workers
                .map(
                        faces.size(),
                        f -> faces.get(f).strips(isOnRidge, sizes.rules().get(f).minSize(), workers))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<FaceMesh> outlines(Wireframe wireframe, ModelSizes sizes) {
        return workers.map(
                model.faces().size(),
                f -> new FaceMesh(
                        model,
                        model.faces().get(f),
                        wireframe,
                        sizes.field(),
                        sizes.rules().get(f).size()));
    }

    /** The largest faces start first, so that no thread is left alone with one at the end. */
    private void refine(List<FaceMesh> faces, ModelSizes sizes, DoubleConsumer progress) {
        double[] work = new double[faces.size()];
        Arrays.setAll(
                work,
                f -> model.faces().get(f).area() / Math.pow(sizes.rules().get(f).size(), 2)
                        + faces.get(f).outlineSize());
        int[] order = IntStream.range(0, work.length).toArray();
        IntArrays.stableSort(order, (a, b) -> Double.compare(work[b], work[a]));
        double total = Arrays.stream(work).sum();
        DoubleAdder done = new DoubleAdder();
        workers.forEach(order.length, i -> {
            faces.get(order[i]).refine(workers);
            done.add(work[order[i]]);
            progress.accept(done.sum() / total);
        });
    }

    static Mesh assemble(CadModel model, Wireframe wireframe, List<FaceMesh> faces, List<Patch> patches) {
        LongOpenHashSet taken = new LongOpenHashSet();
        faces.forEach(face -> face.claimOutline(taken));
        faces.forEach(face -> face.claimChords(taken));
        MeshBuilder builder = new MeshBuilder(model.unit());
        wireframe.addTo(builder);
        for (int f = 0; f < faces.size(); f++) {
            faces.get(f).addTo(builder, builder.addPatch(patches.get(f)));
        }
        return builder.build();
    }
}
