package org.nacre.viewer.render;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.CellQuality;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/**
 * A mesh made ready for viewing. In a surface mesh the faces stand for cells. The work here grows with the mesh, so
 * keep it off the event thread; what is slow to find is found once.
 */
public final class Scene {
    /** More dots than this would hide the cells. */
    private static final int MOST_DOTS = 500;

    /** The share of the diagonal within which two coordinates count as the same. */
    private static final double LEVEL = 1e-9;

    private final Mesh mesh;
    private final Box box;
    private final Box wallBox;
    private final Cells cells;
    private final Labels labels;
    private final Lazy<Outline> outline;
    private final Lazy<CellQuality> quality;
    private final Lazy<int[]> layers = new Lazy<>();

    /** Prepares a mesh. */
    public Scene(Mesh mesh) {
        this.mesh = mesh;
        box = mesh.box();
        wallBox = boxOf(Patch.Kind.WALL).orElse(box);
        cells = new Cells(mesh);
        labels = Labels.of(mesh);
        outline = new Lazy<>();
        quality = new Lazy<>();
    }

    /** Another scene with its boundary parted in another way. This takes no time. */
    public Scene(Scene other, Labels labels) {
        mesh = other.mesh;
        box = other.box;
        wallBox = other.wallBox;
        cells = other.cells;
        this.labels = labels;
        outline = other.outline;
        quality = other.quality;
    }

    /** The mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** The extent of the whole mesh. */
    public Box box() {
        return box;
    }

    /** The extent of the walls; that of the mesh if it has none. */
    public Box wallBox() {
        return wallBox;
    }

    /** The axis along which a two-dimensional mesh is flat, or one cell thick. */
    public OptionalInt flatAxis() {
        return IntStream.of(2, 1, 0)
                .filter(axis -> isLevel(box.min(), box.max(), axis)
                        || (mesh.cellCount() > 0
                                && IntStream.range(0, mesh.vertexCount())
                                        .mapToObj(mesh::point)
                                        .allMatch(point ->
                                                isLevel(box.min(), point, axis) || isLevel(box.max(), point, axis))))
                .findFirst();
    }

    /** Whether there are symmetry patches, and they lie in one plane across an axis. */
    public boolean isMirrored(int axis) {
        return boxOf(Patch.Kind.SYMMETRY)
                .filter(plane -> isLevel(plane.min(), plane.max(), axis))
                .isPresent();
    }

    /** What the boundary faces belong to. */
    public Labels labels() {
        return labels;
    }

    /** The title of each way to colour this mesh, by its key. */
    public Map<String, String> colours() {
        Map<String, String> titles = new LinkedHashMap<>();
        Colourings.of(mesh).forEach((key, colouring) -> titles.put(key, colouring.title()));
        return titles;
    }

    /** The number of cells in a band, however many of them it shows. */
    public int count(Band band) {
        IntToDoubleFunction values = quality(band.measure());
        return (int) IntStream.range(0, cells.count())
                .filter(cell -> band.holds(values.applyAsDouble(cell)))
                .count();
    }

    /** The cells that a band shows, the worst first. */
    public List<Integer> cellsOf(Band band) {
        return band.select(quality(band.measure()), cells.count());
    }

    /** The mean of a cell's vertices, by which a cut takes or leaves it. */
    public Vec3 centre(int cell) {
        return new Vec3(cells.centres(0)[cell], cells.centres(1)[cell], cells.centres(2)[cell]);
    }

    /** The cell whose centre is nearest to a place. */
    public int cellNear(Vec3 place) {
        double[] x = cells.centres(0);
        double[] y = cells.centres(1);
        double[] z = cells.centres(2);
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < x.length; cell++) {
            double distance = new Vec3(x[cell], y[cell], z[cell]).distance(place);
            nearest = distance < least ? cell : nearest;
            least = Math.min(least, distance);
        }
        return nearest;
    }

    /** How far a cell's vertices lie from its centre, at most. */
    public double radius(int cell) {
        Vec3 centre = centre(cell);
        double[] radius = new double[1];
        cells.forVertices(
                cell,
                vertex -> radius[0] = Math.max(radius[0], mesh.point(vertex).distance(centre)));
        return radius[0];
    }

    /** The vertices of some parts of the boundary. */
    public List<Vec3> points(Parts parts) {
        return IntStream.range(0, mesh.faceCount())
                .filter(labels.within(parts))
                .flatMap(this::vertices)
                .distinct()
                .mapToObj(mesh::point)
                .toList();
    }

    /**
     * The faces that a look leaves in sight.
     *
     * @throws IllegalArgumentException if the mesh has no such colouring
     */
    public Skin skin(Look look) {
        Colourings.Colouring colouring = Colourings.of(mesh).get(look.colour());
        if (colouring == null) {
            throw new IllegalArgumentException("this mesh cannot be coloured by '" + look.colour() + "'; use one of "
                    + String.join(", ", colours().keySet()));
        }
        var skin = new SkinBuilder(
                mesh, box, colouring.paint().apply(this), look.edges() ? Optional.empty() : Optional.of(outline()));
        BitSet kept = kept(look);
        boolean isWhole = look.cut().isEmpty() && look.band().isEmpty();
        IntPredicate hidden = labels.within(look.hidden())
                .or(look.isolated().map(parts -> labels.within(parts).negate()).orElse(face -> false));
        IntPredicate selected = labels.within(look.selected());
        IntPredicate isKept = face -> isWhole || (cells.owner(face) >= 0 && kept.get(cells.owner(face)));
        int[] ring = new int[mesh.maxFaceSize()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (isKept.test(face) && (look.band().isPresent() || !hidden.test(face))) {
                skin.addFace(cells.owner(face), face, ring, Cells.load(mesh, face, ring), selected.test(face));
            }
        }
        if (!isWhole
                && mesh.cellCount() > 0
                && (look.isolated().isEmpty() || look.band().isPresent())) {
            cells.forBareSides(kept, (cell, vertices, size) -> skin.addFace(cell, -1, vertices, size, false));
        }
        if (!look.edges() || look.band().isPresent()) {
            outline().edges().stream()
                    .filter(edge -> !hidden.test(edge.face()) && (look.band().isPresent() || isKept.test(edge.face())))
                    .forEach(edge -> skin.addLine(edge.from(), edge.to()));
        }
        boolean areFew = look.band().isPresent() && kept.cardinality() <= MOST_DOTS;
        return skin.build(areFew ? kept.stream().mapToObj(this::centre).toList() : List.of());
    }

    /** A measure at each cell. The first call measures them all. */
    public IntToDoubleFunction quality(CellQuality.Measure measure) {
        return quality.get(() -> CellQuality.of(mesh, () -> false)).values(measure);
    }

    int[] layers() {
        return layers.get(() -> LayerNumbers.of(mesh, cells));
    }

    private Optional<Box> boxOf(Patch.Kind kind) {
        return IntStream.range(0, mesh.faceCount())
                .filter(face -> mesh.patches().get(mesh.facePatch(face)).kind() == kind)
                .flatMap(this::vertices)
                .mapToObj(mesh::point)
                .map(point -> new Box(point, point))
                .reduce(Box::union);
    }

    private boolean isLevel(Vec3 one, Vec3 other, int axis) {
        return Math.abs(one.get(axis) - other.get(axis)) <= LEVEL * box.diagonal();
    }

    private IntStream vertices(int face) {
        return IntStream.range(0, mesh.faceSize(face)).map(corner -> mesh.faceVertex(face, corner));
    }

    private Outline outline() {
        return outline.get(() -> new Outline(mesh));
    }

    private BitSet kept(Look look) {
        var kept = new BitSet(cells.count());
        look.band().ifPresentOrElse(band -> cellsOf(band).forEach(kept::set), () -> kept.set(0, cells.count()));
        look.cut().ifPresent(cut -> {
            double[] centres = cells.centres(cut.axis());
            for (int cell = 0; cell < centres.length; cell++) {
                if (!cut.keeps(centres[cell])) {
                    kept.clear(cell);
                }
            }
        });
        return kept;
    }
}
