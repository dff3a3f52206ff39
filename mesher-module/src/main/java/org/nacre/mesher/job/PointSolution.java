package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.redistribute.blocks.Portion;
import org.nacre.mesher.redistribute.cells.Elements;

/** The fields of a mesh as values at its points, and back. Those of elements are averaged at the vertices. */
final class PointSolution {
    final FlowVariables variables = new FlowVariables();
    final List<Field> fields;

    private final Mesh mesh;
    private final List<int[]> verticesOfBlocks = new ArrayList<>();

    PointSolution(Mesh mesh) {
        this.mesh = mesh;
        fields = Fields.asked(mesh).stream()
                .filter(field -> field.place() != Field.Place.FACE || mesh.cellCount() == 0)
                .filter(field -> mesh.blocks().isEmpty() || !field.name().equals("blanking"))
                .toList();
        fields.forEach(field -> variables.add(field.name(), field.components()));
    }

    /** For each block and point, the vertex. The points of a block that are new get the next vertices, in order. */
    List<int[]> verticesOfBlocks() {
        if (verticesOfBlocks.isEmpty() && !mesh.blocks().isEmpty()) {
            double[] boxes = new double[6 * mesh.vertexCount()];
            Arrays.setAll(boxes, i -> mesh.coordinate(i / 6, i % 3));
            BoxTree tree = new BoxTree(boxes);
            int next = 0;
            for (Block block : mesh.blocks()) {
                int[] own = new int[block.pointCount()];
                for (int i = 0; i < own.length; i++) {
                    Vec3 point = block.point(i);
                    own[i] = next < mesh.vertexCount() && mesh.point(next).equals(point)
                            ? next++
                            : tree.nearest(
                                    point,
                                    0,
                                    Double.POSITIVE_INFINITY,
                                    v -> mesh.point(v).distance(point));
                }
                verticesOfBlocks.add(own);
            }
        }
        return verticesOfBlocks;
    }

    double[] atVertices() {
        double[] values = new double[variables.width() * mesh.vertexCount()];
        int offset = 0;
        for (Field field : fields) {
            copy(
                    atVertices(field),
                    mesh.vertexCount(),
                    vertex -> vertex,
                    values,
                    offset,
                    vertex -> "vertex " + (vertex + 1));
            offset += field.components();
        }
        return values;
    }

    /** Some boxes of the blocks. */
    Portion part(List<IndexBox> boxes) {
        List<IndexBox> blocks = IndexBox.of(mesh.blocks());
        List<Field> shared = fields.stream().map(this::atVertices).toList();
        Portion part = new Portion(new ArrayList<>(), new ArrayList<>(), variables.width(), new ArrayList<>());
        for (IndexBox box : boxes) {
            Block block = mesh.blocks().get(box.block());
            int[] points = IntStream.range(0, box.count())
                    .map(point -> box.numberIn(blocks.get(box.block()), point))
                    .toArray();
            double[] xyz = new double[3 * points.length];
            IntStream.range(0, points.length)
                    .forEach(i -> block.point(points[i]).store(xyz, 3 * i));
            part.xyz().add(xyz);
            double[] values = new double[part.width() * points.length];
            int offset = 0;
            for (Field field : shared) {
                Optional<Field> own = block.fields().stream()
                        .filter(other -> other.name().equals(field.name()) && other.place() == Field.Place.VERTEX)
                        .findFirst();
                IntUnaryOperator item = own.isPresent()
                        ? i -> points[i]
                        : i -> verticesOfBlocks().get(box.block())[points[i]];
                copy(own.orElse(field), points.length, item, values, offset, box::describe);
                offset += field.components();
            }
            part.solution().add(values);
            if (mesh.blocks().stream().anyMatch(Block::hasBlanking)) {
                part.blanking()
                        .add(Arrays.stream(points).mapToDouble(block::blanking).toArray());
            }
        }
        return part;
    }

    /** The grid with other points and values, which are given for each block. */
    Mesh withBlocks(IntFunction<double[]> xyz, IntFunction<double[]> values) {
        List<Block> blocks = new ArrayList<>();
        for (Block old : mesh.blocks()) {
            Block block = new Block(old.name(), old.ni(), old.nj(), old.nk(), xyz.apply(blocks.size()))
                    .withRegions(old.regions())
                    .withSolution(split(values.apply(blocks.size())), old.constants());
            blocks.add(
                    old.hasBlanking()
                            ? block.withBlanking(IntStream.range(0, old.pointCount())
                                    .map(old::blanking)
                                    .toArray())
                            : block);
        }
        return Mesh.of(blocks, mesh.unit()).withPeriodicPairs(mesh.periodicPairs());
    }

    /**
     * The moved mesh with other values at its vertices. An element's value changes as the mean of its vertices does.
     */
    Mesh withValues(Mesh moved, double[] values) {
        List<Field> changed = new ArrayList<>(split(values));
        for (int number = 0; number < fields.size(); number++) {
            Field old = fields.get(number);
            if (old.place() != Field.Place.VERTEX) {
                changed.set(number, ofElements(old, atVertices(old), changed.get(number)));
            }
        }
        return moved.withFields(changed);
    }

    private Field ofElements(Field old, Field before, Field after) {
        int width = old.components();
        double[] values = new double[width * Elements.count(mesh)];
        for (int component = 0; component < width; component++) {
            int c = component;
            DoubleSummaryStatistics range = IntStream.range(0, Elements.count(mesh))
                    .mapToDouble(element -> old.value(element, c))
                    .summaryStatistics();
            for (int element = 0; element < Elements.count(mesh); element++) {
                double change = Arrays.stream(Elements.vertices(mesh, element))
                        .mapToDouble(vertex -> after.value(vertex, c) - before.value(vertex, c))
                        .average()
                        .orElseThrow();
                values[width * element + c] =
                        Math.max(range.getMin(), Math.min(range.getMax(), old.value(element, c) + change));
            }
        }
        return old.withValues(values);
    }

    private List<Field> split(double[] values) {
        List<Field> split = new ArrayList<>();
        int offset = 0;
        for (Field field : fields) {
            int width = field.components();
            double[] own = new double[values.length / variables.width() * width];
            for (int i = 0; i < own.length; i++) {
                own[i] = values[i / width * variables.width() + offset + i % width];
            }
            split.add(new Field(field.name(), Field.Place.VERTEX, width, own));
            offset += width;
        }
        return split;
    }

    private void copy(
            Field field, int count, IntUnaryOperator item, double[] into, int offset, IntFunction<String> place) {
        for (int point = 0; point < count; point++) {
            for (int c = 0; c < field.components(); c++) {
                double value = field.value(item.applyAsInt(point), c);
                if (!Double.isFinite(value)) {
                    throw new IllegalArgumentException(
                            "the field '" + field.name() + "' is " + value + " at " + place.apply(point));
                }
                into[variables.width() * point + offset + c] = value;
            }
        }
    }

    private Field atVertices(Field field) {
        if (field.place() == Field.Place.VERTEX) {
            return field;
        }
        int width = field.components();
        double[] means = new double[width * mesh.vertexCount()];
        int[] counts = new int[mesh.vertexCount()];
        for (int element = 0; element < Elements.count(mesh); element++) {
            for (int vertex : Elements.vertices(mesh, element)) {
                counts[vertex]++;
                for (int c = 0; c < width; c++) {
                    means[width * vertex + c] += (field.value(element, c) - means[width * vertex + c]) / counts[vertex];
                }
            }
        }
        return new Field(field.name(), Field.Place.VERTEX, width, means);
    }
}
