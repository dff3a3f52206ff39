package org.nacre.mesher.march;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.CellShape;
import org.nacre.mesher.numerics.PointSet;

/**
 * Makes the cells of a grid whose lines were adapted.
 *
 * <p>Two layers meet on a sheet that has the lines of both. A cell's base and top are the sheet's quadrilaterals that
 * they cover, and its four sides have the sheet's points along their edges.
 */
final class Polyhedra {
    /** The surface between two layers, with a vertex for each node. */
    private static final class Sheet {
        private final Seams seams;
        private final double[] xyz;
        private final Optional<LineChange> change;
        private int[] vertices = {};

        Sheet(Front front, Optional<LineChange> change) {
            this.change = change;
            seams = change.map(lines -> new Seams(lines.common())).orElse(front.net.seams);
            xyz = change.isPresent() ? seams.positions(seams.blocks) : front.xyz;
        }

        /** Where the lines of the layer above or below lie on this sheet. */
        int[] places(int b, int axis, boolean above) {
            Block block = seams.blocks.get(b);
            return change.map(lines -> lines.places(b, axis, above))
                    .orElseGet(() -> IntStream.range(0, axis == 0 ? block.ni() : block.nj())
                            .toArray());
        }

        int vertex(int b, int i, int j) {
            return vertices[seams.nodes[b][seams.blocks.get(b).index(i, j, 0)]];
        }
    }

    /** The part of a sheet that one cell covers. */
    private record Cover(Sheet sheet, int block, int i0, int i1, int j0, int j1) {
        /** Its quadrilaterals, facing along i × j or against it. */
        List<int[]> quads(boolean against) {
            List<int[]> all = new ArrayList<>();
            for (int j = j0; j < j1; j++) {
                for (int i = i0; i < i1; i++) {
                    all.add(ring(
                            against,
                            sheet.vertex(block, i, j),
                            sheet.vertex(block, i + 1, j),
                            sheet.vertex(block, i + 1, j + 1),
                            sheet.vertex(block, i, j + 1)));
                }
            }
            return all;
        }

        /** The vertices along a side, as its index rises. */
        int[] edge(Side.Which which) {
            return which.holdsI()
                    ? IntStream.rangeClosed(j0, j1)
                            .map(j -> sheet.vertex(block, which.isHigh() ? i1 : i0, j))
                            .toArray()
                    : IntStream.rangeClosed(i0, i1)
                            .map(i -> sheet.vertex(block, i, which.isHigh() ? j1 : j0))
                            .toArray();
        }
    }

    /** The cell between two covers. Its faces look outwards. */
    private record Cell(Cover base, Cover top, boolean flipped) {
        int[] side(Side.Which which) {
            int[] upper = top.edge(which);
            IntArrays.reverse(upper);
            return ring(
                    flipped ^ (which.holdsI() != which.isHigh()),
                    IntStream.concat(Arrays.stream(base.edge(which)), Arrays.stream(upper))
                            .toArray());
        }

        int[][] faces() {
            return Stream.of(
                            base.quads(!flipped).stream(),
                            top.quads(flipped).stream(),
                            Arrays.stream(Side.Which.values()).map(this::side))
                    .flatMap(faces -> faces)
                    .filter(face -> face.length >= 3)
                    .toArray(int[][]::new);
        }

        boolean isPlain() {
            return base.i1 - base.i0 + base.j1 - base.j0 + top.i1 - top.i0 + top.j1 - top.j0 == 4;
        }
    }

    private Polyhedra() {}

    /** Whether the polyhedra on both sides of a change are valid. */
    static boolean areValid(Layer lower, Layer upper) {
        List<Sheet> sheets = List.of(
                new Sheet(lower.below(), lower.change()),
                new Sheet(lower.above(), upper.change()),
                new Sheet(upper.above(), Optional.empty()));
        DoubleArrayList xyz = new DoubleArrayList();
        for (Sheet sheet : sheets) {
            sheet.vertices = IntStream.range(xyz.size() / 3, (xyz.size() + sheet.xyz.length) / 3)
                    .toArray();
            xyz.addElements(xyz.size(), sheet.xyz);
        }
        CellShape shape = new CellShape();
        Net net = lower.below().net;
        return IntStream.range(0, 2 * net.flipped.length)
                .allMatch(at -> cells(net, at / 2, sheets.get(at % 2), sheets.get(at % 2 + 1)).stream()
                        .filter(cell -> !cell.isPlain())
                        .allMatch(cell -> {
                            shape.clear();
                            for (int[] face : cell.faces()) {
                                shape.addFace(
                                        IntStream.range(0, 3 * face.length)
                                                .mapToDouble(c -> xyz.getDouble(3 * face[c / 3] + c % 3))
                                                .toArray(),
                                        face.length);
                            }
                            return shape.finish();
                        }));
    }

    static Mesh mesh(List<Layer> layers, Plan plan, Patches patches, Optional<LengthUnit> unit) {
        MeshBuilder mesh = new MeshBuilder(unit);
        Sheet base = new Sheet(layers.get(0).below(), Optional.empty());
        addWallVertices(base, plan.steps().length(0, 0, 0), mesh);
        Map<Set<Integer>, int[]> walls = new LinkedHashMap<>();
        for (int k = 0; k < layers.size(); k++) {
            boolean last = k == layers.size() - 1;
            Net net = layers.get(k).below().net;
            Sheet top = new Sheet(
                    layers.get(k).above(),
                    last ? Optional.empty() : layers.get(k + 1).change());
            top.vertices = IntStream.range(0, top.xyz.length / 3)
                    .map(node -> mesh.addVertex(Vec3.at(top.xyz, 3 * node)))
                    .toArray();
            for (int b = 0; b < net.flipped.length; b++) {
                List<Cell> cells = cells(net, b, base, top);
                for (Cell cell : cells) {
                    add(cell, mesh);
                    if (k == 0) {
                        int[] face = cell.base.quads(!cell.flipped).get(0);
                        // The two sides of a wake cut cancel.
                        walls.compute(
                                Arrays.stream(face).boxed().collect(Collectors.toSet()),
                                (key, twin) -> twin == null ? face : null);
                    }
                    if (last) {
                        mesh.addFace(
                                mesh.addPatch(patches.outer()),
                                0,
                                cell.top.quads(cell.flipped).get(0));
                    }
                }
                addSides(net, b, cells, edge -> patches.of(edge, plan), mesh);
            }
            base = top;
        }
        walls.values().forEach(face -> mesh.addFace(mesh.addPatch(patches.wall()), 0, face));
        return mesh.build();
    }

    /** The points on the two sides of a wake cut share their vertices. */
    private static void addWallVertices(Sheet wall, double height, MeshBuilder mesh) {
        PointSet points = new PointSet(IntStream.range(0, wall.xyz.length / 3)
                .mapToObj(node -> Vec3.at(wall.xyz, 3 * node))
                .toList());
        wall.vertices = new int[wall.xyz.length / 3];
        for (int node = 0; node < wall.vertices.length; node++) {
            int own = node;
            Vec3 point = points.point(node);
            int twin = points.nearest(point, other -> other != own);
            wall.vertices[node] = twin < node && points.point(twin).distance(point) < 1e-4 * height
                    ? wall.vertices[twin]
                    : mesh.addVertex(point);
        }
    }

    private static void addSides(
            Net net, int b, List<Cell> cells, Function<Seams.Edge, Patch> patchOf, MeshBuilder mesh) {
        Block block = net.seams.blocks.get(b);
        for (Seams.Edge edge : net.seams.open) {
            if (edge.side().block() == b) {
                int point = edge.side()
                        .point(block, edge.along(), edge.side().which().isHigh() ? 1 : 0);
                mesh.addFace(
                        mesh.addPatch(patchOf.apply(edge)),
                        0,
                        cells.get(point - point / block.ni()).side(edge.side().which()));
            }
        }
    }

    private static void add(Cell cell, MeshBuilder mesh) {
        int[] base = cell.base.quads(cell.flipped).get(0);
        int[] top = cell.top.quads(cell.flipped).get(0);
        if (cell.isPlain()) {
            mesh.addCell(
                    base.length == 4 ? CellType.HEXAHEDRON : CellType.PRISM,
                    IntStream.concat(Arrays.stream(base), Arrays.stream(top)).toArray());
        } else {
            mesh.addPolyhedron(cell.faces());
        }
    }

    private static List<Cell> cells(Net net, int b, Sheet base, Sheet top) {
        int[] baseI = base.places(b, 0, true);
        int[] baseJ = base.places(b, 1, true);
        int[] topI = top.places(b, 0, false);
        int[] topJ = top.places(b, 1, false);
        List<Cell> cells = new ArrayList<>();
        for (int j = 0; j < baseJ.length - 1; j++) {
            for (int i = 0; i < baseI.length - 1; i++) {
                cells.add(new Cell(
                        new Cover(base, b, baseI[i], baseI[i + 1], baseJ[j], baseJ[j + 1]),
                        new Cover(top, b, topI[i], topI[i + 1], topJ[j], topJ[j + 1]),
                        net.flipped[b]));
            }
        }
        return cells;
    }

    /** A face without the repeats that a pole makes. */
    private static int[] ring(boolean reversed, int... vertices) {
        int[] ring = Arrays.stream(vertices).distinct().toArray();
        return reversed ? IntArrays.reverse(ring) : ring;
    }
}
