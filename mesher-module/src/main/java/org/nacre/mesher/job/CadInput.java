package org.nacre.mesher.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.CadSolid;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.Domain;
import org.nacre.mesher.hybrid.Boundary;
import org.nacre.mesher.hybrid.Zones;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.ModelSizes;
import org.nacre.mesher.sizing.SizeRule;
import org.nacre.mesher.surface.MeshedModel;
import org.nacre.mesher.surface.SurfaceMesher;

/** Takes a CAD file as a job's input: reads it, names its patches, and meshes its faces. */
final class CadInput {
    private final Job job;
    private final CadModel model;
    private final Zones zones;
    private final PatchSelector selector;
    private final List<Patch> patches;

    CadInput(Job job, BooleanSupplier cancelled) throws IOException {
        this.job = job;
        boolean filling = job.task() == Job.Task.MESH;
        model = filling || !job.domain().equals(Domain.INSIDE)
                ? CadFiles.readDomain(job.input(), job.reading(), job.domain(), cancelled)
                : CadFiles.read(job.input(), job.reading(), cancelled);
        zones = filling ? new Zones(model.solids()) : Zones.SINGLE;
        List<PatchRule> rules = new ArrayList<>();
        job.domain()
                .farField()
                .ifPresent(
                        far -> rules.add(new PatchRule(new Patch("farfield", Patch.Kind.OPEN), List.of("farfield"))));
        job.domain().symmetry().ifPresent(plane -> {
            Require.that(
                    model.faces().stream().anyMatch(face -> face.name().equals("symmetry")),
                    "the plane of symmetry " + plane + " does not meet the domain");
            rules.add(new PatchRule(new Patch("symmetry", Patch.Kind.SYMMETRY), List.of("symmetry")));
        });
        rules.removeIf(added -> job.patches().stream()
                .anyMatch(rule -> rule.patch().name().equals(added.patch().name())));
        rules.addAll(job.patches());
        selector = new PatchSelector(rules, model.box());
        patches = selectPatches();
    }

    CadModel model() {
        return model;
    }

    /** The volume that the job will fill. */
    double volume() {
        return job.task() == Job.Task.MESH
                ? model.solids().stream().mapToDouble(CadSolid::volume).sum()
                : 0;
    }

    Boundary mesh(Stages stages, double end, Workers workers, Consumer<String> warnings) {
        List<SizeRule> rules = Defaults.sizeRules(job.sizes(), model, patches);
        double largest = Defaults.largestSize(job.sizes(), model, patches);
        new MemoryBudget(job.layerCount(), volume(), largest).check(model, rules, patches);
        DoubleConsumer sizing = stages.begin("Finding sizes", end / 3);
        ModelSizes sizes = ModelSizes.of(model, rules, job.sizes().gradation(), workers);
        sizing.accept(1);
        boolean filling = job.task() == Job.Task.MESH;
        // The solids of a domain must not cross each other either, so they are meshed as one.
        CadModel whole = filling
                ? new CadModel(
                        model.unit(), model.box(), model.vertices(), model.edges(), model.faces(), List.of(), List.of())
                : model;
        MeshedModel meshed =
                new SurfaceMesher(whole, workers, stages.begin("Meshing faces", end), warnings).mesh(sizes, patches);
        Map<Integer, CadFace> faces = model.faces().stream().collect(Collectors.toMap(CadFace::number, face -> face));
        SideRules sides = new SideRules(faces, selector.planes(), job.layers().sideDirection(), filling);
        return new Boundary(meshed.mesh(), Optional.of(meshed), zones, sides, sizes.field(), largest);
    }

    private List<Patch> selectPatches() {
        Iterator<Patch> outer = selector.select(
                        model.faces().stream()
                                .filter(face -> !zones.isBetween(face.number()))
                                .map(face -> new PatchSelector.Piece(
                                        face.origin() > 0 ? face.origin() : face.number(),
                                        face.name(),
                                        List.of(face.box().min(), face.box().max())))
                                .toList(),
                        plane -> model.solids().isEmpty()
                                && model.vertices().stream().anyMatch(corner -> selector.holds(plane, corner.point())))
                .iterator();
        List<Patch> all = new ArrayList<>();
        model.faces().forEach(face -> all.add(zones.isBetween(face.number()) ? Zones.BETWEEN : outer.next()));
        return all;
    }
}
