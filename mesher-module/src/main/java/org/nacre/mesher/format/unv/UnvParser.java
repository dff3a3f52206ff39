package org.nacre.mesher.format.unv;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.Collector;
import org.nacre.mesher.format.io.Polygons;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.mesh.Mesh;

/** Goes through the datasets of a universal file. Elements are held back, because their groups come after them. */
final class UnvParser {
    private static final int ELEMENT = 8;
    private static final int LAST_BEAM = 32;
    private static final Set<Integer> POINTS_AND_SPRINGS =
            Set.of(121, 122, 136, 137, 138, 139, 141, 142, 151, 152, 161);

    private final UnvInput in;
    private final List<Vec3> points = new ArrayList<>();
    private final Int2IntMap vertexOfNode = new Int2IntOpenHashMap();
    private final Polygons corners = new Polygons();
    private final List<Shape> shapes = new ArrayList<>();
    private final IntArrayList labels = new IntArrayList();
    private final Int2IntMap groupOfLabel = new Int2IntOpenHashMap();
    private final List<String> groups = new ArrayList<>();
    private Optional<LengthUnit> unit = Optional.empty();

    UnvParser(UnvInput in) {
        this.in = in;
    }

    Mesh parse() throws IOException {
        for (int dataset = in.nextDataset(); dataset != 0; dataset = in.nextDataset()) {
            switch (dataset) {
                case 164 -> readUnit();
                case 781, 2411 -> readNodes();
                case 2412 -> readElements();
                case 2429, 2430, 2432 -> readGroups(2);
                case 2435, 2452, 2467, 2477 -> readGroups(4);
                case 15, 71, 780 -> throw in.error("the dataset " + dataset + " is obsolete; save as 2411 and 2412");
                default -> in.skipDataset();
            }
        }
        Collector collector = new Collector(unit);
        points.forEach(collector::addVertex);
        for (int i = 0; i < shapes.size(); i++) {
            collector.add(shapes.get(i), corners.get(i), groupOfLabel.getOrDefault(labels.getInt(i), -1));
        }
        IntFunction<Optional<String>> name = group -> group < 0 ? Optional.empty() : Optional.of(groups.get(group));
        return collector.build(group -> name.apply(group).flatMap(Collector::wall), name, List.of());
    }

    /** The first factor is the number of the file's lengths in a metre. */
    private void readUnit() throws IOException {
        in.line();
        double metres = 1 / in.real();
        if (!(metres > 0 && Double.isFinite(metres))) {
            throw in.error("the factor of lengths must be positive");
        }
        unit = LengthUnit.known().stream()
                .filter(known -> Math.abs(known.metres() / metres - 1) < 1e-6)
                .findFirst()
                .or(() -> Optional.of(new LengthUnit(metres + " m", metres)));
        in.skipDataset();
    }

    private void readNodes() throws IOException {
        while (in.hasRecord()) {
            int label = in.tag();
            if (vertexOfNode.containsKey(label)) {
                throw in.error("two nodes have the label " + label);
            }
            vertexOfNode.put(label, points.size());
            in.skip(3);
            points.add(in.point(3));
        }
    }

    private void readElements() throws IOException {
        int[] ring = new int[8];
        while (in.hasRecord()) {
            int label = in.tag();
            int type = in.tag();
            in.skip(3);
            int count = in.count("nodes");
            if (type <= LAST_BEAM || POINTS_AND_SPRINGS.contains(type)) {
                in.skip(count + (type <= LAST_BEAM ? 3 : 0));
                continue;
            }
            Shape shape = shape(type);
            if (count != shape.corners) {
                throw in.error("an element of type " + type + " has " + shape.corners + " nodes, not " + count);
            }
            for (int i = 0; i < count; i++) {
                int node = in.tag();
                ring[i] = vertexOfNode.getOrDefault(node, -1);
                if (ring[i] < 0) {
                    throw in.error("an element has the node " + node + ", which the file has not defined");
                }
            }
            boolean pointed = count == 8 && ring[4] == ring[5] && ring[4] == ring[6] && ring[4] == ring[7];
            shapes.add(pointed ? Shape.PYRAMID : shape);
            corners.add(ring, 0, pointed ? Shape.PYRAMID.corners : count);
            labels.add(label);
        }
    }

    private Shape shape(int type) throws IOException {
        return switch (type) {
            case 41, 51, 61, 74, 81, 91 -> Shape.TRIANGLE;
            case 44, 54, 64, 71, 84, 94 -> Shape.QUADRILATERAL;
            case 111 -> Shape.TETRAHEDRON;
            case 112 -> Shape.PRISM;
            case 115 -> Shape.HEXAHEDRON;
            case 312 -> Shape.PYRAMID;
            default -> throw in.error("elements of type " + type + " are of a higher order, or unknown");
        };
    }

    private void readGroups(int numbersPerMember) throws IOException {
        while (in.hasRecord()) {
            in.skip(7);
            int count = in.count("members");
            groups.add(in.line());
            for (int i = 0; i < count; i++) {
                boolean isElement = in.integer() == ELEMENT;
                int label = in.tag();
                in.skip(numbersPerMember - 2);
                if (isElement) {
                    groupOfLabel.putIfAbsent(label, groups.size() - 1);
                }
            }
        }
    }
}
