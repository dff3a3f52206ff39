package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Submeshes;
import org.nacre.mesher.numerics.Workers;

/** Makes one mesh of the cells and faces that stayed, in their order, and then the adapted ones. */
final class Assembly {
    final Mesh mesh;

    /** For each of the first vertices and cells, which stayed, its number in the old mesh. */
    final int[] keptVertices;

    final int[] keptCells;

    /** For each later vertex, its number among the adapted ones. */
    final IntArrayList newVertices = new IntArrayList();

    /** For each face, the old one that it is or lies on. */
    final IntArrayList oldFaces = new IntArrayList();

    private final Mesh old;
    private final Complex adapted;
    private final Shape shape;
    private final MeshBuilder builder;
    private final int[] newOfOld;
    private final int[] newOfAdapted;

    /** For each adapted triangle, the triangle of the hull under its centre, and its CAD face or 0. */
    private final int[] sources;

    private final int[] cadFaces;

    Assembly(Mesh old, Complex adapted, Shape shape, Placer placer, Workers workers) {
        this.old = old;
        this.adapted = adapted;
        this.shape = shape;
        builder = new MeshBuilder(old.unit());
        old.patches().forEach(builder::addPatch);
        old.zones().forEach(builder::addZone);
        sources = new int[adapted.triangles.limit()];
        cadFaces = new int[sources.length];
        workers.forRanges(
                sources.length, (from, to) -> IntStream.range(from, to).forEach(f -> findSource(f, placer.facing(f))));
        keptVertices = shape.hull.frozen.stream().toArray();
        keptCells = IntStream.range(0, old.cellCount())
                .filter(cell -> old.cellType(cell) != CellType.TETRAHEDRON)
                .toArray();
        newOfOld = new int[old.vertexCount()];
        for (int v : keptVertices) {
            newOfOld[v] = Submeshes.addVertex(builder, old.point(v), old.cadEntity(v));
        }
        newOfAdapted = new int[adapted.vertices.count()];
        for (int v = 0; v < newOfAdapted.length; v++) {
            newOfAdapted[v] = addVertex(v);
        }
        Arrays.stream(keptCells).forEach(this::copyCell);
        for (int t = 0; t < adapted.tets.limit(); t++) {
            setZone(builder.addCell(CellType.TETRAHEDRON, vertices(adapted.tets, t)), adapted.tets.tag(t));
        }
        addFaces();
        mesh = builder.build().withPeriodicPairs(old.periodicPairs());
    }

    private void findSource(int f, Vec3 facing) {
        Vec3 centre = Vec3.ZERO;
        for (int i = 0; i < 3; i++) {
            centre = centre.plus(1.0 / 3, adapted.vertices.point(adapted.triangles.vertex(f, i)));
        }
        int source = shape.nearest(adapted.triangles.tag(f), centre, facing);
        int face = shape.hull.faces[source];
        sources[f] = source;
        cadFaces[f] = shape.isOnCad(source)
                ? shape.cad.orElseThrow().foot(source, centre).face()
                : face == Simplices.NONE ? 0 : old.faceCadFace(face);
    }

    private int addVertex(int v) {
        int origin = adapted.vertices.origin(v);
        if (origin != Simplices.NONE && shape.hull.frozen.get(origin)) {
            return newOfOld[origin];
        }
        newVertices.add(v);
        Optional<CadEntity> known = origin == Simplices.NONE ? Optional.empty() : old.cadEntity(origin);
        return Submeshes.addVertex(builder, adapted.vertices.point(v), known.or(() -> entity(v)));
    }

    private Optional<CadEntity> entity(int v) {
        if (adapted.vertices.dimension(v) == Vertices.RIDGE) {
            int chain = adapted.segments.tag(adapted.segments.first(v) >> 2);
            OptionalInt edge = shape.chains.cadEdge(chain, adapted.vertices.point(v));
            if (edge.isPresent()) {
                return Optional.of(new CadEntity(1, edge.getAsInt()));
            }
        }
        int corner = adapted.triangles.first(v);
        return corner == Simplices.NONE || cadFaces[corner >> 2] == 0
                ? Optional.empty()
                : Optional.of(new CadEntity(2, cadFaces[corner >> 2]));
    }

    private int[] vertices(Simplices set, int s) {
        int[] vertices = new int[set.size];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = newOfAdapted[set.vertex(s, i)];
        }
        return vertices;
    }

    private void copyCell(int cell) {
        CellType type = old.cellType(cell);
        if (type != CellType.POLYHEDRON) {
            int[] corners = new int[type.vertexCount()];
            Arrays.setAll(corners, i -> newOfOld[old.cellVertex(cell, i)]);
            setZone(builder.addCell(type, corners), old.cellZone(cell));
            return;
        }
        int[] ring = new int[old.maxFaceSize()];
        int[][] sides = new int[old.cellFaceCount(cell)][];
        Arrays.setAll(
                sides,
                side -> Arrays.stream(ring, 0, old.cellFace(cell, side, ring))
                        .map(v -> newOfOld[v])
                        .toArray());
        setZone(builder.addPolyhedron(sides), old.cellZone(cell));
    }

    private void setZone(int cell, int zone) {
        if (zone >= 0) {
            builder.setZone(cell, zone);
        }
    }

    private void addFaces() {
        BitSet remeshed = new BitSet();
        Arrays.stream(shape.hull.faces).filter(face -> face != Simplices.NONE).forEach(remeshed::set);
        for (int face = remeshed.nextClearBit(0); face < old.faceCount(); face = remeshed.nextClearBit(face + 1)) {
            builder.addFace(
                    old.facePatch(face),
                    old.faceCadFace(face),
                    Arrays.stream(Faces.vertices(old, face))
                            .map(v -> newOfOld[v])
                            .toArray());
            oldFaces.add(face);
        }
        for (int f = 0; f < sources.length; f++) {
            int face = shape.hull.faces[sources[f]];
            if (face != Simplices.NONE) {
                builder.addFace(old.facePatch(face), cadFaces[f], vertices(adapted.triangles, f));
                oldFaces.add(face);
            }
        }
    }
}
