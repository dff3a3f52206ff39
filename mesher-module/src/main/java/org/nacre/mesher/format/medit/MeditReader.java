package org.nacre.mesher.format.medit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.Collector;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.mesh.Mesh;

/** Reads a Medit mesh. The references of faces become walls, and those of cells zones if there are several. */
public sealed class MeditReader implements MeshReader {
    static final String PATCH = "surface_";
    static final String ZONE = "volume_";

    /** For {@code .meshb}. */
    public static final class Binary extends MeditReader {
        @Override
        public String extension() {
            return "meshb";
        }
    }

    /** For Lookup. */
    public MeditReader() {}

    @Override
    public String extension() {
        return "mesh";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        Collector collector = new Collector(Optional.empty());
        MeditInput.read(file, true, (keyword, in) -> {
            if (keyword.equals(Keyword.VERTICES)) {
                for (int left = in.numbers.count("vertices"); left > 0; left--) {
                    collector.addVertex(in.numbers.point(in.dimension));
                    in.numbers.integer();
                }
                return true;
            }
            Optional<Shape> shape = Shape.find(Keyword.ELEMENTS, keyword);
            if (shape.isPresent()) {
                readElements(in.numbers, shape.get(), collector);
            }
            return shape.isPresent();
        });
        boolean zoned = collector.cellTags().length > 1;
        return collector.build(
                tag -> Collector.wall(PATCH + tag),
                tag -> zoned && tag != 0 ? Optional.of(ZONE + tag) : Optional.empty(),
                List.of());
    }

    private static void readElements(NumberInput in, Shape shape, Collector collector) throws IOException {
        int[] corners = new int[shape.corners];
        for (int left = in.count("elements"); left > 0; left--) {
            for (int corner = 0; corner < corners.length; corner++) {
                corners[corner] = in.vertex(1, collector.vertexCount());
            }
            collector.add(shape, corners, in.tag());
        }
    }
}
