package org.nacre.viewer.render;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Box;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.FaceTable;
import org.nacre.mesher.mesh.Mesh;

/** A mesh made ready for viewing. The work here grows with the mesh, so keep it off the event thread. */
public final class Scene {
    private final Mesh mesh;
    private final Box box;
    private @Nullable FaceTable faceTable;

    /** Measures a mesh. */
    public Scene(Mesh mesh) {
        this.mesh = mesh;
        this.box = mesh.box();
    }

    /** The mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** The extent of the whole mesh. */
    public Box box() {
        return box;
    }

    /** The faces that a filter leaves in sight. */
    public Skin skin(Filter filter) {
        var skin = new SkinBuilder(mesh, box);
        if (filter.cut().isEmpty()) {
            addBoundary(skin, filter, face -> true);
        } else if (mesh.cellCount() == 0) {
            Cut cut = filter.cut().get();
            addBoundary(skin, filter, face -> cut.keeps(faceCentre(face, cut.axis())));
        } else {
            BitSet kept = keptCells(filter.cut().get());
            FaceTable table = faceTable();
            addBoundary(skin, filter, face -> kept.get(table.owner(table.innerCount() + face)));
            addBareFaces(skin, table, kept);
        }
        return skin.build();
    }

    /** Only a cut needs the table, so the first one pays for it. */
    private synchronized FaceTable faceTable() {
        if (faceTable == null) {
            faceTable = new FaceTable(mesh);
        }
        return faceTable;
    }

    private void addBoundary(SkinBuilder skin, Filter filter, IntPredicate isKept) {
        int[] vertices = new int[mesh.maxFaceSize()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            int patch = mesh.facePatch(face);
            if (isKept.test(face)
                    && !filter.hiddenPatches()
                            .contains(mesh.patches().get(patch).name())) {
                for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                    vertices[corner] = mesh.faceVertex(face, corner);
                }
                skin.addPatchFace(patch, vertices, mesh.faceSize(face));
            }
        }
    }

    private void addBareFaces(SkinBuilder skin, FaceTable table, BitSet kept) {
        int[] vertices = new int[mesh.maxFaceSize()];
        for (int face = 0; face < table.innerCount(); face++) {
            if (kept.get(table.owner(face)) != kept.get(table.neighbour(face))) {
                skin.addCutFace(vertices, table.vertices(face, vertices));
            }
        }
    }

    private BitSet keptCells(Cut cut) {
        var kept = new BitSet(mesh.cellCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            kept.set(cell, cut.keeps(cellCentre(cell, cut.axis())));
        }
        return kept;
    }

    private double faceCentre(int face, int axis) {
        double sum = 0;
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            sum += mesh.coordinate(mesh.faceVertex(face, corner), axis);
        }
        return sum / mesh.faceSize(face);
    }

    private double cellCentre(int cell, int axis) {
        CellType type = mesh.cellType(cell);
        if (type == CellType.POLYHEDRON) {
            return polyhedronCentre(cell, axis);
        }
        double sum = 0;
        for (int corner = 0; corner < type.vertexCount(); corner++) {
            sum += mesh.coordinate(mesh.cellVertex(cell, corner), axis);
        }
        return sum / type.vertexCount();
    }

    /** A polyhedron lists only faces, so each vertex counts once for every face that it is on. */
    private double polyhedronCentre(int cell, int axis) {
        int[] vertices = new int[mesh.maxFaceSize()];
        double sum = 0;
        int count = 0;
        for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
            int size = mesh.cellFace(cell, side, vertices);
            for (int corner = 0; corner < size; corner++) {
                sum += mesh.coordinate(vertices[corner], axis);
            }
            count += size;
        }
        return sum / count;
    }
}
