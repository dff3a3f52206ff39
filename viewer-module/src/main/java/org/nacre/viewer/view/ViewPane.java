package org.nacre.viewer.view;

import java.awt.BorderLayout;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.viewer.render.Band;
import org.nacre.viewer.render.Camera;
import org.nacre.viewer.render.Cut;
import org.nacre.viewer.render.Look;
import org.nacre.viewer.render.MeshCanvas;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.render.Scene;
import org.nacre.viewer.render.Skin;
import org.nacre.viewer.study.Model;
import org.nacre.viewer.study.Selection;
import org.nacre.viewer.study.Study;

/** The picture of a study's model or mesh, under the controls that choose what is in it. */
public final class ViewPane {
    /** How many radii of a cell are in sight round it, when a link leads there. */
    private static final int RADII = 24;

    private final Study study;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final MeshCanvas canvas = new MeshCanvas();
    private final Drawer drawer;
    private final Drawer finder;
    private final ViewBar bar;
    private final CutControls cut;

    /** What of the study the controls stand for. */
    private Optional<Model> model = Optional.empty();

    private Optional<Scene> mesh = Optional.empty();
    private Optional<Band> band = Optional.empty();

    /** What was last asked for, and the scene on the canvas, which lags while a skin is made. */
    private Optional<Request> wanted = Optional.empty();

    private Optional<Scene> drawn = Optional.empty();

    private Optional<Band> drawnBand = Optional.empty();

    private record Request(Scene scene, Look look) {}

    private record Spot(Vec3 centre, double radius) {}

    /** An empty view that follows a study. */
    public ViewPane(Study study) {
        this.study = study;
        drawer = new Drawer(study, "Drawing");
        finder = new Drawer(study, "Finding the place");
        bar = new ViewBar(this::redraw, this::lookFrom, canvas::fit);
        cut = new CutControls(bar.bar(), () -> canvas.camera().back(), this::redraw);
        panel.add(bar.bar(), BorderLayout.NORTH);
        panel.add(canvas.component());
        canvas.component().getAccessibleContext().setAccessibleName("3D view");
        canvas.onClick(this::click);
        study.follow(this::follow);
    }

    /** The component to put in a window. */
    public JComponent component() {
        return panel;
    }

    /** Sets the actions that a right click offers. */
    public void setMenu(List<Action> actions) {
        var menu = new JPopupMenu();
        actions.forEach(menu::add);
        canvas.component().addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) { // not on the press, which may begin a drag
                if (SwingUtilities.isRightMouseButton(event)) {
                    menu.show(event.getComponent(), event.getX(), event.getY());
                }
            }
        });
    }

    /** Brings everything into sight. */
    public void fit() {
        canvas.fit();
    }

    /** Fills the view with what is selected. */
    public void zoomToSelection() {
        Parts parts = study.selection().parts();
        drawn.ifPresent(scene -> finder.request(() -> scene.points(parts), this::fitTo));
    }

    /** Zooms to a place, marks it, and moves the cut so that the cell there is in sight. */
    public void goTo(Vec3 place) {
        wanted.map(Request::scene)
                .filter(scene -> scene.mesh().vertexCount() > 0)
                .ifPresent(scene -> finder.request(
                        () -> {
                            int cell = scene.cellNear(place);
                            return new Spot(scene.centre(cell), scene.radius(cell));
                        },
                        spot -> {
                            double width = RADII
                                    * Math.max(spot.radius(), spot.centre().distance(place) / 8);
                            canvas.move(canvas.camera()
                                    .centredOn(place, width, canvas.component().getHeight()));
                            canvas.mark(Optional.of(place));
                            if (scene.mesh().cellCount() > 0 && band.isEmpty()) {
                                cutThrough(spot.centre(), IntStream.range(0, 3));
                                redraw();
                            }
                        }));
    }

    /** What the view shows now. */
    public BufferedImage picture() {
        JComponent view = canvas.component();
        var image = new BufferedImage(
                Math.max(1, view.getWidth()), Math.max(1, view.getHeight()), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        view.paint(graphics);
        graphics.dispose();
        return image;
    }

    private void follow() {
        if (!study.model().equals(model)) {
            model = study.model();
            bar.showMesh(false);
        }
        if (!study.mesh().equals(mesh)) {
            Scene scene = study.mesh().orElseThrow();
            boolean hadCells = mesh.filter(old -> old.mesh().cellCount() > 0).isPresent();
            mesh = study.mesh();
            // A surface mesh that was just opened is the model too, and faces are picked on that.
            bar.showMesh(
                    model.filter(read -> read.scene(study.setup().job()).mesh().equals(scene.mesh()))
                            .isEmpty());
            bar.offer(scene.colours(), bar.colour());
            canvas.mark(Optional.empty());
            if (scene.mesh().cellCount() > 0 && !hadCells && scene.flatAxis().isEmpty()) {
                cut.span(scene.box(), scene.wallBox());
                openUp(scene);
            }
        }
        if (!study.selection().cells().equals(band)) {
            band = study.selection().cells();
            band.ifPresent(cells -> {
                bar.showMesh(true);
                bar.offer(mesh.orElseThrow().colours(), cells.measure().key());
            });
        }
        redraw();
    }

    /** Cells hide behind their boundary, so the first ones come with a cut: along the walls, through their middle. */
    private void openUp(Scene scene) {
        Box walls = scene.wallBox();
        Vec3 sides = walls.max().minus(walls.min());
        int longest = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(sides::get))
                .orElseThrow();
        int mirror = IntStream.range(0, 3).filter(scene::isMirrored).findFirst().orElse(-1);
        if (mirror >= 0) {
            faceMirror(ViewBar.side(mirror, 1), scene);
        }
        cutThrough(walls.centre(), IntStream.of(1, 2, 0).filter(axis -> axis != longest && axis != mirror));
    }

    /** Half a body shows only through its plane of symmetry, so a viewer on the cells' side goes to the other. */
    private void faceMirror(Vec3 normal, Scene scene) {
        Camera old = canvas.camera();
        Vec3 middle = scene.wallBox().centre();
        double towards = old.back().dot(normal);
        if (towards * scene.box().centre().minus(middle).dot(normal) > 0) {
            canvas.move(Camera.from(old.back().plus(-2 * towards, normal)).centredOn(middle, old.pixelSize(), 1));
        }
    }

    /** Cuts across whichever of some axes points most nearly at the viewer. */
    private void cutThrough(Vec3 point, IntStream axes) {
        Vec3 viewer = canvas.camera().back();
        int axis = axes.boxed()
                .max(Comparator.comparingLong(i -> Math.round(100 * Math.abs(viewer.get(i)))))
                .orElseThrow();
        cut.set(Optional.of(new Cut(axis, point.get(axis), viewer.get(axis) < 0)));
    }

    private void redraw() {
        bar.enable(model.isPresent(), mesh.isPresent());
        Optional<Request> request = (bar.showsMesh()
                        ? mesh
                        : model.map(read -> read.scene(study.setup().job())))
                .map(scene -> new Request(scene, look()));
        cut.setEnabled(bar.showsMesh() && band.isEmpty());
        if (request.isPresent() && !request.equals(wanted)) {
            Scene scene = request.get().scene();
            Look look = request.get().look();
            wanted = request;
            cut.span(scene.box(), scene.wallBox());
            drawer.request(() -> scene.skin(look), skin -> draw(scene, look, skin));
        }
    }

    private Look look() {
        Selection selection = study.selection();
        Look look = Look.PLAIN.withParts(selection.hidden(), selection.isolated(), selection.parts());
        if (!bar.showsMesh()) {
            return look.withEdges(false);
        }
        look = look.withColour(bar.colour()).withEdges(bar.edges());
        return band.isPresent()
                ? look.withBand(band.get())
                : cut.cut().map(look::withCut).orElse(look);
    }

    private void draw(Scene scene, Look look, Skin skin) {
        canvas.show(skin);
        if (drawn.filter(old -> old.mesh().unit().equals(scene.mesh().unit())).isEmpty()) {
            scene.flatAxis().ifPresent(axis -> canvas.move(Camera.from(ViewBar.side(axis, 1))));
            canvas.fit();
            if (scene.wallBox().diagonal() < scene.box().diagonal() / 4) { // a body in a far field
                canvas.move(canvas.camera()
                        .centredOn(
                                scene.wallBox().centre(),
                                scene.wallBox().diagonal(),
                                canvas.component().getHeight()));
            }
        }
        if (look.band().isPresent() && !look.band().equals(drawnBand)) {
            fitTo(skin.corners());
        }
        drawn = Optional.of(scene);
        drawnBand = look.band();
    }

    private void lookFrom(Vec3 side) {
        // Turn about what is in the middle, unless that is a far field or a cut in front of the walls.
        Camera old = canvas.camera();
        Box walls = drawn.map(Scene::wallBox).orElseGet(() -> new Box(old.target(), old.target()));
        Vec3 seen = canvas.middle();
        double depth = walls.centre().minus(seen).dot(old.back());
        boolean isDetail = old.pixelSize() * canvas.component().getHeight() < walls.diagonal() / 4;
        Vec3 pivot = isDetail && Math.abs(depth) < walls.diagonal() / 2 ? seen : seen.plus(depth, old.back());
        canvas.move(Camera.from(side).centredOn(pivot, old.pixelSize(), 1));
    }

    private void fitTo(List<Vec3> points) {
        canvas.move(canvas.camera()
                .fitted(
                        points,
                        canvas.component().getWidth(),
                        canvas.component().getHeight()));
    }

    /** Selects the face of the model that was hit or, where there is none, the patch. */
    private void click(Optional<Skin.Hit> hit, boolean adds) {
        Parts parts = hit.map(Skin.Hit::face)
                .filter(face -> face >= 0)
                .flatMap(face -> drawn.map(scene -> partAt(scene, face)))
                .orElse(Parts.NONE);
        canvas.mark(Optional.empty());
        if (adds) {
            study.selection().toggle(parts);
        } else {
            study.selection().select(parts);
        }
    }

    private Parts partAt(Scene scene, int face) {
        int number = scene.labels().modelFaceOf().applyAsInt(face);
        boolean isOfModel = model.filter(read -> (read.isCad() || !bar.showsMesh())
                        && read.faces().stream().anyMatch(known -> known.number() == number))
                .isPresent();
        return isOfModel
                ? new Parts(Set.of(), Set.of(number))
                : new Parts(
                        Set.of(scene.labels()
                                .patches()
                                .get(scene.labels().patchOf().applyAsInt(face))),
                        Set.of());
    }
}
