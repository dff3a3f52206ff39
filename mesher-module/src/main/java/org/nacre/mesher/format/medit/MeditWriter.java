package org.nacre.mesher.format.medit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.Losses.Kept;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.format.io.ShapeGroups;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** Writes a Medit mesh, with patches and zones as references. Medit orders corners as we do. */
public sealed class MeditWriter implements MeshWriter {
    /** For {@code .meshb}. */
    public static final class Binary extends MeditWriter {
        @Override
        public String extension() {
            return "meshb";
        }
    }

    /** For Lookup. */
    public MeditWriter() {}

    @Override
    public String extension() {
        return "mesh";
    }

    @Override
    public boolean needsStandardCells() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        ShapeGroups shapes = new ShapeGroups(mesh, "Medit's format");
        List<String> patchNames = mesh.patches().stream().map(Patch::name).toList();
        int[] patches = references(patchNames, MeditReader.PATCH, "patches", output);
        int[] zones = references(mesh.zones(), MeditReader.ZONE, "zones", output);
        if (Losses.isAlsoWritten(output, "solb?")) {
            Losses.report(
                    mesh,
                    output,
                    Kept.CELLS,
                    Kept.PATCHES,
                    Kept.ZONES,
                    Kept.VERTEX_FIELDS,
                    Kept.CELL_FIELDS,
                    Kept.FACE_FIELDS);
        } else {
            Losses.report(mesh, output, Kept.CELLS, Kept.PATCHES, Kept.ZONES);
        }
        long vertexBytes = 28L * mesh.vertexCount();
        long bytes = vertexBytes
                + Shape.ALL.stream().mapToLong(shape -> bytes(shapes, shape)).sum();
        try (MeditOutput out = new MeditOutput(target, output, bytes + 1000)) {
            NumberOutput numbers = out.numbers;
            out.start(Keyword.VERTICES, mesh.vertexCount(), vertexBytes);
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                numbers.point(mesh.point(vertex));
                numbers.integer(0);
                numbers.endLine();
            }
            for (Shape shape : shapes.present(Shape.ALL)) {
                out.start(shape.in(Keyword.ELEMENTS), shapes.count(shape), bytes(shapes, shape));
                for (int i = 0; i < shapes.count(shape); i++) {
                    int item = shapes.item(shape, i);
                    for (int corner = 0; corner < shape.corners; corner++) {
                        numbers.integer(1 + shapes.vertex(shape, item, corner));
                    }
                    int group = shape.isFace() ? mesh.facePatch(item) : mesh.cellZone(item);
                    numbers.integer(group < 0 ? 0 : (shape.isFace() ? patches : zones)[group]);
                    numbers.endLine();
                }
            }
            out.end();
        }
    }

    private static long bytes(ShapeGroups shapes, Shape shape) {
        return (long) Integer.BYTES * (shape.corners + 1) * shapes.count(shape);
    }

    /** Names that were made of references give them back. Any others count from 1. */
    private static int[] references(List<String> names, String prefix, String things, Output output) {
        if (names.stream().allMatch(name -> name.matches(prefix + "(0|[1-9]\\d{0,8})"))) {
            return names.stream()
                    .mapToInt(name -> Integer.parseInt(name.substring(prefix.length())))
                    .toArray();
        }
        Losses.numbered(output, things, names);
        return IntStream.rangeClosed(1, names.size()).toArray();
    }
}
