package org.nacre.application;

import static org.nacre.application.Gui.ask;
import static org.nacre.application.Gui.await;
import static org.nacre.application.Gui.awaitNode;
import static org.nacre.application.Gui.awaitProperty;
import static org.nacre.application.Gui.awaitReport;
import static org.nacre.application.Gui.find;
import static org.nacre.application.Gui.menu;
import static org.nacre.application.Gui.photograph;
import static org.nacre.application.Gui.pixelsOf;
import static org.nacre.application.Gui.press;
import static org.nacre.application.Gui.set;

import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;

/**
 * The walk of docs/tutorial.md. It leaves the page's pictures in {@code target/screenshots}; give {@code bin/test} the
 * option {@code -Dnacre.pause=1500}, so that the windows settle first.
 */
final class Tutorial implements Script {
    static final int FIRST_PATCH = 0x56B4E9;

    /** More pixels of one hue than the legend has. */
    static final int MANY = 1000;

    private static final int SECOND_PATCH = 0xE69F00;
    private static final int SELECTED = 0x7A1FD0;
    private static final int CUT = 0xF2EEE4;
    private static final int LIGHTEST = 0xFBEA4A;

    @Override
    public void play(Path folder) throws Exception {
        awaitReport("Opened");
        nameTheBase();
        setUpTheJob();
        press("Run");
        press("Cancel");
        awaitReport("Cancelled.");
        press("Run");
        awaitReport("all valid");
        look();
        press("Export...");
        Gui.chooseFile(folder.resolve("body.vtu"));
        awaitReport("Wrote");
        saveAndReopen(folder.resolve("body.toml"));
        lookAtTheBase(folder.resolve("base.png"));
    }

    private static void nameTheBase() throws Exception {
        await("the model", () -> pixelsOf(FIRST_PATCH).size() > MANY);
        Gui.selectNode("Solid 1");
        await("the selected solid", () -> pixelsOf(SELECTED).size() > MANY);
        press("Hide");
        await("nothing", () -> pixelsOf(SELECTED).size() + pixelsOf(FIRST_PATCH).size() < MANY);
        press("Show All");
        await("the model again", () -> pixelsOf(FIRST_PATCH).size() > MANY);
        List<Point> body = pixelsOf(FIRST_PATCH);
        Point nose =
                body.stream().max(Comparator.comparingInt(point -> point.x)).orElseThrow();
        int bottom = body.get(body.size() - 1).y;
        var base = new Point(nose.x - (int) (1.15 * (bottom - nose.y)), nose.y + (int) (0.68 * (bottom - nose.y)));
        Gui.mouse(base, base);
        await("the selected face", () -> pixelsOf(SELECTED).size() > MANY);
        find(
                "that face in the tree",
                JTree.class,
                tree -> String.valueOf(tree.getLastSelectedPathComponent()).startsWith("Face "));
        press("Name Patch...");
        Gui.type("Name", "base");
        photograph("tutorial-patch");
        press("OK");
        awaitNode("base", true);
        press("Undo");
        find("a tree without the patch", JTree.class, tree -> Gui.row(tree, "base") < 0);
        press("Redo");
        Gui.selectNode("Job");
        await("the patch's colour", () -> pixelsOf(SECOND_PATCH).size() > MANY);
    }

    private static void setUpTheJob() throws Exception {
        awaitProperty("Task", "mesh");
        JTree tree = find("the tree", JTree.class, any -> true);
        EventQueue.invokeAndWait(
                () -> { // the sheet must end on the job, however fast the selection moves
                    tree.setSelectionRow(Gui.row(tree, "base"));
                    tree.setSelectionRow(Gui.row(tree, "Job"));
                });
        set("Unit", "m");
        awaitReport("Opened");
        set("Far field", "sphere:1");
        set("Symmetry", "y=0");
        set("Layers", "12");
        set("Growth", "1.3");
        Gui.selectNode("wall");
        awaitProperty("Name", "wall");
        set("Size", "0.004");
        Gui.selectNode("base");
        awaitProperty("Name", "base");
        set("Size", "0.002");
        Gui.selectNode("Job");
        press("y+...");
        Gui.type("Speed (m/s)", "30");
        find("the first height", JTextArea.class, area -> area.getText().matches("(?s)First height: 1\\.\\d+e-5 m.*"));
        photograph("tutorial-job");
        press("OK");
        press("Estimate");
        awaitReport("will make about");
    }

    private static void look() throws Exception {
        await("the cut", () -> pixelsOf(CUT).size() > MANY);
        press("Off");
        press("View ▾");
        press("From −Y");
        EventQueue.invokeAndWait(() -> MenuSelectionManager.defaultManager().clearSelectedPath());
        await("no cut", () -> pixelsOf(CUT).size() < MANY);
        press("Y");
        JTextField position = Gui.find(
                "the cut's position",
                JTextField.class,
                field -> field.isEnabled()
                        && "Position of the cut"
                                .equals(field.getAccessibleContext().getAccessibleName()));
        EventQueue.invokeAndWait(() -> {
            position.setText("0.002");
            position.postActionEvent();
        });
        await(
                "the wall behind the new cut",
                () -> pixelsOf(CUT).size() > MANY && pixelsOf(FIRST_PATCH).size() > MANY);
        photograph("tutorial-mesh");
        Gui.choose("Skewness");
        await("the colours of skewness", () -> pixelsOf(LIGHTEST).size() > MANY);
        JTabbedPane tabs = find("the tabs", JTabbedPane.class, pane -> pane.indexOfTab("Quality") > 0);
        EventQueue.invokeAndWait(() -> tabs.setSelectedIndex(1));
        JList<?> bars = Gui.named("Histogram", JList.class);
        await("the histogram", () -> ask(() -> bars.getModel().getSize() > 0));
        EventQueue.invokeAndWait(() -> bars.setSelectedIndex(5));
        await("one bar's cells alone", () -> pixelsOf(LIGHTEST).isEmpty());
        photograph("tutorial-quality");
        press("Show All");
        Gui.choose("Patch");
        press("Check");
        followLink(awaitReport("The mesh is valid."));
    }

    private static void followLink(JTextPane report) throws Exception {
        Point link = ask(() -> {
            Rectangle place = report.modelToView2D(report.getText().lastIndexOf(" at (") + 8)
                    .getBounds();
            report.scrollRectToVisible(place);
            return new Point(report.getLocationOnScreen().x + place.x, report.getLocationOnScreen().y + place.y + 6);
        });
        Gui.mouse(link, link);
        await(
                "the ring round a bad cell, and a cut",
                () -> !pixelsOf(SELECTED).isEmpty() && pixelsOf(CUT).size() > MANY);
        photograph("link");
    }

    private static void lookAtTheBase(Path picture) throws Exception {
        press("Zoom to Selection");
        await("a large base", () -> pixelsOf(SELECTED).size() > 40 * MANY);
        press("Isolate");
        await(
                "the base alone",
                () -> pixelsOf(SECOND_PATCH).size() > 40 * MANY
                        && pixelsOf(FIRST_PATCH).isEmpty());
        menu("File", "Save Picture...");
        Gui.chooseFile(picture);
        awaitReport("base.png");
        set("Size", "-1");
        find("a refusal", JLabel.class, label -> String.valueOf(label.getText()).startsWith("Size was not changed"));
        press("OK");
        awaitProperty("Size", "");
    }

    private static void saveAndReopen(Path recipe) throws Exception {
        menu("Window", "Close Window");
        Gui.button("Discard");
        press("Save");
        Gui.chooseFile(recipe);
        await(
                "the window to close",
                () -> ask(() -> Gui.showing(JTree.class).findAny().isEmpty()));
        menu("File", "Open Recent Model", "body.toml");
        awaitReport("Opened");
        awaitProperty("Far field", "sphere:1.0");
        Gui.selectNode("base");
        awaitProperty("Size", "0.002");

        await("the model", () -> pixelsOf(FIRST_PATCH).size() > MANY);
        List<Point> before = pixelsOf(FIRST_PATCH);
        Point grip = before.get(before.size() / 2);
        Gui.mouse(grip, new Point(grip.x + 90, grip.y + 50));
        await("the turned model", () -> {
            Set<Point> fresh = new HashSet<>(pixelsOf(FIRST_PATCH));
            before.forEach(fresh::remove);
            return fresh.size() > MANY;
        });
    }
}
