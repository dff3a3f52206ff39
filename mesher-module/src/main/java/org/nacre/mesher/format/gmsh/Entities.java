package org.nacre.mesher.format.gmsh;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/**
 * The model that Gmsh hangs a mesh on: a surface for each pair of patch and CAD face, then a volume for each zone that
 * has cells and one for the cells in no zone. Physical tags count the patches, the zones and that rest from 1.
 */
final class Entities {
    /** One surface or volume. {@code physical} is the tag of its physical group. */
    record Entity(int dimension, int tag, int physical) {}

    private final Mesh mesh;
    private final List<Entity> all = new ArrayList<>();
    private final int[] entityOfFace;
    private final int surfaceCount;
    /** For each zone and then for the rest, its entity, or -1 if it has no cells. */
    private final int[] entityOfZone;

    /** A surface's tag is the number of its CAD face, unless it has none or an earlier surface has taken it. */
    Entities(Mesh mesh) {
        this.mesh = mesh;
        entityOfFace = new int[mesh.faceCount()];
        int spareTag =
                IntStream.range(0, mesh.faceCount()).map(mesh::faceCadFace).reduce(0, Math::max);
        Long2IntMap entityOfPair = new Long2IntOpenHashMap();
        IntSet tags = new IntOpenHashSet();
        for (int face = 0; face < mesh.faceCount(); face++) {
            int cadFace = mesh.faceCadFace(face);
            long pair = ((long) cadFace << 32) | mesh.facePatch(face);
            if (face > 0 && cadFace == mesh.faceCadFace(face - 1) && mesh.facePatch(face) == mesh.facePatch(face - 1)) {
                entityOfFace[face] = entityOfFace[face - 1];
                continue;
            }
            if (!entityOfPair.containsKey(pair)) {
                entityOfPair.put(pair, all.size());
                int tag = cadFace > 0 && tags.add(cadFace) ? cadFace : ++spareTag;
                all.add(new Entity(2, tag, mesh.facePatch(face) + 1));
            }
            entityOfFace[face] = entityOfPair.get(pair);
        }
        surfaceCount = all.size();
        entityOfZone = new int[mesh.zones().size() + 1];
        Arrays.fill(entityOfZone, -1);
        IntStream.range(0, mesh.cellCount()).forEach(cell -> entityOfZone[zoneOrRest(cell)] = 0);
        for (int zone = 0; zone < entityOfZone.length; zone++) {
            if (entityOfZone[zone] == 0) {
                entityOfZone[zone] = all.size();
                all.add(new Entity(3, zone + 1, mesh.patches().size() + zone + 1));
            }
        }
    }

    private int zoneOrRest(int cell) {
        return mesh.cellZone(cell) < 0 ? mesh.zones().size() : mesh.cellZone(cell);
    }

    boolean hasCellsInNoZone() {
        return entityOfZone[mesh.zones().size()] >= 0;
    }

    int ofCell(int cell) {
        return entityOfZone[zoneOrRest(cell)];
    }

    /** The surfaces around an entity, which are known only for a volume that is alone. */
    List<Entity> around(Entity entity) {
        return entity.dimension() == 3 && all.size() == surfaceCount + 1 ? surfaces() : List.of();
    }

    List<Entity> all() {
        return all;
    }

    List<Entity> surfaces() {
        return all.subList(0, surfaceCount);
    }

    int ofFace(int face) {
        return entityOfFace[face];
    }

    /** The vertices by entity. Each belongs to the first surface that it lies on, or else to the last entity. */
    Groups vertices() {
        int[] entityOfVertex = new int[mesh.vertexCount()];
        Arrays.fill(entityOfVertex, all.size() - 1);
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                int vertex = mesh.faceVertex(face, corner);
                entityOfVertex[vertex] = Math.min(entityOfVertex[vertex], entityOfFace[face]);
            }
        }
        return new Groups(all.size(), mesh.vertexCount(), vertex -> entityOfVertex[vertex]);
    }

    /** For each entity, the least x, y and z and then the greatest. */
    double[][] boxes() {
        double[][] boxes = new double[all.size()][6];
        for (double[] box : boxes) {
            Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
            Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
        }
        int[] latest = new int[mesh.vertexCount()];
        Arrays.fill(latest, -1);
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = 0, size = mesh.faceSize(face); corner < size; corner++) {
                widen(boxes, entityOfFace[face], mesh.faceVertex(face, corner), latest);
            }
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int entity = ofCell(cell);
            for (int corner = 0, size = mesh.cellType(cell).vertexCount(); corner < size; corner++) {
                widen(boxes, entity, mesh.cellVertex(cell, corner), latest);
            }
        }
        return boxes;
    }

    /** Does nothing if this entity is the latest that the vertex was added to. */
    private void widen(double[][] boxes, int entity, int vertex, int[] latest) {
        if (latest[vertex] == entity) {
            return;
        }
        latest[vertex] = entity;
        double[] box = boxes[entity];
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = Math.min(box[axis], mesh.coordinate(vertex, axis));
            box[axis + 3] = Math.max(box[axis + 3], mesh.coordinate(vertex, axis));
        }
    }
}
