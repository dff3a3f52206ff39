package org.nacre.viewer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.nacre.mesher.mesh.Patch;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.study.Model;
import org.nacre.viewer.study.PatchEdits;
import org.nacre.viewer.study.Study;
import org.nacre.viewer.study.Texts;

/** Asks for the name and the kind of the patch that the selected faces become. */
final class PatchDialog {
    private PatchDialog() {}

    static void show(Study study) {
        Model model = study.model().orElseThrow();
        List<String> faces = model.terms(study.selection().parts().faces());
        List<Patch> known = model.patches(study.setup().job());
        List<Patch.Kind> kinds = List.of(Patch.Kind.values());
        var form = new FormDialog("Name Patch");
        JTextField name = form.field("Name", "");
        var kind = new JComboBox<>(kinds.stream().map(Texts::of).toArray(String[]::new));
        form.input("Kind", kind);
        String subject = faces.size() == 1 ? "The face will " : "The " + faces.size() + " faces will ";
        boolean accepted = form.ask(2, () -> {
            String typed = name.getText().strip();
            if (typed.isEmpty()) {
                throw new IllegalArgumentException("Give a name, such as inlet.");
            }
            Optional<Patch> same =
                    known.stream().filter(patch -> patch.name().equals(typed)).findFirst();
            same.ifPresent(patch -> kind.setSelectedIndex(kinds.indexOf(patch.kind())));
            return subject + (same.isPresent() ? "join that patch." : "be a new patch.")
                    + " Layers grow on walls; inlets and outlets are open.";
        });
        if (accepted) {
            var patch = new Patch(name.getText().strip(), kinds.get(kind.getSelectedIndex()));
            study.setup().edit("Name Patch", job -> PatchEdits.assign(job, patch, faces));
            study.selection().select(new Parts(Set.of(patch.name()), Set.of()));
        }
    }
}
