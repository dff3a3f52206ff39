package org.nacre.mesher.format.cgns;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.Collector;
import org.nacre.mesher.format.io.Motions;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/**
 * Makes one mesh of unstructured zones, which are not joined. A face is in the patch of its boundary condition, or else
 * of its section. A cell is in the zone of its subregion, or else of its CGNS zone if there are several.
 */
final class ZoneReader {
    /** A patch or a cell zone, by its tag, and what is in it. */
    private record Part(int tag, IntPredicate holds, boolean ofVertices) {}

    private final Node base;
    private final int dimension;
    private final Collector collector;
    private final List<Patch> patches = new ArrayList<>();
    private final List<String> zoneNames = new ArrayList<>();
    private final Int2IntMap listedOfElement = new Int2IntOpenHashMap();
    private final List<int[]> zoneCounts = new ArrayList<>();
    private final List<Part> conditions = new ArrayList<>();
    private final List<Part> regions = new ArrayList<>();
    private int firstVertex;
    private int restZone;
    private int cellCount;
    private int faceCount;

    ZoneReader(Node base, int dimension) throws IOException {
        this.base = base;
        this.dimension = dimension;
        collector = new Collector(Units.read(base));
    }

    Mesh read(List<Node> zones) throws IOException {
        List<List<Field>> solutions = new ArrayList<>();
        for (Node zone : zones) {
            restZone = zones.size() > 1 ? tag(zoneNames, zone.name()) : -1;
            solutions.add(read(zone));
        }
        Mesh mesh = collector.build(
                tag -> Optional.of(patches.get(tag)),
                tag -> tag < 0 ? Optional.empty() : Optional.of(zoneNames.get(tag)),
                joined(solutions));
        if (zones.size() > 1) {
            return mesh;
        }
        Int2IntMap faceOfListed = new Int2IntOpenHashMap();
        IntStream.range(0, mesh.faceCount()).forEach(face -> faceOfListed.put(collector.listed(face), face));
        IntUnaryOperator faceOfElement =
                element -> faceOfListed.getOrDefault(listedOfElement.getOrDefault(element, -2), -1);
        return Motions.pair(mesh, Periodicity.read(zones.get(0), mesh, faceOfElement));
    }

    private static <T> int tag(List<T> all, T added) {
        all.add(added);
        return all.size() - 1;
    }

    private List<Field> read(Node zone) throws IOException {
        int[] sizes = zone.integers(3);
        firstVertex = collector.vertexCount();
        double[] points = ZoneData.readPoints(zone, sizes[0]);
        for (int at = 0; at < points.length; at += 3) {
            collector.addVertex(Vec3.at(points, at));
        }
        readParts(zone);
        int before = dimension == 3 ? cellCount : faceCount;
        readSections(Section.of(zone));
        int found = (dimension == 3 ? cellCount : faceCount) - before;
        if (found != sizes[1]) {
            throw zone.error("it claims " + sizes[1] + " cells, but its sections have " + found);
        }
        zoneCounts.add(sizes);
        return ZoneData.readFields(zone, sizes[0], sizes[1]);
    }

    private void readParts(Node zone) throws IOException {
        conditions.clear();
        regions.clear();
        for (Node node : dimension == 3 ? zone.children("ZoneBC_t", "BC_t") : List.<Node>of()) {
            conditions.add(new Part(
                    tag(patches, Conditions.patch(node, base)), Selection.of(node), Selection.isOfVertices(node)));
        }
        for (Node node : zone.children("ZoneSubRegion_t")) {
            if (node.text("GridLocation", "Vertex").equals("CellCenter")) {
                regions.add(new Part(tag(zoneNames, node.name()), Selection.of(node), false));
            }
        }
    }

    private void readSections(List<Section> sections) throws IOException {
        Polyhedra polyhedra = new Polyhedra();
        for (Section section : sections) {
            if (section.type() != SectionWriter.NFACE) {
                int own = tag(patches, new Patch(section.node().name(), Patch.Kind.WALL));
                section.read((element, type, vertices) -> {
                    renumber(section, element, vertices);
                    if (type == SectionWriter.NGON) {
                        polyhedra.addFace(section, element, vertices, own);
                    } else {
                        add(Shape.find(SectionWriter.TYPES, type).orElseThrow(), element, vertices, own);
                    }
                });
            }
        }
        for (Section section : sections) {
            if (section.type() == SectionWriter.NFACE) {
                section.read((element, type, faces) -> {
                    polyhedra.addCell(section, element, faces, collector.mesh);
                    collector.tagCell(zone(element));
                    cellCount++;
                });
            }
        }
        polyhedra.forEachOuterFace(this::addFace);
    }

    private void renumber(Section section, int element, int[] vertices) throws IOException {
        int count = collector.vertexCount() - firstVertex;
        for (int i = 0; i < vertices.length; i++) {
            if (vertices[i] < 1 || vertices[i] > count) {
                throw section.node()
                        .error("element " + element + " has the vertex " + vertices[i] + ", but there are " + count);
            }
            vertices[i] += firstVertex - 1;
        }
    }

    private void add(Shape shape, int element, int[] vertices, int sectionPatch) {
        if (shape.isFace()) {
            addFace(element, vertices, sectionPatch);
        } else {
            collector.add(shape, vertices, zone(element));
            cellCount++;
        }
    }

    private int zone(int element) {
        for (Part region : regions) {
            if (region.holds.test(element)) {
                return region.tag;
            }
        }
        return restZone;
    }

    private void addFace(int element, int[] vertices, int sectionPatch) {
        int patch = conditions.stream()
                .filter(part -> part.ofVertices
                        ? Arrays.stream(vertices).allMatch(vertex -> part.holds.test(vertex - firstVertex + 1))
                        : part.holds.test(element))
                .mapToInt(Part::tag)
                .findFirst()
                .orElse(sectionPatch);
        listedOfElement.put(element, collector.addFace(vertices, patch));
        faceCount++;
    }

    /** The variables that all zones have, end to end. */
    private List<Field> joined(List<List<Field>> solutions) {
        List<Field> fields = new ArrayList<>();
        for (Field field : solutions.get(0)) {
            List<Field> parts = solutions.stream()
                    .flatMap(List::stream)
                    .filter(part -> part.name().equals(field.name())
                            && part.place() == field.place()
                            && part.components() == field.components())
                    .toList();
            if (parts.size() == solutions.size()) {
                DoubleArrayList values = new DoubleArrayList();
                for (int zone = 0; zone < parts.size(); zone++) {
                    int count = zoneCounts.get(zone)[field.place() == Field.Place.VERTEX ? 0 : 1];
                    for (int i = 0; i < count * field.components(); i++) {
                        values.add(parts.get(zone).value(i / field.components(), i % field.components()));
                    }
                }
                Field.Place place =
                        field.place() == Field.Place.CELL && dimension < 3 ? Field.Place.FACE : field.place();
                fields.add(new Field(field.name(), place, field.components(), values.toDoubleArray()));
            }
        }
        return fields;
    }
}
