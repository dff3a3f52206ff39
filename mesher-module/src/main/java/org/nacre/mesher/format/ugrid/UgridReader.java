package org.nacre.mesher.format.ugrid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nacre.mesher.format.MeshReader;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Collector;
import org.nacre.mesher.format.io.FreeText;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.format.io.Polygons;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** Reads UGRID, with the names and kinds from its {@code .mapbc}. Whatever follows the cells is ignored. */
public final class UgridReader implements MeshReader {
    /** For Lookup. */
    public UgridReader() {}

    @Override
    public String extension() {
        return "ugrid";
    }

    @Override
    public Mesh read(Path file) throws IOException {
        Encoding encoding = Encoding.of(file);
        if (!encoding.binary() && !TextInput.looksLikeText(file)) {
            throw new IOException("it is binary, so its name must say how, as .b8.ugrid and .lb8.ugrid do");
        }
        Collector collector = new Collector(Optional.empty());
        try (InputStream stream = Source.open(file)) {
            ByteInput bytes = new ByteInput(stream, encoding.binary());
            bytes.order(encoding.order());
            NumberInput in = encoding.binary()
                    ? NumberInput.binary(bytes, encoding.integerBytes(), encoding.realBytes())
                    : new FreeText(bytes);
            int mark = encoding.records() ? Integer.BYTES : 0;
            bytes.pass(mark);
            int vertices = in.count("vertices");
            List<Integer> counts = new ArrayList<>();
            for (int i = 0; i < Shape.ALL.size(); i++) {
                counts.add(in.count(Shape.ALL.get(i).isFace() ? "faces" : "cells"));
            }
            bytes.pass(2L * mark);
            for (int i = 0; i < vertices; i++) {
                collector.addVertex(in.point(3));
            }
            readFaces(in, counts, collector);
            readCells(in, counts, collector);
        }
        Map<Integer, Patch> patches = MapBc.read(file);
        return collector.build(
                tag -> Optional.ofNullable(patches.get(tag)).or(() -> Collector.wall("surface_" + tag)),
                tag -> Optional.empty(),
                List.of());
    }

    private static void readFaces(NumberInput in, List<Integer> counts, Collector collector) throws IOException {
        Polygons faces = new Polygons();
        int[] ring = new int[4];
        for (Shape shape : Shape.FACES) {
            for (int left = shape.in(counts); left > 0; left--) {
                for (int corner = 0; corner < shape.corners; corner++) {
                    ring[corner] = in.vertex(1, collector.vertexCount());
                }
                faces.add(ring, 0, shape.corners);
            }
        }
        for (int face = 0; face < faces.count(); face++) {
            collector.addFace(faces.get(face), in.tag());
        }
    }

    private static void readCells(NumberInput in, List<Integer> counts, Collector collector) throws IOException {
        for (Shape shape : Shape.CELLS) {
            int[] corners = new int[shape.corners];
            for (int left = shape.in(counts); left > 0; left--) {
                for (int at = 0; at < corners.length; at++) {
                    corners[shape == Shape.PYRAMID ? UgridWriter.PYRAMID[at] : at] =
                            in.vertex(1, collector.vertexCount());
                }
                collector.add(shape, corners, 0);
            }
        }
    }
}
