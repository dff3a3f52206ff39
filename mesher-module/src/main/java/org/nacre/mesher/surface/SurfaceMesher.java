package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Tolerances;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.ModelSizes;
import org.nacre.mesher.sizing.Source;

/**
 * Meshes a whole model. Where the result is invalid because it is too coarse, as on the two sides of a thin curved
 * wall, the size is halved there and the model is meshed again.
 */
public final class SurfaceMesher {
    private static final int MOST_ATTEMPTS = 8;

    private final CadModel model;
    private final Workers workers;
    private final DoubleConsumer progress;
    private final Consumer<String> warnings;

    /** Prepares to mesh a model. {@code progress} hears the share of the area that is done, from any thread. */
    public SurfaceMesher(CadModel model, Workers workers, DoubleConsumer progress, Consumer<String> warnings) {
        this.model = model;
        this.workers = workers;
        this.progress = progress;
        this.warnings = warnings;
    }

    /**
     * Makes a mesh that is as closed as the model, with normals that point out of it.
     *
     * @param patches the patch of each face, in the model's order
     * @throws MeshingException if refining does not mend a flaw
     */
    public MeshedModel mesh(ModelSizes wanted, List<Patch> patches) {
        ModelSizes sizes = wanted;
        int fewestFlaws = Integer.MAX_VALUE;
        for (int attempt = 1; ; attempt++) {
            Wireframe wireframe = new Wireframe(model, sizes, workers);
            List<FaceMesh> faces = outlines(wireframe, sizes);
            List<Flaw> flaws =
                    faces.stream().flatMap(face -> face.flaws().stream()).toList();
            if (flaws.isEmpty()) {
                refine(faces, sizes);
                Mesh mesh = assemble(model, wireframe, faces, patches);
                SurfaceFlaws check = new SurfaceFlaws(model, mesh);
                flaws = check.find(workers);
                if (flaws.isEmpty()) {
                    if (model.solids().size() > 1) {
                        check.contact(workers)
                                .ifPresent(flaw -> warnings.accept(flaw.cause() + " at " + flaw.place()
                                        + ", on CAD face " + flaw.cadFace() + "."));
                    }
                    return new MeshedModel(model, sizes, patches, wireframe, mesh);
                }
            }
            fewestFlaws = Math.min(fewestFlaws, flaws.size());
            // A fault of the model itself shows in ever more triangles as they shrink.
            if (attempt == MOST_ATTEMPTS || flaws.size() > 8L * fewestFlaws + 50) {
                throw flaws.get(0).failure("A finer mesh does not mend it; check the model there.");
            }
            double least = new Tolerances(model.box().diagonal()).leastSize();
            sizes = sizes.with(flaws.stream()
                    .map(flaw -> new Source(flaw.place(), flaw.length() / 2, Math.max(least, flaw.length() / 2)))
                    .toList());
        }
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
    private void refine(List<FaceMesh> faces, ModelSizes sizes) {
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
