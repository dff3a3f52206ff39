package org.nacre.mesher.numerics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;

/**
 * Cuts the polyhedra of a mesh into pyramids and tetrahedra, for formats that have no others.
 *
 * <p>Each gets a vertex at its centre and a piece on each face. A face that cannot be the base of a pyramid is first
 * cut into triangles round its middle, and a standard cell with such a face is cut like a polyhedron. So the mesh
 * stays conforming and keeps its volume, and cells that touch no polyhedron stay as they are.
 */
public final class StandardCells {
    private final Mesh mesh;
    private final MeshBuilder builder;

    /** The cells that are cut, and the vertex in the middle of each face that is, under the face's sorted vertices. */
    private final BitSet cut = new BitSet();

    private final Map<IntArrayList, Integer> middles = new HashMap<>();

    /** For each new vertex, the given ones that it is the mean of; for each cell and face, the given one. */
    private final List<int[]> means = new ArrayList<>();

    private final IntArrayList cellSources = new IntArrayList();
    private final IntArrayList faceSources = new IntArrayList();

    private StandardCells(Mesh mesh) {
        this.mesh = mesh;
        builder = new MeshBuilder(mesh.unit());
    }

    /** Whether a mesh has any polyhedron. */
    public static boolean areNeeded(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount()).anyMatch(cell -> mesh.cellType(cell) == CellType.POLYHEDRON);
    }

    /**
     * The mesh with standard cells only, and with its patches, zones, periodic pairs and fields.
     *
     * @throws MeshingException if a cell is not star-shaped
     */
    public static Mesh of(Mesh mesh) {
        StandardCells cells = new StandardCells(mesh);
        IntStream.range(0, mesh.vertexCount())
                .forEach(v -> Submeshes.addVertex(cells.builder, mesh.point(v), mesh.cadEntity(v)));
        mesh.patches().forEach(cells.builder::addPatch);
        mesh.zones().forEach(cells.builder::addZone);
        cells.choose();
        IntStream.range(0, mesh.cellCount()).forEach(cells::addCell);
        for (int f = 0; f < mesh.faceCount(); f++) {
            for (int[] piece : cells.pieces(Faces.vertices(mesh, f))) {
                cells.builder.addFace(mesh.facePatch(f), mesh.faceCadFace(f), piece);
                cells.faceSources.add(f);
            }
        }
        return cells.builder
                .build()
                .withPeriodicPairs(mesh.periodicPairs())
                .withFields(mesh.fields().stream().map(cells::carry).toList());
    }

    /** Whether a cell's centre lies well behind each triangle between an edge and the middle of a face. */
    public static boolean isStarShaped(int[][] faces, IntFunction<Vec3> points) {
        Vec3 centre = centre(faces, points);
        for (int[] face : faces) {
            Vec3 middle = mean(face, points);
            for (int i = 0; i < face.length; i++) {
                if (!isBehind(centre, middle, points.apply(face[i]), points.apply(face[(i + 1) % face.length]))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void choose() {
        BitSet near = new BitSet();
        for (int before = -1; before < cut.cardinality() + middles.size(); ) {
            before = cut.cardinality() + middles.size();
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                if (!cut.get(cell)
                        && (mesh.cellType(cell) == CellType.POLYHEDRON
                                || (touches(cell, near)
                                        && Arrays.stream(faces(cell))
                                                .anyMatch(face -> middles.containsKey(key(face)))))) {
                    cut.set(cell);
                    int[][] faces = faces(cell);
                    Vec3 centre = centre(faces, mesh::point);
                    Arrays.stream(faces).filter(face -> !isBase(face, centre)).forEach(face -> {
                        middles.computeIfAbsent(key(face), key -> addVertex(mean(face, mesh::point), face));
                        near.set(face[0]);
                    });
                }
            }
        }
    }

    private boolean touches(int cell, BitSet vertices) {
        for (int i = 0; i < mesh.cellType(cell).vertexCount(); i++) {
            if (vertices.get(mesh.cellVertex(cell, i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a face makes a valid tetrahedron or pyramid with a point. */
    private boolean isBase(int[] face, Vec3 apex) {
        return face.length == 3
                || (face.length == 4
                        && IntStream.range(0, 4)
                                .allMatch(i -> isBehind(
                                        apex,
                                        mesh.point(face[i]),
                                        mesh.point(face[(i + 1) % 4]),
                                        mesh.point(face[(i + 2) % 4]))));
    }

    private void addCell(int cell) {
        if (!cut.get(cell)) {
            add(
                    cell,
                    mesh.cellType(cell),
                    IntStream.range(0, mesh.cellType(cell).vertexCount())
                            .map(i -> mesh.cellVertex(cell, i))
                            .toArray());
            return;
        }
        int[][] faces = faces(cell);
        Vec3 centre = centre(faces, mesh::point);
        if (!isStarShaped(faces, mesh::point)) {
            throw new MeshingException(
                    "A polyhedron cannot be cut into valid standard cells",
                    centre,
                    0,
                    "Use a format that has polyhedra.");
        }
        int apex = addVertex(
                centre,
                Arrays.stream(faces).flatMapToInt(Arrays::stream).distinct().toArray());
        for (int[] face : faces) {
            for (int[] piece : pieces(face)) {
                int[] corners = Arrays.copyOf(IntArrays.reverse(piece.clone()), piece.length + 1);
                corners[piece.length] = apex;
                add(cell, piece.length == 3 ? CellType.TETRAHEDRON : CellType.PYRAMID, corners);
            }
        }
    }

    private void add(int source, CellType type, int[] corners) {
        int cell = builder.addCell(type, corners);
        cellSources.add(source);
        if (mesh.cellZone(source) >= 0) {
            builder.setZone(cell, mesh.cellZone(source));
        }
    }

    private List<int[]> pieces(int[] face) {
        Integer middle = middles.get(key(face));
        return middle == null
                ? List.of(face)
                : IntStream.range(0, face.length)
                        .mapToObj(i -> new int[] {face[i], face[(i + 1) % face.length], middle})
                        .toList();
    }

    private int addVertex(Vec3 point, int[] between) {
        means.add(between);
        return builder.addVertex(point);
    }

    private Field carry(Field field) {
        int width = field.components();
        IntArrayList sources = field.place() == Field.Place.CELL ? cellSources : faceSources;
        boolean atVertices = field.place() == Field.Place.VERTEX;
        double[] values = new double[width * (atVertices ? mesh.vertexCount() + means.size() : sources.size())];
        Arrays.setAll(
                values,
                i -> !atVertices
                        ? field.value(sources.getInt(i / width), i % width)
                        : i / width < mesh.vertexCount()
                                ? field.value(i / width, i % width)
                                : Arrays.stream(means.get(i / width - mesh.vertexCount()))
                                        .mapToDouble(v -> field.value(v, i % width))
                                        .average()
                                        .orElseThrow());
        return new Field(field.name(), field.place(), width, values);
    }

    private int[][] faces(int cell) {
        int[] vertices = new int[mesh.maxFaceSize()];
        return IntStream.range(0, mesh.cellFaceCount(cell))
                .mapToObj(side -> Arrays.copyOf(vertices, mesh.cellFace(cell, side, vertices)))
                .toArray(int[][]::new);
    }

    private static IntArrayList key(int[] face) {
        return IntArrayList.wrap(Arrays.stream(face).sorted().toArray());
    }

    private static Vec3 centre(int[][] faces, IntFunction<Vec3> points) {
        CellShape shape = new CellShape();
        for (int[] face : faces) {
            double[] xyz = new double[3 * face.length];
            IntStream.range(0, face.length).forEach(i -> points.apply(face[i]).store(xyz, 3 * i));
            shape.addFace(xyz, face.length);
        }
        shape.finish();
        return shape.centre();
    }

    private static Vec3 mean(int[] face, IntFunction<Vec3> points) {
        return Arrays.stream(face)
                .mapToObj(points)
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / face.length);
    }

    /** With a margin, since the rounding of a centre differs with the order of the faces. */
    private static boolean isBehind(Vec3 point, Vec3 a, Vec3 b, Vec3 c) {
        return b.minus(a).cross(c.minus(a)).unit().dot(a.minus(point).unit()) > 1e-6;
    }
}
