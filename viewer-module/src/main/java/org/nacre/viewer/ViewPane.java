package org.nacre.viewer;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import org.nacre.viewer.render.Look;
import org.nacre.viewer.render.MeshCanvas;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.render.Scene;
import org.nacre.viewer.render.Skin;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.RequestProcessor;

/** The picture of a study's mesh, under the controls that choose what is in it. */
final class ViewPane {
    private final Study study;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final MeshCanvas canvas = new MeshCanvas();
    private final RequestProcessor worker = new RequestProcessor(ViewPane.class.getName());
    private final AtomicLong latestRequest = new AtomicLong();
    private final CutControls cut;
    private final PatchChooser patches;

    /** The scene that the controls stand for, and the one on the canvas, which lags while a skin is made. */
    private Optional<Scene> wanted = Optional.empty();

    private Optional<Scene> drawn = Optional.empty();

    ViewPane(Study study) {
        this.study = study;
        var bar = new JToolBar();
        bar.setFloatable(false);
        bar.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 8));
        cut = new CutControls(bar, this::redraw);
        bar.addSeparator();
        patches = new PatchChooser(bar, this::redraw);
        bar.addSeparator();
        var fit = new JButton("Fit");
        fit.setToolTipText("Bring everything into sight; a double click does too");
        fit.addActionListener(event -> fit());
        bar.add(fit);
        bar.add(Box.createHorizontalGlue());
        var hint = new JLabel("Drag to turn, right-drag to move, scroll to zoom");
        hint.setEnabled(false);
        hint.setMinimumSize(new Dimension());
        bar.add(hint);
        panel.add(bar, BorderLayout.NORTH);
        panel.add(canvas.component());
        study.follow(this::followScene);
    }

    JComponent component() {
        return panel;
    }

    void fit() {
        canvas.fit();
    }

    private void followScene() {
        if (study.scene().equals(wanted)) {
            return;
        }
        Scene scene = study.scene().orElseThrow();
        // Layers hide under their outer surface, so the first ones come with a cut.
        if (scene.mesh().cellCount() > 0
                && wanted.filter(old -> old.mesh().cellCount() > 0).isEmpty()) {
            cut.turnOn(scene.box());
        }
        patches.setPatches(scene.mesh().patches());
        wanted = study.scene();
        redraw();
    }

    /** Makes the skin in the background. Of the requests that pile up while the slider moves, only the last is met. */
    private void redraw() {
        wanted.ifPresent(scene -> {
            var filter = new Look(
                    "patch",
                    cut.cutThrough(scene.box()),
                    new Parts(patches.hidden(), java.util.Set.of()),
                    Parts.NONE,
                    Optional.empty(),
                    true);
            long request = latestRequest.incrementAndGet();
            worker.post(() -> {
                if (request == latestRequest.get()) {
                    makeSkin(scene, filter);
                }
            });
        });
    }

    private void makeSkin(Scene scene, Look filter) {
        ProgressHandle handle = ProgressHandle.createHandle("Drawing " + study.name());
        handle.start(); // shows only if the work lasts
        try {
            Skin skin = scene.skin(filter);
            EventQueue.invokeLater(() -> draw(scene, skin));
        } catch (RuntimeException | OutOfMemoryError e) {
            study.tell(Task.explain(e));
        } finally {
            handle.finish();
        }
    }

    private void draw(Scene scene, Skin skin) {
        canvas.show(skin);
        if (drawn.filter(old -> old.mesh().unit().equals(scene.mesh().unit())).isEmpty()) {
            canvas.fit();
        } else if (!drawn.equals(Optional.of(scene))) {
            canvas.refit();
        }
        drawn = Optional.of(scene);
    }
}
