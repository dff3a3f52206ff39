package org.nacre.mesher.format.gmsh;

import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.Motions;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.PeriodicFaces;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Faces;

/** Periodic pairs as Gmsh's links: a surface is the image of its master under a matrix of 4 by 4. */
final class Links {
    private static final int MATRIX = 16;

    private record Ends(int surface, int master) {}

    private record Link(PeriodicPair pair, Int2IntMap masterOfVertex) {}

    private final Map<Ends, double[]> matrices = new LinkedHashMap<>();

    /** Writes version 4.1 in binary, and 2.2 as text. */
    static void write(Mesh mesh, Entities entities, NumberOutput out) throws IOException {
        Map<Ends, Link> links = links(mesh, entities);
        if (links.isEmpty()) {
            return;
        }
        out.text("$Periodic\n");
        size(out, links.size());
        out.endLine();
        for (Map.Entry<Ends, Link> link : links.entrySet()) {
            out.integer(2);
            out.integer(link.getKey().surface);
            out.integer(link.getKey().master);
            out.layout("\nAffine ");
            if (out.binary) {
                size(out, MATRIX);
            }
            writeMatrix(out, link.getValue().pair);
            Int2IntMap masters = link.getValue().masterOfVertex;
            size(out, masters.size());
            out.endLine();
            for (int vertex : masters.keySet().toIntArray()) {
                size(out, vertex + 1);
                size(out, masters.get(vertex) + 1);
                out.endLine();
            }
        }
        out.text((out.binary ? "\n" : "") + "$EndPeriodic\n");
    }

    private static Map<Ends, Link> links(Mesh mesh, Entities entities) throws IOException {
        Map<Ends, Link> links = new LinkedHashMap<>();
        IntUnaryOperator tag = face -> entities.all().get(entities.ofFace(face)).tag();
        for (PeriodicPair pair : mesh.periodicPairs()) {
            PeriodicFaces matches = new PeriodicFaces(mesh, pair);
            for (int i = 0; i < matches.count(); i++) {
                Ends ends = new Ends(tag.applyAsInt(matches.second(i)), tag.applyAsInt(matches.first(i)));
                Link link = links.computeIfAbsent(ends, key -> new Link(pair, new Int2IntAVLTreeMap()));
                for (int corner = 0; corner < mesh.faceSize(matches.first(i)); corner++) {
                    link.masterOfVertex.put(
                            mesh.faceVertex(matches.second(i), matches.secondCorner(i, corner)),
                            mesh.faceVertex(matches.first(i), corner));
                }
            }
        }
        return links;
    }

    private static void writeMatrix(NumberOutput out, PeriodicPair pair) throws IOException {
        PeriodicPair turn = PeriodicPair.rotated(pair.first(), pair.second(), Vec3.ZERO, pair.axis(), pair.degrees());
        for (int i = 0; i < MATRIX; i++) {
            Vec3 column = i % 4 == 3 ? pair.map(Vec3.ZERO) : turn.map(Motions.AXES.get(i % 4));
            out.real(i < 12 ? column.get(i / 4) : i == MATRIX - 1 ? 1 : 0);
        }
        out.endLine();
    }

    private static void size(NumberOutput out, int value) throws IOException {
        if (out.binary) {
            out.bytes.int64(value);
        } else {
            out.integer(value);
        }
    }

    /** In version 2 the section is always text. */
    void read(MshInput in) throws IOException {
        if (!in.legacy) {
            in.startData();
        }
        for (long left = size(in); left > 0; left--) {
            long dimension = in.legacy ? size(in) : in.integer();
            Ends ends = in.legacy ? new Ends((int) size(in), (int) size(in)) : new Ends(in.integer(), in.integer());
            int count = !in.legacy
                    ? in.words.below(MATRIX + 1, size(in), "the size of a matrix")
                    : in.words.peek() == 'A' ? MATRIX : 0;
            if (in.legacy && count > 0) {
                in.words.expect("Affine");
            }
            double[] matrix = new double[count];
            for (int i = 0; i < count; i++) {
                matrix[i] = in.legacy ? in.words.real() : in.real();
            }
            for (long nodes = 2L * in.words.count(size(in)); nodes > 0; nodes--) {
                size(in);
            }
            if (dimension == 2 && count == MATRIX) {
                matrices.put(ends, matrix);
            }
        }
    }

    private static long size(MshInput in) throws IOException {
        return in.legacy ? in.words.integer() : in.tag();
    }

    /** Pairs the patches of linked surfaces, whose tags are the faces' CAD faces. */
    Mesh pair(Mesh mesh) {
        if (matrices.isEmpty()) {
            return mesh;
        }
        Int2IntMap faceOfSurface = new Int2IntOpenHashMap();
        IntStream.range(0, mesh.faceCount()).forEach(face -> faceOfSurface.putIfAbsent(mesh.faceCadFace(face), face));
        IntFunction<String> name = surface ->
                mesh.patches().get(mesh.facePatch(faceOfSurface.get(surface))).name();
        List<PeriodicPair> pairs = new ArrayList<>();
        matrices.forEach((ends, matrix) -> {
            if (faceOfSurface.containsKey(ends.surface)
                    && faceOfSurface.containsKey(ends.master)
                    && !name.apply(ends.surface).equals(name.apply(ends.master))) {
                IntFunction<Vec3> row = i -> Vec3.at(matrix, 4 * i);
                Vec3 move = new Vec3(matrix[3], matrix[7], matrix[11]);
                pairs.add(Motions.of(
                        name.apply(ends.master),
                        name.apply(ends.surface),
                        at -> new Vec3(
                                        row.apply(0).dot(at),
                                        row.apply(1).dot(at),
                                        row.apply(2).dot(at))
                                .plus(move),
                        Faces.middle(mesh, faceOfSurface.get(ends.master))));
            }
        });
        return Motions.pair(mesh, pairs);
    }
}
