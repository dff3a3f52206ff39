package org.nacre.mesher.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;

/**
 * A volume mesh with its boundary, or a surface mesh, which has faces and no cells.
 *
 * <p>"Face" here means a face of the boundary; {@link #cellFace} gives the inner ones too. The vertices of a face run
 * anticlockwise as seen from outside the cells or, in a surface mesh, from outside the body.
 */
public final class Mesh {
    private static final CellType[] TYPES = CellType.values();

    /** Of each type, by its ordinal. Checks and writers ask for them many times a cell. */
    private static final int[] VERTEX_COUNTS =
            Arrays.stream(TYPES).mapToInt(CellType::vertexCount).toArray();

    private static final int[][][] SIDES =
            Arrays.stream(TYPES).map(CellType::faces).toArray(int[][][]::new);

    private final double[] points;
    private final int[] cadEntities;
    private final byte[] cellTypes;
    private final int[] cellStarts;
    /** The vertices of a standard cell. For a polyhedron: the number of faces, then each one's size and vertices. */
    private final int[] cellData;

    private final int[] faceStarts;
    private final int[] faceVertices;
    private final int[] facePatches;
    private final int[] faceCadFaces;
    private final List<Patch> patches;
    private final int[] cellZones;
    private final List<String> zones;
    private final Optional<LengthUnit> unit;
    private final int maxFaceSize;
    private final List<Field> fields;
    private final List<PeriodicPair> periodicPairs;
    private final List<Block> blocks;

    Mesh(MeshBuilder from) {
        points = MeshBuilder.finished(from.points);
        cadEntities = from.cadEntities.toIntArray();
        cellTypes = from.cellTypes.toByteArray();
        cellStarts = MeshBuilder.finished(from.cellStarts);
        cellData = MeshBuilder.finished(from.cellData);
        faceStarts = from.faceStarts.toIntArray();
        faceVertices = from.faceVertices.toIntArray();
        facePatches = from.facePatches.toIntArray();
        faceCadFaces = from.faceCadFaces.toIntArray();
        patches = List.copyOf(from.patches);
        cellZones = from.cellZones.toIntArray();
        zones = List.copyOf(from.zones);
        unit = from.unit;
        maxFaceSize = from.maxFaceSize;
        fields = List.of();
        periodicPairs = List.of();
        blocks = List.of();
    }

    private Mesh(
            Mesh from,
            double[] points,
            Optional<LengthUnit> unit,
            List<Patch> patches,
            List<Field> fields,
            List<PeriodicPair> periodicPairs,
            List<Block> blocks) {
        this.points = points;
        this.unit = unit;
        this.blocks = List.copyOf(blocks);
        cadEntities = from.cadEntities;
        cellTypes = from.cellTypes;
        cellStarts = from.cellStarts;
        cellData = from.cellData;
        faceStarts = from.faceStarts;
        faceVertices = from.faceVertices;
        facePatches = from.facePatches;
        faceCadFaces = from.faceCadFaces;
        cellZones = from.cellZones;
        zones = from.zones;
        maxFaceSize = from.maxFaceSize;
        this.patches = List.copyOf(patches);
        this.fields = List.copyOf(fields);
        this.periodicPairs = List.copyOf(periodicPairs);
    }

    /**
     * The mesh of a structured grid, which keeps its {@link #blocks}.
     *
     * <p>Volumes become hexahedra, of positive volume also in a left-handed block, and surfaces quadrilaterals. A curve
     * becomes the polygon that it outlines. Points on the borders of blocks that coincide become one vertex, so blocks
     * are joined and a collapsed hexahedron becomes a smaller cell. The blocks' variables and blanking become fields.
     */
    public static Mesh of(List<Block> blocks, Optional<LengthUnit> unit) {
        Mesh mesh = BlockMesher.mesh(blocks, unit);
        return new Mesh(mesh, mesh.points, unit, mesh.patches, mesh.fields, List.of(), blocks);
    }

    /** The structured grid that this mesh was made {@link #of}; empty for any other mesh. */
    public List<Block> blocks() {
        return blocks;
    }

    /** This mesh with its lengths multiplied by a positive factor, and in a unit. Its fields stay as they are. */
    public Mesh scaled(double factor, Optional<LengthUnit> newUnit) {
        double[] scaled = Arrays.stream(points).map(value -> factor * value).toArray();
        if (!(factor > 0) || !Arrays.stream(scaled).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the scale must be positive and leave lengths finite, but is " + factor);
        }
        List<PeriodicPair> pairs = periodicPairs.stream()
                .map(pair -> new PeriodicPair(
                        pair.first(),
                        pair.second(),
                        pair.translation().times(factor),
                        pair.origin().times(factor),
                        pair.axis(),
                        pair.degrees()))
                .toList();
        return new Mesh(
                this,
                scaled,
                newUnit,
                patches,
                fields,
                pairs,
                blocks.stream().map(block -> block.scaled(factor)).toList());
    }

    /**
     * This mesh with a copy of other coordinates, three for each vertex, and without its blocks. Its fields stay as
     * they are.
     */
    public Mesh withCoordinates(double[] xyz) {
        if (xyz.length != points.length) {
            throw new IllegalArgumentException(xyz.length + " coordinates do not fit " + vertexCount() + " vertices");
        }
        return new Mesh(this, xyz.clone(), unit, patches, fields, periodicPairs, List.of());
    }

    /** The unit of the coordinates, where it is known. */
    public Optional<LengthUnit> unit() {
        return unit;
    }

    /** The number of vertices. */
    public int vertexCount() {
        return points.length / 3;
    }

    /** A vertex's coordinate along axis 0, 1 or 2. */
    public double coordinate(int vertex, int axis) {
        return points[3 * vertex + axis];
    }

    /** A vertex's position. */
    public Vec3 point(int vertex) {
        return Vec3.at(points, 3 * vertex);
    }

    /** The CAD corner, edge or face that a vertex lies on. */
    public Optional<CadEntity> cadEntity(int vertex) {
        return CadEntity.decode(vertex < cadEntities.length ? cadEntities[vertex] : 0);
    }

    /** The extent of the vertices. */
    public Box box() {
        double[] min = Arrays.copyOf(points, 3);
        double[] max = min.clone();
        for (int i = 0; i < points.length; i += 3) {
            for (int axis = 0; axis < 3; axis++) {
                min[axis] = Math.min(min[axis], points[i + axis]);
                max[axis] = Math.max(max[axis], points[i + axis]);
            }
        }
        return new Box(Vec3.at(min, 0), Vec3.at(max, 0));
    }

    /** The number of cells; 0 in a surface mesh. */
    public int cellCount() {
        return cellTypes.length;
    }

    /** A cell's shape. */
    public CellType cellType(int cell) {
        return TYPES[cellTypes[cell]];
    }

    /** A vertex of a standard cell, in the order that {@link CellType} describes. A polyhedron has only faces. */
    public int cellVertex(int cell, int corner) {
        return cellData[cellStarts[cell] + Objects.checkIndex(corner, VERTEX_COUNTS[cellTypes[cell]])];
    }

    /** The number of faces of a cell. */
    public int cellFaceCount(int cell) {
        int count = SIDES[cellTypes[cell]].length;
        return count == 0 ? cellData[cellStarts[cell]] : count;
    }

    /**
     * Lists the vertices of one side of a cell, anticlockwise as seen from outside it.
     *
     * @param out receives them; {@link #maxFaceSize} places are enough
     * @return how many there are
     */
    public int cellFace(int cell, int side, int[] out) {
        int at = cellStarts[cell];
        int[][] sides = SIDES[cellTypes[cell]];
        if (sides.length == 0) {
            return polyhedronFace(at, side, out);
        }
        int[] corners = sides[side];
        out[0] = cellData[at + corners[0]];
        out[1] = cellData[at + corners[1]];
        out[2] = cellData[at + corners[2]];
        if (corners.length == 4) {
            out[3] = cellData[at + corners[3]];
        }
        return corners.length;
    }

    private int polyhedronFace(int start, int side, int[] out) {
        Objects.checkIndex(side, cellData[start]);
        int at = start + 1;
        for (int skipped = 0; skipped < side; skipped++) {
            at += cellData[at] + 1;
        }
        System.arraycopy(cellData, at + 1, out, 0, cellData[at]);
        return cellData[at];
    }

    /** A number of vertices that no face and no side of a cell exceeds. */
    public int maxFaceSize() {
        return maxFaceSize;
    }

    /** The number of boundary faces. */
    public int faceCount() {
        return facePatches.length;
    }

    /** The number of vertices of a boundary face. */
    public int faceSize(int face) {
        return faceStarts[face + 1] - faceStarts[face];
    }

    /** A vertex of a boundary face. */
    public int faceVertex(int face, int corner) {
        return faceVertices[faceStarts[face] + Objects.checkIndex(corner, faceSize(face))];
    }

    /** The index in {@link #patches} of a boundary face's patch. */
    public int facePatch(int face) {
        return facePatches[face];
    }

    /** The number of the CAD face that a boundary face lies on, or 0 for none. */
    public int faceCadFace(int face) {
        return faceCadFaces[face];
    }

    /** The patches, whose names differ. */
    public List<Patch> patches() {
        return patches;
    }

    /** The index in {@link #zones} of a cell's zone, or -1 if it is in none. */
    public int cellZone(int cell) {
        return Objects.checkIndex(cell, cellCount()) < cellZones.length ? cellZones[cell] - 1 : -1;
    }

    /** The names of the cell zones, which differ. A mesh of one solid has none. */
    public List<String> zones() {
        return zones;
    }

    /** The fields. No two have the same name and place. */
    public List<Field> fields() {
        return fields;
    }

    /**
     * This mesh with more fields, which replace any of the same name and place. The arrays are shared.
     *
     * @throws IllegalArgumentException if a field has too few or too many items
     */
    public Mesh withFields(List<Field> added) {
        List<Field> all = new ArrayList<>(fields);
        for (Field field : added) {
            field.checkCount(count(field.place()));
            all.removeIf(other -> other.place() == field.place() && other.name().equals(field.name()));
            all.add(field);
        }
        return new Mesh(this, points, unit, patches, all, periodicPairs, blocks);
    }

    /** The number of vertices, of cells or of boundary faces: that of the items of a field there. */
    public int count(Field.Place place) {
        return switch (place) {
            case VERTEX -> vertexCount();
            case CELL -> cellCount();
            case FACE -> faceCount();
        };
    }

    /** The pairs of periodic patches. No patch is in two. */
    public List<PeriodicPair> periodicPairs() {
        return periodicPairs;
    }

    /**
     * This mesh with these pairs in place of its own. Their patches become periodic. The arrays are shared.
     *
     * @throws IllegalArgumentException if a patch is missing or is in two pairs
     */
    public Mesh withPeriodicPairs(List<PeriodicPair> pairs) {
        List<String> names = patches.stream().map(Patch::name).toList();
        List<Patch> marked = new ArrayList<>(patches);
        Set<String> paired = new HashSet<>();
        for (PeriodicPair pair : pairs) {
            for (String name : List.of(pair.first(), pair.second())) {
                if (!names.contains(name)) {
                    throw new IllegalArgumentException("the periodic patch '" + name + "' does not exist");
                }
                if (!paired.add(name)) {
                    throw new IllegalArgumentException("the patch '" + name + "' is in two periodic pairs");
                }
                marked.set(names.indexOf(name), new Patch(name, Patch.Kind.PERIODIC));
            }
        }
        return new Mesh(this, points, unit, marked, fields, pairs, blocks);
    }
}
