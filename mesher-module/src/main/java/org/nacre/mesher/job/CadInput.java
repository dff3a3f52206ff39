package org.nacre.mesher.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.CadSolid;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.Domain;
import org.nacre.mesher.facets.Enclosure;
import org.nacre.mesher.grid.Frame;
import org.nacre.mesher.hybrid.Boundary;
import org.nacre.mesher.hybrid.Zones;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.ModelSizes;
import org.nacre.mesher.sizing.SizeRule;
import org.nacre.mesher.surface.MeshedModel;
import org.nacre.mesher.surface.Quadrilaterals;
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
        Require.that(
                !job.facets().cap(), "--cap closes the ends of a surface mesh, but " + job.input() + " is a CAD file");
        List<Patch> given = new ArrayList<>();
        job.domain().farField().ifPresent(far -> given.add(Enclosure.FAR_FIELD));
        job.domain().symmetry().ifPresent(plane -> {
            Require.that(
                    model.faces().stream().anyMatch(face -> face.name().equals(Enclosure.SYMMETRY.name())),
                    "the plane of symmetry " + plane + " does not meet the domain");
            given.add(Enclosure.SYMMETRY);
        });
        selector = new PatchSelector(given, job.patches(), model.box());
        List<String> periodic = job.periodic().stream()
                .flatMap(rule -> Stream.of(rule.first(), rule.second()))
                .toList();
        Require.that(Set.copyOf(periodic).size() == periodic.size(), "a patch is in two periodic pairs");
        patches = selectPatches().stream()
                .map(patch -> periodic.contains(patch.name()) ? new Patch(patch.name(), Patch.Kind.PERIODIC) : patch)
                .toList();
        Require.that(
                patches.stream()
                        .allMatch(patch -> patch.kind() != Patch.Kind.PERIODIC || periodic.contains(patch.name())),
                "a periodic patch is in no pair");
    }

    CadModel model() {
        return model;
    }

    private double volume() {
        return job.task() == Job.Task.MESH
                ? model.solids().stream().mapToDouble(CadSolid::volume).sum()
                : 0;
    }

    Boundary mesh(Stages stages, double end, Workers workers, Consumer<String> warnings) throws IOException {
        List<Part> parts = IntStream.range(0, patches.size())
                .mapToObj(f -> new Part(
                        patches.get(f),
                        model.faces().get(f).box(),
                        model.faces().get(f).area()))
                .toList();
        List<SizeRule> rules = SizeDefaults.sizeRules(job.sizes(), parts);
        double largest = SizeDefaults.largestSize(job.sizes(), parts);
        GivenSizes given = GivenSizes.of(job, model.box());
        new MemoryBudget(job.layerCount(), volume(), largest, given.sources()).check(parts, rules);
        List<PeriodicPair> pairs = job.periodic().stream()
                .map(rule -> rule.between(centre(rule.first()), centre(rule.second())))
                .toList();
        DoubleConsumer sizing = stages.begin("Finding sizes", end / 3);
        double coarsest =
                rules.stream().mapToDouble(SizeRule::size).reduce(job.task() == Job.Task.MESH ? largest : 0, Math::max);
        ModelSizes sizes = ModelSizes.of(model, rules, patches, given.refinement(), coarsest, workers)
                .periodic(pairs);
        sizing.accept(1);
        boolean filling = job.task() == Job.Task.MESH;
        // The solids of a domain must not cross each other either, so they are meshed as one.
        CadModel whole = filling
                ? new CadModel(
                        model.unit(), model.box(), model.vertices(), model.edges(), model.faces(), List.of(), List.of())
                : model;
        MeshedModel meshed = new SurfaceMesher(whole, patches, pairs, quadrilaterals(), workers)
                .mesh(sizes, job.layerCount() > 0, stages.begin("Meshing faces", end), warnings);
        Map<Integer, CadFace> faces = model.faces().stream().collect(Collectors.toMap(CadFace::number, face -> face));
        SideRules sides = new SideRules(faces, selector.planes(), job.layers().sideDirection(), filling, pairs);
        return new Boundary(meshed, zones, sides, meshed.field(), largest);
    }

    private Quadrilaterals quadrilaterals() {
        if (job.gridding().faces().isEmpty()) {
            return Quadrilaterals.NONE;
        }
        List<Frame> frames = GridFaces.frames(job.gridding(), model);
        for (Frame frame : frames) {
            Patch.Kind kind = patches.get(model.faces().indexOf(frame.face())).kind();
            Require.that(
                    kind == Patch.Kind.WALL || (kind != Patch.Kind.PERIODIC && job.layerCount() == 0),
                    "face " + frame.face().number() + " cannot take quadrilaterals: it is "
                            + (kind == Patch.Kind.PERIODIC
                                    ? "periodic"
                                    : "no wall, and is meshed again beside the layers"));
        }
        return new Quadrilaterals(frames, GridFaces.style(job.gridding()));
    }

    private Vec3 centre(String patch) {
        List<CadFace> faces = IntStream.range(0, patches.size())
                .filter(f -> patches.get(f).name().equals(patch))
                .mapToObj(model.faces()::get)
                .toList();
        Require.that(!faces.isEmpty(), "there is no patch '" + patch + "' to be periodic; name its faces with --patch");
        return faces.stream()
                .map(face -> face.centre().times(face.area()))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1 / faces.stream().mapToDouble(CadFace::area).sum());
    }

    private List<Patch> selectPatches() {
        Iterator<Patch> outer = selector.select(
                        model.faces().stream()
                                .filter(face -> !zones.isBetween(face.number()))
                                .map(GridFaces::piece)
                                .toList(),
                        plane -> model.solids().isEmpty()
                                && model.vertices().stream().anyMatch(corner -> selector.holds(plane, corner.point())))
                .iterator();
        List<Patch> all = new ArrayList<>();
        model.faces().forEach(face -> all.add(zones.isBetween(face.number()) ? SideRules.BETWEEN : outer.next()));
        return all;
    }
}
