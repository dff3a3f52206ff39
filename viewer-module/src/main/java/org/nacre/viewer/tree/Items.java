package org.nacre.viewer.tree;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.Action;
import org.nacre.cad.brep.CadSolid;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.mesh.Patch;
import org.nacre.viewer.render.Legend;
import org.nacre.viewer.render.Palette;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.study.JobOptions;
import org.nacre.viewer.study.Model;
import org.nacre.viewer.study.ModelFacts;
import org.nacre.viewer.study.PatchOptions;
import org.nacre.viewer.study.Study;
import org.nacre.viewer.study.Texts;
import org.openide.nodes.Children;
import org.openide.nodes.Node;

/**
 * Makes the nodes of a study's tree.
 *
 * @param menu the actions on faces and patches
 */
record Items(Study study, List<Action> menu) {
    Item top() {
        return new Item("Job", Children.LEAF, Parts.NONE, Icons::job)
                .remark(() -> study.model()
                        .map(Model::facts)
                        .or(() -> study.mesh().map(ModelFacts::of))
                        .map(facts -> facts.extent(job().reading().unit()))
                        .orElse(""))
                .properties(() -> Sheets.of(study.setup(), JobOptions.groups(job())));
    }

    /** Those that the user names or, where the task has none such, those of the mesh. */
    List<Patch> patches() {
        return study.patchedModel()
                .map(model -> model.patches(job()))
                .or(() -> study.mesh().map(scene -> scene.mesh().patches()))
                .orElse(List.of());
    }

    Item patch(Patch patch) {
        var parts = new Parts(Set.of(patch.name()), Set.of());
        var item = new Item(patch.name(), Children.LEAF, parts, () -> Icons.patch(colour(patches(), patch.name())))
                .actions(menu);
        if (study.patchedModel().isEmpty()) {
            return item.remark(() -> remark(patch));
        }
        var options = new PatchOptions(study.patchedModel().get(), patch.name());
        return item.remark(() -> remark(options.patch(job())))
                .properties(() -> Sheets.of(study.setup(), options.groups()));
    }

    /** The solids with their faces, and then the faces that are in none. */
    List<Item> shapes(Model model) {
        Map<Integer, Model.Face> faces =
                model.faces().stream().collect(Collectors.toMap(Model.Face::number, Function.identity()));
        Set<Integer> loose = new HashSet<>(faces.keySet());
        List<Item> items = new ArrayList<>();
        for (CadSolid solid : model.solids()) {
            loose.removeAll(Set.copyOf(solid.faces()));
            items.add(group(
                            "Solid " + (items.size() + 1),
                            model,
                            solid.faces().stream().sorted().map(faces::get).toList())
                    .remark(solid::name)
                    .properties(() -> List.of(Sheets.set(
                            "Solid",
                            Sheets.fact(
                                    "Faces",
                                    "How many it has.",
                                    () -> String.valueOf(solid.faces().size())),
                            Sheets.fact("Volume", "In the job's unit.", () -> Legend.number(solid.volume()))))));
        }
        if (!loose.isEmpty()) {
            items.add(group(
                    "Faces", model, loose.stream().sorted().map(faces::get).toList()));
        }
        return items;
    }

    private Item group(String name, Model model, List<Model.Face> faces) {
        var children = new Children.Array();
        children.add(faces.stream().map(face -> face(model, face)).toArray(Node[]::new));
        var parts = new Parts(Set.of(), faces.stream().map(Model.Face::number).collect(Collectors.toSet()));
        return new Item(name, children, parts, Icons::solid).actions(menu);
    }

    private Item face(Model model, Model.Face face) {
        var parts = new Parts(Set.of(), Set.of(face.number()));
        String name = model.isCad() ? "Face " + face.number() : face.name();
        return new Item(
                        name,
                        Children.LEAF,
                        parts,
                        () -> Icons.face(colour(model.patches(job()), patchOf(model, face))))
                .remark(() -> patchOf(model, face))
                .actions(menu)
                .properties(() -> List.of(Sheets.set(
                        "Face",
                        Sheets.fact("Patch", "Name Patch gives it another.", () -> patchOf(model, face)),
                        Sheets.fact("Name", "Its name in the file.", face::name),
                        Sheets.fact("Area", "In the unit of the picture.", () -> Legend.number(face.area())),
                        Sheets.fact(
                                "Middle",
                                "That of its box.",
                                () -> face.box().centre().toString()))));
    }

    private static String remark(Patch patch) {
        String kind = Texts.of(patch.kind());
        return kind.equals(patch.name()) ? "" : kind;
    }

    private String patchOf(Model model, Model.Face face) {
        return model.patchOf(job(), face.number()).name();
    }

    private static Color colour(List<Patch> patches, String patch) {
        int index = patches.stream().map(Patch::name).toList().indexOf(patch);
        return index < 0 ? Icons.GREY : Palette.patch(index);
    }

    private Job job() {
        return study.setup().job();
    }
}
