package org.nacre.mesher.format.cgns;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.format.io.ShapeGroups;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.FaceTable;
import org.nacre.mesher.numerics.Groups;

/** Writes a mesh's elements: its cells, then a section for each patch. CGNS orders corners as we do. */
final class SectionWriter {
    static final List<Integer> TYPES = List.of(5, 7, 10, 12, 14, 17);
    static final int MIXED = 20;
    static final int NGON = 22;
    static final int NFACE = 23;

    /** The names of the sections that are no patch's. */
    static final List<String> NAMES =
            List.of("InnerFaces", "Polyhedra", "Tetrahedra", "Pyramids", "Prisms", "Hexahedra");

    /** The element of each cell. */
    final int[] cellElements;
    /** The element of each boundary face. */
    final int[] faceElements;

    private final Mesh mesh;
    private final Draft zone;
    private final IntArrayList data = new IntArrayList();
    private final IntArrayList offsets = new IntArrayList();
    private int last;

    SectionWriter(Mesh mesh, Draft zone) {
        this.mesh = mesh;
        this.zone = zone;
        cellElements = new int[mesh.cellCount()];
        faceElements = new int[mesh.faceCount()];
    }

    /** With one polyhedron or polygon, all faces are polygons, and all cells are given by their faces. */
    static boolean hasPolygons(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount()).anyMatch(cell -> mesh.cellType(cell) == CellType.POLYHEDRON)
                || IntStream.range(0, mesh.faceCount()).anyMatch(face -> mesh.faceSize(face) > 4);
    }

    void write(List<String> patchNames, Runnable checkCancelled) throws IOException {
        boolean polygons = hasPolygons(mesh);
        if (polygons && mesh.cellCount() > 0) {
            writePolyhedra(new FaceTable(mesh, checkCancelled), patchNames);
        } else {
            if (mesh.cellCount() > 0) {
                writeCells(new ShapeGroups(mesh, "A CGNS zone of standard cells"));
            }
            writePatches(patchNames, polygons);
        }
    }

    private void writeCells(ShapeGroups shapes) {
        for (Shape shape : shapes.present(Shape.CELLS)) {
            data.ensureCapacity(shapes.count(shape) * shape.corners);
            for (int i = 0; i < shapes.count(shape); i++) {
                int cell = shapes.item(shape, i);
                cellElements[cell] = last + 1 + i;
                for (int corner = 0; corner < shape.corners; corner++) {
                    data.add(1 + mesh.cellVertex(cell, corner));
                }
            }
            section(shape.in(NAMES), shape.in(TYPES), shapes.count(shape));
        }
    }

    private void writePatches(List<String> names, boolean polygons) {
        Groups faces = PatchFaces.byPatch(mesh);
        for (int patch : faces.occupied()) {
            int[] own = faces.members(patch);
            boolean mixed = Arrays.stream(own).anyMatch(face -> mesh.faceSize(face) != mesh.faceSize(own[0]));
            for (int i = 0; i < own.length; i++) {
                int size = mesh.faceSize(own[i]);
                faceElements[own[i]] = last + 1 + i;
                if (polygons) {
                    offsets.add(data.size());
                } else if (mixed) {
                    data.add(Shape.ofFace(size).in(TYPES).intValue());
                }
                for (int corner = 0; corner < size; corner++) {
                    data.add(1 + mesh.faceVertex(own[i], corner));
                }
            }
            section(
                    names.get(patch),
                    polygons
                            ? NGON
                            : mixed
                                    ? MIXED
                                    : Shape.ofFace(mesh.faceSize(own[0])).in(TYPES),
                    own.length);
        }
    }

    /** A cell lists its faces, with a minus for those that point into it. */
    private void writePolyhedra(FaceTable table, List<String> patchNames) {
        int[] ring = new int[mesh.maxFaceSize()];
        int inner = table.innerCount();
        for (int face = 0; face < inner; face++) {
            int size = table.vertices(face, ring);
            offsets.add(data.size());
            Arrays.stream(ring, 0, size).forEach(vertex -> data.add(vertex + 1));
        }
        if (inner > 0) {
            section(NAMES.get(0), NGON, inner);
        }
        writePatches(patchNames, true);
        int count = table.count();
        Groups sides = new Groups(
                mesh.cellCount(),
                count + inner,
                side -> side < count ? table.owner(side) : table.neighbour(side - count));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            cellElements[cell] = last + 1 + cell;
            offsets.add(data.size());
            for (int side : sides.members(cell)) {
                data.add(side < inner ? side + 1 : side < count ? faceElements[side - inner] : count - side - 1);
            }
        }
        section(NAMES.get(1), NFACE, mesh.cellCount());
    }

    private void section(String name, int type, int count) {
        Draft section = zone.add(name, "Elements_t", Data.integers(type, 0));
        section.add("ElementRange", "IndexRange_t", Data.integers(last + 1, last + count));
        section.array("ElementConnectivity", Data.integers(data.toIntArray()));
        if (!offsets.isEmpty()) {
            offsets.add(data.size());
            section.array("ElementStartOffset", Data.integers(offsets.toIntArray()));
        }
        offsets.clear();
        data.clear();
        last += count;
    }
}
