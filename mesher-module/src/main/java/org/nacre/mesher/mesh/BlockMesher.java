package org.nacre.mesher.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;

/** Makes the cells and faces of structured blocks. */
final class BlockMesher {
    private record Face(Patch patch, IntArrayList ring) {
        Face(Patch patch, int[] ring) {
            this(patch, IntArrayList.wrap(ring));
        }
    }

    private final MeshBuilder mesh;
    private final boolean several;
    private final Map<String, Patch> patches = new HashMap<>();
    /** The sides of volumes that no other side has met so far. */
    private final Map<IntArrayList, Face> open = new LinkedHashMap<>();

    private BlockMesher(MeshBuilder mesh, boolean several) {
        this.mesh = mesh;
        this.several = several;
    }

    static Mesh mesh(List<Block> blocks, Optional<LengthUnit> unit) {
        BlockMesher mesher = new BlockMesher(new MeshBuilder(unit), blocks.size() > 1);
        int[][] vertices = BlockVertices.add(blocks, mesher.mesh);
        for (int block = 0; block < vertices.length; block++) {
            mesher.add(blocks.get(block), vertices[block]);
        }
        mesher.open.values().forEach(mesher::addFace);
        Mesh mesh = mesher.mesh.build();
        return mesh.withFields(BlockFields.of(blocks, vertices, mesh));
    }

    private void add(Block block, int[] vertices) {
        int[] axes = block.axes();
        Patch whole = new Patch(block.name(), Patch.Kind.WALL);
        if (axes.length == 3) {
            boolean mirrored = isLeftHanded(block);
            addCells(block, vertices, mirrored);
            for (int side = 0; side < 6; side++) {
                addSide(block, vertices, side / 2, side % 2 == 1, mirrored);
            }
        } else if (axes.length == 2) {
            forEachQuad(
                    block,
                    axes[0],
                    axes[1],
                    0,
                    points -> addFace(new Face(patch(block, points, whole), ring(points, vertices))));
        } else {
            addFace(new Face(whole, Collapse.ring(vertices)));
        }
    }

    /** Judges by the sum over the first corners of all cells. */
    private static boolean isLeftHanded(Block block) {
        double[] sum = new double[1];
        forEachCell(block, low -> {
            Vec3 at = block.point(low);
            Vec3 area = block.point(low + 1)
                    .minus(at)
                    .cross(block.point(low + block.stride(1)).minus(at));
            int high = low + 1 + block.stride(1) + block.stride(2);
            Vec3 far = block.point(high);
            Vec3 farArea = block.point(high - 1)
                    .minus(far)
                    .cross(block.point(high - block.stride(1)).minus(far));
            sum[0] += area.plus(farArea).dot(far.minus(at));
        });
        return sum[0] < 0;
    }

    private static void forEachCell(Block block, IntConsumer lowestPoint) {
        for (int k = 0; k < block.nk() - 1; k++) {
            for (int j = 0; j < block.nj() - 1; j++) {
                for (int i = 0; i < block.ni() - 1; i++) {
                    lowestPoint.accept(block.index(i, j, k));
                }
            }
        }
    }

    private void addCells(Block block, int[] vertices, boolean mirrored) {
        int first = block.stride(mirrored ? 1 : 0);
        int second = block.stride(mirrored ? 0 : 1);
        int[] base = {0, first, first + second, second};
        int[] corners = new int[8];
        int zone = several ? mesh.addZone(block.name()) : -1;
        forEachCell(block, low -> {
            for (int corner = 0; corner < 8; corner++) {
                corners[corner] = vertices[low + base[corner % 4] + corner / 4 * block.stride(2)];
            }
            int cell = Collapse.addCell(mesh, corners);
            if (zone >= 0) {
                mesh.setZone(cell, zone);
            }
        });
    }

    private void addSide(Block block, int[] vertices, int axis, boolean high, boolean mirrored) {
        String name = (several ? block.name() + "_" : "") + "ijk".charAt(axis) + (high ? "max" : "min");
        Patch whole = new Patch(name, Patch.Kind.WALL);
        int turn = high == mirrored ? 2 : 1;
        int start = high ? (block.size(axis) - 1) * block.stride(axis) : 0;
        forEachQuad(block, (axis + turn) % 3, (axis + 3 - turn) % 3, start, points -> {
            int[] ring = ring(points, vertices);
            IntArrayList key = Collapse.set(ring);
            if (open.remove(key) == null) {
                open.put(key, new Face(patch(block, points, whole), ring));
            }
        });
    }

    private static void forEachQuad(Block block, int first, int second, int start, Consumer<int[]> points) {
        int along = block.stride(first);
        int across = block.stride(second);
        for (int b = 0; b < block.size(second) - 1; b++) {
            for (int a = 0; a < block.size(first) - 1; a++) {
                int low = start + a * along + b * across;
                points.accept(new int[] {low, low + along, low + along + across, low + across});
            }
        }
    }

    private static int[] ring(int[] points, int[] vertices) {
        return Collapse.ring(vertices[points[0]], vertices[points[1]], vertices[points[2]], vertices[points[3]]);
    }

    private static Patch patch(Block block, int[] points, Patch otherwise) {
        for (Block.Region region : block.regions()) {
            if (holds(region, block, points[0]) && holds(region, block, points[2])) {
                return region.patch();
            }
        }
        return otherwise;
    }

    private static boolean holds(Block.Region region, Block block, int point) {
        return region.holds(block.position(point, 0), block.position(point, 1), block.position(point, 2));
    }

    /** Of patches with one name, the first gives the kind. */
    private void addFace(Face face) {
        if (face.ring.size() >= 3) {
            mesh.addFace(
                    mesh.addPatch(patches.computeIfAbsent(face.patch.name(), name -> face.patch)),
                    0,
                    face.ring.elements());
        }
    }
}
