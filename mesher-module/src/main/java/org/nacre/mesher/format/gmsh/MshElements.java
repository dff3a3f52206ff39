package org.nacre.mesher.format.gmsh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.nacre.mesher.format.io.ListedFaces;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

/** Reads elements into cells and faces. Points and lines are passed over. */
final class MshElements {
    private static final int LINE = 1;
    private static final int POINT = 15;

    final PhysicalGroups surfaces = new PhysicalGroups("surface");
    final PhysicalGroups volumes = new PhysicalGroups("volume");

    private final MshInput in;
    private final Nodes nodes;
    private final MeshBuilder mesh;
    private final ListedFaces faces = new ListedFaces();
    private final LongArrayList cellTags = new LongArrayList();
    private final LongArrayList faceTags = new LongArrayList();
    private final IntArrayList groupOfCell = new IntArrayList();
    private final int[] previous = new int[CellType.HEXAHEDRON.vertexCount()];
    private int previousPhysical;

    private long tag;
    private int type;
    private CellType shape = CellType.POLYHEDRON;
    private int[] corners = {};

    MshElements(MshInput in, Nodes nodes, MeshBuilder mesh) {
        this.in = in;
        this.nodes = nodes;
        this.mesh = mesh;
    }

    void read() throws IOException {
        for (int left = in.openSection(); left > 0; ) {
            if (!in.legacy) {
                readBlock();
                left--;
            } else if (in.binary) {
                left -= readLegacyBlock(left);
            } else {
                tag = in.tag();
                setType(in.integer());
                readLegacyElement(in.count());
                left--;
            }
        }
    }

    private void readBlock() throws IOException {
        in.words.below(4, in.integer(), "the dimension");
        int entity = in.integer();
        setType(in.integer());
        int group = (isFace() ? surfaces : volumes).ofEntity(entity);
        for (int left = in.count(); left > 0; left--) {
            tag = in.tag();
            readCorners();
            add(group, entity);
        }
    }

    private int readLegacyBlock(int most) throws IOException {
        setType(in.integer());
        int count = in.words.below(most + 1L, in.integer(), "the size of a block of elements");
        int tagCount = in.count();
        for (int i = 0; i < count; i++) {
            tag = in.tag();
            readLegacyElement(tagCount);
        }
        return count;
    }

    /** Version 2 repeats an element for each further physical group that it is in. */
    private void readLegacyElement(int tagCount) throws IOException {
        int physical = tagCount > 0 ? in.integer() : 0;
        int entity = tagCount > 1 ? in.integer() : 0;
        for (int i = 2; i < tagCount; i++) {
            in.integer();
        }
        readCorners();
        if (isFace() || isCell()) {
            int size = corners.length;
            if (physical == previousPhysical || !Arrays.equals(corners, 0, size, previous, 0, size)) {
                add((isFace() ? surfaces : volumes).ofTag(physical), entity);
            }
            System.arraycopy(corners, 0, previous, 0, size);
            previousPhysical = physical;
        }
    }

    private void setType(int next) throws IOException {
        shape = switch (next) {
            case Elements.TETRAHEDRON -> CellType.TETRAHEDRON;
            case Elements.PYRAMID -> CellType.PYRAMID;
            case Elements.PRISM -> CellType.PRISM;
            case Elements.HEXAHEDRON -> CellType.HEXAHEDRON;
            default -> CellType.POLYHEDRON;
        };
        int size = switch (next) {
            case POINT -> 1;
            case LINE -> 2;
            case Elements.TRIANGLE -> 3;
            case Elements.QUADRANGLE -> 4;
            default -> shape.vertexCount();
        };
        if (size == 0) {
            throw in.bytes.error("elements of type " + next + " are of a higher order, or unknown; only first-order"
                    + " elements can be read, so save the mesh with Mesh.ElementOrder = 1");
        }
        if (next != type) {
            corners = new int[size];
            Arrays.fill(previous, -1);
        }
        type = next;
    }

    private boolean isFace() {
        return type == Elements.TRIANGLE || type == Elements.QUADRANGLE;
    }

    private boolean isCell() {
        return shape != CellType.POLYHEDRON;
    }

    private void readCorners() throws IOException {
        for (int i = 0; i < corners.length; i++) {
            corners[i] = nodes.vertex(in.tag());
        }
    }

    private void add(int group, int entity) {
        if (isFace()) {
            faces.add(group, entity, corners, corners.length);
            faceTags.add(tag);
        } else if (isCell()) {
            mesh.addCell(shape, corners);
            groupOfCell.add(group);
            cellTags.add(tag);
        }
    }

    /** Names the patches and zones, whose names may have come after the elements. */
    Mesh build(Views views) throws IOException {
        int[] patches = surfaces.names().stream()
                .mapToInt(name -> mesh.addPatch(new Patch(name, Patch.Kind.WALL)))
                .toArray();
        faces.renumberPatches(group -> patches[group]);
        if (!volumes.names().equals(List.of(GmshWriter.restName(surfaces.names())))) {
            int[] zones = volumes.names().stream().mapToInt(mesh::addZone).toArray();
            for (int cell = 0; cell < groupOfCell.size(); cell++) {
                if (groupOfCell.getInt(cell) >= 0) {
                    mesh.setZone(cell, zones[groupOfCell.getInt(cell)]);
                }
            }
        }
        return faces.complete(mesh, views.fields(nodes.tags(), cellTags.toLongArray(), faceTags.toLongArray()));
    }
}
