package org.nacre.mesher.format.io;

import java.io.IOException;
import java.util.List;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/** The faces and cells of a mesh by their shape, for formats that have neither polygons nor polyhedra. */
public final class ShapeGroups {
    private final Mesh mesh;
    private final Groups faces;
    private final Groups cells;

    /** Sorts them, after {@link #check}. */
    public ShapeGroups(Mesh mesh, String format) throws IOException {
        check(mesh, format);
        this.mesh = mesh;
        faces = new Groups(Shape.ALL.size(), mesh.faceCount(), face -> Shape.ofFace(mesh.faceSize(face)).index);
        cells = new Groups(Shape.ALL.size(), mesh.cellCount(), cell -> Shape.of(mesh.cellType(cell)).index);
    }

    /** Refuses a mesh that has anything for which the format has no element. */
    public static void check(Mesh mesh, String format) throws IOException {
        int[] ring = new int[mesh.maxFaceSize()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (mesh.cellType(cell) == CellType.POLYHEDRON) {
                mesh.cellFace(cell, 0, ring);
                throw new IOException(format + " has no polyhedra, and the mesh has one at " + mesh.point(ring[0])
                        + "; write .vtu, .foam, .cgns, .cas or .cobalt instead");
            }
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.faceSize(face) > 4) {
                throw new IOException(format + " has no polygons, and the face at "
                        + mesh.point(mesh.faceVertex(face, 0)) + " has " + mesh.faceSize(face)
                        + " corners; write .vtu or .obj instead");
            }
        }
        if (mesh.faceCount() + mesh.cellCount() == 0) {
            throw new IOException("the mesh is empty");
        }
    }

    /** The number of faces or cells of a shape. */
    public int count(Shape shape) {
        return (shape.isFace() ? faces : cells).size(shape.index);
    }

    /** Those of some shapes that the mesh has. */
    public List<Shape> present(List<Shape> shapes) {
        return shapes.stream().filter(shape -> count(shape) > 0).toList();
    }

    /** The mesh's number of one of them. */
    public int item(Shape shape, int index) {
        return (shape.isFace() ? faces : cells).member(shape.index, index);
    }

    /** A corner of the face or cell with a number of the mesh's. */
    public int vertex(Shape shape, int item, int corner) {
        return shape.isFace() ? mesh.faceVertex(item, corner) : mesh.cellVertex(item, corner);
    }
}
