package org.nacre.viewer.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.CadSolid;
import org.nacre.cad.geometry.Box;
import org.nacre.mesher.job.FacePatches;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.PatchRule;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.viewer.render.Labels;
import org.nacre.viewer.render.Scene;

/** The input of a job, as something to look at and pick faces from. The faces of a surface mesh are its named parts. */
public final class Model {
    private final ModelFacts facts;
    private final List<Face> faces;
    private final List<CadSolid> solids;
    private final Scene picture;
    private final boolean isCad;

    /** The rules that were last asked about, and what follows from them. */
    private List<PatchRule> rules = List.of();

    private final Map<Integer, Patch> patchOfFace = new LinkedHashMap<>();
    private Scene scene;

    /** A face, with its name in the file or none. */
    public record Face(int number, String name, Box box, double area) {}

    private Model(ModelFacts facts, List<Face> faces, List<CadSolid> solids, Scene picture, boolean isCad) {
        this.facts = facts;
        this.faces = faces;
        this.solids = solids;
        this.picture = picture;
        this.isCad = isCad;
        scene = picture;
    }

    static Model of(CadModel cad, Mesh triangles) {
        List<Face> faces = cad.faces().stream()
                .map(face -> new Face(face.number(), face.name(), face.box(), face.area()))
                .toList();
        return new Model(ModelFacts.of(cad), faces, cad.solids(), new Scene(triangles), true);
    }

    static Model of(Scene picture) {
        Mesh surface = picture.mesh();
        Map<Integer, Face> parts = new LinkedHashMap<>();
        for (int face = 0; face < surface.faceCount(); face++) {
            int patch = surface.facePatch(face);
            var first = surface.point(surface.faceVertex(face, 0));
            for (int corner = 2; corner < surface.faceSize(face); corner++) {
                var second = surface.point(surface.faceVertex(face, corner - 1));
                var third = surface.point(surface.faceVertex(face, corner));
                Box box = new Box(first, first).union(new Box(second, second)).union(new Box(third, third));
                double area = second.minus(first).cross(third.minus(first)).length() / 2;
                parts.merge(
                        patch,
                        new Face(patch + 1, surface.patches().get(patch).name(), box, area),
                        (a, b) -> new Face(a.number(), a.name(), a.box().union(b.box()), a.area() + b.area()));
            }
        }
        return new Model(ModelFacts.of(picture), List.copyOf(parts.values()), List.of(), picture, false);
    }

    /** Its extent and what it is made of. */
    public ModelFacts facts() {
        return facts;
    }

    /** Its faces. */
    public List<Face> faces() {
        return faces;
    }

    /** Its solids; none if it is a mesh. */
    public List<CadSolid> solids() {
        return solids;
    }

    /** Whether it is CAD, or a surface mesh. */
    public boolean isCad() {
        return isCad;
    }

    /** Its picture with a job's patches. It is the same object for as long as the job has the same rules. */
    public Scene scene(Job job) {
        follow(job);
        return scene;
    }

    /** The patch that a job gives a face. */
    public Patch patchOf(Job job, int face) {
        follow(job);
        return patchOfFace.getOrDefault(face, new Patch("wall", Patch.Kind.WALL));
    }

    /** A job's patches: those on the faces, then those that only its rules or its domain know. */
    public List<Patch> patches(Job job) {
        follow(job);
        List<Patch> all = new ArrayList<>(patchOfFace.values());
        job.patches().forEach(rule -> all.add(rule.patch()));
        job.domain().farField().ifPresent(far -> all.add(new Patch("farfield", Patch.Kind.OPEN)));
        job.domain().symmetry().ifPresent(plane -> all.add(new Patch("symmetry", Patch.Kind.SYMMETRY)));
        Map<String, Patch> byName = new LinkedHashMap<>();
        all.forEach(patch -> byName.putIfAbsent(patch.name(), patch));
        return List.copyOf(byName.values());
    }

    /** A job's mesh, with its patches in the order of {@link #patches}, and so in the colours that they have here. */
    Scene coloured(Scene made, Job job) {
        Labels own = made.labels();
        List<String> names = Stream.concat(patches(job).stream().map(Patch::name), own.patches().stream())
                .distinct()
                .toList();
        int[] indices = own.patches().stream().mapToInt(names::indexOf).toArray();
        return new Scene(made, new Labels(names, face -> indices[own.patchOf().applyAsInt(face)], own.modelFaceOf()));
    }

    /** How a rule names some faces. */
    public List<String> terms(Set<Integer> numbers) {
        return faces.stream()
                .filter(face -> numbers.contains(face.number()))
                .map(this::term)
                .toList();
    }

    /** How a rule names the faces that a patch has without one. */
    List<String> terms(Job job, String patch) {
        List<Face> own = faces.stream()
                .filter(face -> patchOf(job, face.number()).name().equals(patch))
                .toList();
        return own.stream().allMatch(face -> face.name().equals(patch))
                ? List.of(patch)
                : own.stream().map(this::term).toList();
    }

    private String term(Face face) {
        return isCad ? String.valueOf(face.number()) : face.name();
    }

    private void follow(Job job) {
        if (job.patches().equals(rules) && patchOfFace.size() == faces.size()) {
            return;
        }
        rules = job.patches();
        List<Patch> patches = FacePatches.of(
                isCad ? List.of() : picture.mesh().patches(),
                rules,
                faces.stream()
                        .map(face -> new FacePatches.Face(isCad ? face.number() : 0, face.name(), face.box()))
                        .toList());
        List<String> names = patches.stream().map(Patch::name).distinct().toList();
        Map<Integer, Integer> indices = new HashMap<>();
        IntStream.range(0, faces.size()).forEach(i -> {
            patchOfFace.put(faces.get(i).number(), patches.get(i));
            indices.put(faces.get(i).number(), names.indexOf(patches.get(i).name()));
        });
        Mesh mesh = picture.mesh();
        IntUnaryOperator numberOf = isCad ? mesh::faceCadFace : face -> mesh.facePatch(face) + 1;
        scene = new Scene(
                picture, new Labels(names, face -> indices.getOrDefault(numberOf.applyAsInt(face), 0), numberOf));
    }
}
