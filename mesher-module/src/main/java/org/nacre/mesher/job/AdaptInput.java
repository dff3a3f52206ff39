package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.format.foam.FoamFields;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.metric.TetGrid;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.CellCheck;

/**
 * A mesh with its solutions, from which metrics and fields are picked. It gathers all that it reads, to be carried
 * over.
 */
final class AdaptInput {
    private final Path file;
    private final Mesh bare;
    private Mesh mesh;

    /** A file may be the source of several metrics and fields, and is read once. */
    private final Map<Path, List<Field>> added = new HashMap<>();

    /** Reads a mesh, and refuses one that cannot be adapted. */
    AdaptInput(Path file, Workers workers) throws IOException {
        this.file = file;
        bare = MeshFiles.read(file);
        mesh = bare;
        Require.that(TetGrid.cells(bare).length > 0, file + " has no tetrahedra, and only those can be adapted");
        try {
            CellCheck.of(bare, workers).requireValid();
        } catch (MeshingException e) {
            throw new IllegalArgumentException(file + " cannot be adapted. " + e.getMessage(), e);
        }
    }

    /** The mesh, with all fields that were read. */
    Mesh mesh() {
        return mesh;
    }

    /** Reads a solution, to carry it over, and returns its fields. */
    List<Field> add(Path solution) throws IOException {
        List<Field> fields = added.containsKey(solution) ? added.get(solution) : read(solution);
        added.put(solution, fields);
        mesh = mesh.withFields(fields);
        return fields;
    }

    /** An OpenFOAM case brings the fields of its latest time, if it has any. */
    void addOwnSolution() throws IOException {
        if (FoamFields.hasTime(file)) {
            add(file);
        }
    }

    /** The fields of a solution, or of a file that has the same mesh. */
    List<Field> read(Path solution) throws IOException {
        if (Files.isDirectory(solution) || !MeshFiles.canRead(solution) || FoamFields.hasTime(solution)) {
            return MeshFiles.readSolution(solution, bare).fields().stream()
                    .filter(field -> !bare.fields().contains(field))
                    .toList();
        }
        Mesh other = MeshFiles.read(solution);
        int fewer = Math.min(other.vertexCount(), bare.vertexCount());
        Require.that(
                other.vertexCount() == bare.vertexCount(),
                solution + " has " + other.vertexCount() + " vertices and the mesh has " + bare.vertexCount()
                        + ", so vertex " + (fewer + 1) + " is in only one of them");
        return Fields.asked(other).stream()
                .filter(field -> other.count(field.place()) == bare.count(field.place()))
                .toList();
    }

    /** The fields that a source stands for. */
    List<Field> pick(FieldSource source) throws IOException {
        return select(
                source.file().isPresent() ? add(source.file().get()) : Fields.asked(mesh),
                source.name(),
                source.file().orElse(file));
    }

    /**
     * Among the fields of vertices and cells that a file has: that of a name, at the vertices if it is at both, or all.
     */
    static List<Field> select(List<Field> fields, String name, Path file) {
        List<Field> inside = fields.stream()
                .filter(field -> field.place() != Field.Place.FACE)
                .toList();
        List<Field> found = name.isEmpty()
                ? inside
                : inside.stream()
                        .filter(field -> field.name().equals(name))
                        .min(Comparator.comparing(Field::place))
                        .stream()
                        .toList();
        Require.that(
                !found.isEmpty(),
                file
                        + (inside.isEmpty()
                                ? " has no field of vertices or cells"
                                        + (name.isEmpty() ? "" : ", so none named '" + name + "'; give a --solution")
                                : " has no field '" + name + "'; it has "
                                        + inside.stream()
                                                .map(Field::name)
                                                .distinct()
                                                .collect(Collectors.joining(", "))));
        return found;
    }

    /** A field of tensors, or of sizes, as a metric at each vertex. Those of cells are averaged as logarithms. */
    double[] metrics(Field field, FieldSource source, TetGrid grid, Workers workers) {
        double[] given = checked(field, "the metric " + source);
        if (field.place() == Field.Place.VERTEX) {
            return given;
        }
        int[] cells = TetGrid.cells(mesh);
        return MetricField.averaged(grid, t -> Tensor.of(given, cells[t]).log(), workers);
    }

    private double[] checked(Field field, String subject) {
        int width = field.components();
        Require.that(
                width == 1 || width == Tensor.SIZE || width == 9,
                subject + " has " + width
                        + " components, and must be a size or a symmetric tensor; to adapt to a solution, use --field");
        double[] metrics = new double[Tensor.SIZE * mesh.count(field.place())];
        for (int item = 0; item < metrics.length / Tensor.SIZE; item++) {
            Tensor metric = tensor(field, item);
            if (!(Double.isFinite(metric.density()) && metric.density() > 0 && field.value(item, 0) > 0)) {
                int at = item;
                boolean finite = IntStream.range(0, width).allMatch(i -> Double.isFinite(field.value(at, i)));
                String fault = !finite ? "not finite" : width == 1 ? "no positive size" : "not positive definite";
                throw new IllegalArgumentException(subject + " is " + fault + " at " + describe(field.place(), item));
            }
            metric.put(metrics, item);
        }
        return metrics;
    }

    private static Tensor tensor(Field f, int v) {
        return switch (f.components()) {
            case 1 -> Tensor.isotropic(f.value(v, 0));
            case Tensor.SIZE ->
                new Tensor(f.value(v, 0), f.value(v, 1), f.value(v, 2), f.value(v, 3), f.value(v, 4), f.value(v, 5));
            default ->
                new Tensor(
                        f.value(v, 0),
                        f.value(v, 4),
                        f.value(v, 8),
                        (f.value(v, 1) + f.value(v, 3)) / 2,
                        (f.value(v, 5) + f.value(v, 7)) / 2,
                        (f.value(v, 2) + f.value(v, 6)) / 2);
        };
    }

    /** A field's value, or the magnitude of its components, at each vertex or at each tetrahedron. */
    double[] scalars(Field field) {
        int[] items = field.place() == Field.Place.CELL
                ? TetGrid.cells(mesh)
                : IntStream.range(0, mesh.vertexCount()).toArray();
        double[] values = new double[items.length];
        for (int i = 0; i < items.length; i++) {
            values[i] = field.value(items[i], 0);
            for (int component = 1; component < field.components(); component++) {
                values[i] = Math.hypot(values[i], field.value(items[i], component));
            }
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException(
                        "the field '" + field.name() + "' is not finite at " + describe(field.place(), items[i]));
            }
        }
        return values;
    }

    private String describe(Field.Place place, int item) {
        int[] side = new int[mesh.maxFaceSize()];
        return place == Field.Place.CELL
                ? "cell " + (item + 1) + " (counting from 1), which is at "
                        + mesh.point(side[mesh.cellFace(item, 0, side) - 1])
                : "vertex " + (item + 1) + " (counting from 1), which is at " + mesh.point(item);
    }
}
