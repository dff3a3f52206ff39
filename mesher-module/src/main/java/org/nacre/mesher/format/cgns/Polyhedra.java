package org.nacre.mesher.format.cgns;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.nacre.mesher.format.io.CellSides;
import org.nacre.mesher.format.io.Polygons;
import org.nacre.mesher.mesh.MeshBuilder;

/** The polygons of a zone, and the cells that are made of them. */
final class Polyhedra {
    /** Takes a face and the tag of its section. */
    interface Outer {
        void add(int element, int[] vertices, int tag);
    }

    private final Polygons faces = new Polygons();
    private final CellSides sides = new CellSides(faces);
    /** They ascend, as the sections do. */
    private final IntArrayList elements = new IntArrayList();

    private final IntArrayList tags = new IntArrayList();
    private final BitSet used = new BitSet();
    private final BitSet inner = new BitSet();

    void addFace(Section section, int element, int[] vertices, int tag) throws IOException {
        if (vertices.length < 3) {
            throw section.node()
                    .error("element " + element + " has " + vertices.length + " vertices, and needs three or more");
        }
        faces.add(vertices, 0, vertices.length);
        elements.add(element);
        tags.add(tag);
    }

    void addCell(Section section, int element, int[] signedFaces, MeshBuilder mesh) throws IOException {
        if (signedFaces.length < 4) {
            throw section.node()
                    .error("element " + element + " has " + signedFaces.length + " faces, and needs four or more");
        }
        for (int signed : signedFaces) {
            int face = Arrays.binarySearch(elements.elements(), 0, elements.size(), Math.abs(signed));
            if (face < 0) {
                throw section.node().error("element " + element + " has the face " + signed + ", which is no polygon");
            }
            (used.get(face) ? inner : used).set(face);
            sides.add(face, signed < 0);
        }
        sides.moveTo(mesh);
    }

    /** Hands over the polygons that are not between two cells. */
    void forEachOuterFace(Outer outer) {
        for (int face = inner.nextClearBit(0); face < faces.count(); face = inner.nextClearBit(face + 1)) {
            outer.add(elements.getInt(face), faces.get(face), tags.getInt(face));
        }
    }
}
