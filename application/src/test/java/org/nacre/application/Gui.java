package org.nacre.application;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.beans.FeatureDescriptor;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;

/** Works the windows of the process that it runs in, by what a user sees of them. Every step waits until it can. */
final class Gui {
    /** Only ends a wait that would never end. */
    static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("nacre.patience", 180));

    private Gui() {}

    static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("never saw " + what);
            }
            Thread.sleep(100);
        }
    }

    static <T> T ask(Callable<T> question) throws Exception {
        var answer = new FutureTask<>(question);
        EventQueue.invokeLater(answer);
        return answer.get();
    }

    /** Waits for a component that is in sight, in the newest window that has one. */
    static <T extends Component> T find(String what, Class<T> type, Predicate<T> test) throws Exception {
        List<T> found = new ArrayList<>();
        await(what, () -> ask(() -> found.addAll(showing(type).filter(test).toList())));
        return found.get(found.size() - 1);
    }

    static <T extends Component> T named(String name, Class<T> type) throws Exception {
        return find(
                name,
                type,
                c -> c.getAccessibleContext() != null
                        && name.equals(c.getAccessibleContext().getAccessibleName()));
    }

    static <T extends Component> Stream<T> showing(Class<T> type) {
        return Arrays.stream(Window.getWindows())
                .flatMap(Gui::family)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Component> family(Component parent) {
        Component[] children = parent instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(parent), Arrays.stream(children).flatMap(Gui::family));
    }

    static AbstractButton button(String text) throws Exception {
        return find(
                "the button " + text,
                AbstractButton.class,
                b -> text.equals(b.getText()) && b.isEnabled() && !(b instanceof JMenu));
    }

    /** Does not wait for the action, which may open a dialog. */
    static void press(String text) throws Exception {
        AbstractButton button = button(text);
        EventQueue.invokeLater(() -> button.doClick(0));
    }

    /** Chooses from a menu of the main window, or from a menu in that. */
    static void menu(String... path) throws Exception {
        await(
                "the menu item " + String.join(" > ", path),
                () -> ask(() -> {
                    for (String text : path) {
                        Optional<JMenuItem> item = showing(JMenuItem.class)
                                .filter(i -> text.equals(i.getText()) && i.isEnabled())
                                .findFirst();
                        if (item.isEmpty()) {
                            MenuSelectionManager.defaultManager().clearSelectedPath();
                            return false;
                        } else if (item.get() instanceof JMenu) {
                            item.get().doClick(0);
                        } else {
                            MenuSelectionManager.defaultManager().clearSelectedPath();
                            EventQueue.invokeLater(() -> item.get().doClick(0));
                        }
                    }
                    return true;
                }));
    }

    static void type(String label, String text) throws Exception {
        var field = (JTextField)
                find(label, JLabel.class, l -> label.equals(l.getText()) && l.getLabelFor() instanceof JTextField)
                        .getLabelFor();
        EventQueue.invokeAndWait(() -> field.setText(text));
    }

    /** Chooses an entry in whichever drop-down list has it. */
    static void choose(String entry) throws Exception {
        JComboBox<?> box = find(entry, JComboBox.class, b -> b.isEnabled() && indexOf(b, entry) >= 0);
        EventQueue.invokeAndWait(() -> box.setSelectedIndex(indexOf(box, entry)));
    }

    private static int indexOf(JComboBox<?> box, String entry) {
        return IntStream.range(0, box.getItemCount())
                .mapToObj(i -> String.valueOf(box.getItemAt(i)))
                .toList()
                .indexOf(entry);
    }

    static void chooseFile(Path file) throws Exception {
        JFileChooser chooser = find("a file dialog", JFileChooser.class, any -> true);
        EventQueue.invokeAndWait(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    static void selectNode(String name) throws Exception {
        JTree tree = find("the node " + name, JTree.class, t -> row(t, name) >= 0);
        EventQueue.invokeAndWait(() -> tree.setSelectionRow(row(tree, name)));
    }

    static void awaitNode(String name, boolean selected) throws Exception {
        find("the node " + name, JTree.class, t -> row(t, name) >= 0 && (!selected || t.isRowSelected(row(t, name))));
    }

    static int row(JTree tree, String pattern) {
        return IntStream.range(0, tree.getRowCount())
                .filter(row -> tree.getPathForRow(row)
                        .getLastPathComponent()
                        .toString()
                        .matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    /** Edits a line of the property sheet. */
    static void set(String property, String text) throws Exception {
        JTable sheet = find("the property " + property, JTable.class, t -> row(t, property) >= 0);
        EventQueue.invokeAndWait(() -> {
            sheet.editCellAt(row(sheet, property), 1);
            Component editor = family(sheet.getEditorComponent())
                    .filter(c -> c instanceof JComboBox || c instanceof JTextField)
                    .findFirst()
                    .orElseThrow();
            if (editor instanceof JComboBox<?> box) {
                box.setSelectedIndex(indexOf(box, text));
            } else {
                ((JTextField) editor).setText(text);
            }
            Optional.ofNullable(sheet.getCellEditor()).ifPresent(open -> open.stopCellEditing());
        });
    }

    static void awaitProperty(String property, String text) throws Exception {
        find(property + " = " + text, JTable.class, sheet -> {
            try {
                Object line = sheet.getValueAt(Math.max(0, row(sheet, property)), 1);
                return row(sheet, property) >= 0
                        && text.equals(line.getClass()
                                .getSuperclass()
                                .getMethod("getValue")
                                .invoke(line));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("no property: " + property, e);
            }
        });
    }

    private static int row(JTable sheet, String property) {
        return IntStream.range(0, sheet.getRowCount())
                .filter(row -> sheet.getValueAt(row, 1) instanceof FeatureDescriptor line
                        && line.getName().equals(property)
                        && line.getValue("suppressCustomEditor") != null)
                .findFirst()
                .orElse(-1);
    }

    /** Waits for the report to say something, and for the task to end. */
    static JTextPane awaitReport(String text) throws Exception {
        JTextPane report = find(
                "'" + text + "' in the report",
                JTextPane.class,
                pane -> pane.getText().contains(text));
        find("the end of the task", AbstractButton.class, b -> "Cancel".equals(b.getText()) && !b.isEnabled());
        return report;
    }

    /** Where the screen shows a colour in the 3D view, however brightly it is lit. */
    static List<Point> pixelsOf(int rgb) throws Exception {
        Rectangle view = bounds(named("3D view", Component.class));
        BufferedImage screen = new Robot().createScreenCapture(view);
        float[] wanted = hsb(rgb);
        List<Point> found = new ArrayList<>();
        for (int y = 0; y < view.height; y++) {
            for (int x = 0; x < view.width; x++) {
                float[] seen = hsb(screen.getRGB(x, y));
                if (Math.abs(seen[0] - wanted[0]) < 0.006 && Math.abs(seen[1] - wanted[1]) < 0.015) {
                    found.add(new Point(view.x + x, view.y + y));
                }
            }
        }
        return found;
    }

    private static float[] hsb(int rgb) {
        var colour = new Color(rgb);
        return Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
    }

    /** Presses the real mouse at one place on the screen, and lets go at another or the same. */
    static void mouse(Point from, Point to) throws Exception {
        var robot = new Robot();
        robot.mouseMove(from.x, from.y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        if (!to.equals(from)) {
            robot.mouseMove(to.x, to.y);
        }
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    static Rectangle bounds(Component component) throws Exception {
        return ask(() -> new Rectangle(component.getLocationOnScreen(), component.getSize()));
    }

    static Frame mainWindow() throws Exception {
        return find("the main window", Frame.class, frame -> Objects.equals(frame.getName(), "NbMainWindow"));
    }

    /** Saves a picture of the main window. With {@code nacre.pause}, as for the manual, it first lets all settle. */
    static void photograph(String name) throws Exception {
        Rectangle window = bounds(mainWindow());
        EventQueue.invokeAndWait(() -> showing(JDialog.class)
                .forEach(
                        dialog -> { // out of the model's way
                            dialog.getRootPane().setBorder(BorderFactory.createLineBorder(Color.GRAY));
                            dialog.setLocation(
                                    window.x + window.width - dialog.getWidth() - 40,
                                    window.y + window.height / 2 - 40);
                        }));
        Thread.sleep(Long.getLong("nacre.pause", 0));
        Path folder = Path.of(System.getProperty("nacre.folder"));
        ImageIO.write(
                new Robot().createScreenCapture(window),
                "png",
                folder.resolve(name + ".png").toFile());
    }
}
