package org.nacre.mesher.format.medit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.format.io.ShapeGroups;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** Writes a mesh's fields as a Medit solution. A field that is no scalar, vector or tensor becomes several scalars. */
public sealed class SolWriter implements MeshWriter {
    /** For {@code .solb}. */
    public static final class Binary extends SolWriter {
        @Override
        public String extension() {
            return "solb";
        }
    }

    /** For Lookup. */
    public SolWriter() {}

    @Override
    public String extension() {
        return "sol";
    }

    @Override
    public boolean needsStandardCells() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        List<Field> fields = Fields.asked(mesh);
        if (fields.isEmpty()) {
            throw new IOException("the mesh has no fields");
        }
        if (fields.size() > 1) {
            Losses.numbered(output, "fields", fields.stream().map(Field::name).toList());
        }
        long bytes = fields.stream()
                .mapToLong(field -> 8L * field.components() * (mesh.count(field.place()) + 100))
                .sum();
        try (MeditOutput out = new MeditOutput(target, output, bytes)) {
            List<Field> atVertices = Fields.at(fields, Field.Place.VERTEX);
            write(out, Keyword.AT_VERTICES, atVertices, mesh.vertexCount(), vertex -> vertex);
            if (atVertices.size() < fields.size()) {
                ShapeGroups shapes = new ShapeGroups(mesh, "Medit's format");
                for (Shape shape : shapes.present(Shape.ALL)) {
                    List<Field> own = Fields.at(fields, shape.isFace() ? Field.Place.FACE : Field.Place.CELL);
                    write(out, shape.in(Keyword.AT_ELEMENTS), own, shapes.count(shape), i -> shapes.item(shape, i));
                }
            }
            out.end();
        }
    }

    private static void write(MeditOutput out, Keyword keyword, List<Field> fields, int count, IntUnaryOperator item)
            throws IOException {
        if (fields.isEmpty()) {
            return;
        }
        IntArrayList codes = new IntArrayList();
        List<int[]> components = new ArrayList<>();
        for (Field field : fields) {
            Optional<Value> type = Stream.of(Value.values())
                    .filter(value -> value.width == field.components())
                    .findFirst();
            codes.addAll(
                    type.isPresent()
                            ? List.of(type.get().code)
                            : Collections.nCopies(field.components(), Value.SCALAR.code));
            components.add(
                    type.isPresent()
                            ? type.get().components(3)
                            : IntStream.range(0, field.components()).toArray());
        }
        out.start(
                keyword,
                count,
                4L * (1 + codes.size())
                        + 8L
                                * count
                                * fields.stream().mapToInt(Field::components).sum());
        out.numbers.integer(codes.size());
        for (int code : codes.toIntArray()) {
            out.numbers.integer(code);
        }
        out.numbers.endLine();
        for (int i = 0; i < count; i++) {
            for (int field = 0; field < fields.size(); field++) {
                for (int component : components.get(field)) {
                    out.numbers.real(fields.get(field).value(item.applyAsInt(i), component));
                }
            }
            out.numbers.endLine();
        }
    }
}
