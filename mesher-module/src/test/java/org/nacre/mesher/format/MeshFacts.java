package org.nacre.mesher.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.SampleMeshes;

/** Describes meshes in ways that do not depend on the order of their cells, faces or corners. */
final class MeshFacts {
    private MeshFacts() {}

    /** The house with cells 0 and 2 (the pyramid and the tetrahedron) in one zone, and the prism in another. */
    static Mesh zonedHouse(boolean polyhedron, String roof, String shed) {
        Mesh house = SampleMeshes.house(Optional.of(LengthUnit.MILLIMETRE), polyhedron);
        MeshBuilder mesh = SampleMeshes.verticesOf(house);
        for (int cell = 0; cell < house.cellCount(); cell++) {
            if (house.cellType(cell) == CellType.POLYHEDRON) {
                mesh.addPolyhedron(sides(house, cell));
            } else {
                int[] corners = new int[house.cellType(cell).vertexCount()];
                int current = cell;
                Arrays.setAll(corners, corner -> house.cellVertex(current, corner));
                mesh.addCell(house.cellType(cell), corners);
            }
        }
        IntStream.range(0, house.faceCount())
                .forEach(face ->
                        mesh.addFace(house.facePatch(face), house.faceCadFace(face), SampleMeshes.face(house, face)));
        mesh.setZone(0, mesh.addZone(roof));
        mesh.setZone(2, mesh.addZone(roof));
        mesh.setZone(3, mesh.addZone(shed));
        return mesh.build();
    }

    static Path write(Mesh mesh, Path file) throws IOException {
        MeshFiles.write(mesh, List.of(file), () -> false, warning -> {});
        return file;
    }

    /** Every vertex to its last bit, then every cell and face by its oriented rings. */
    static List<String> structure(Mesh mesh) {
        List<String> lines = new ArrayList<>();
        IntStream.range(0, mesh.vertexCount()).forEach(vertex -> lines.add(vertex + " " + exact(mesh.point(vertex))));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            lines.add(mesh.cellType(cell) + " "
                    + Arrays.stream(sides(mesh, cell))
                            .map(MeshFacts::ring)
                            .sorted()
                            .toList());
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            lines.add(patch(mesh, face) + " " + ring(SampleMeshes.face(mesh, face)));
        }
        Collections.sort(lines);
        return lines;
    }

    /** The count and signed volume for each zone and shape, such as {@code "roof PYRAMID 1 0.3333"}. */
    static List<String> cells(Mesh mesh) {
        Map<String, List<Double>> volumes = new TreeMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            String zone = mesh.cellZone(cell) < 0 ? "-" : mesh.zones().get(mesh.cellZone(cell));
            volumes.computeIfAbsent(zone + " " + mesh.cellType(cell), key -> new ArrayList<>())
                    .add(Arrays.stream(sides(mesh, cell))
                            .mapToDouble(side -> SampleMeshes.coneVolume(mesh, side))
                            .sum());
        }
        return totals(volumes);
    }

    /** For each patch, the count of its faces and the signed volume of their cones from the origin. */
    static List<String> faces(Mesh mesh) {
        return totals(IntStream.range(0, mesh.faceCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        face -> patch(mesh, face),
                        TreeMap::new,
                        Collectors.mapping(
                                face -> SampleMeshes.coneVolume(mesh, SampleMeshes.face(mesh, face)),
                                Collectors.toList()))));
    }

    private static List<String> totals(Map<String, List<Double>> groups) {
        List<String> lines = new ArrayList<>();
        groups.forEach((key, values) -> lines.add(key + " " + values.size() + " "
                + Math.round(1e4 * values.stream().mapToDouble(value -> value).sum()) / 1e4));
        return lines;
    }

    private static List<Double> exact(Vec3 point) {
        return List.of(point.x() + 0.0, point.y() + 0.0, point.z() + 0.0); // adding 0 turns -0 into 0
    }

    private static String patch(Mesh mesh, int face) {
        return mesh.patches().get(mesh.facePatch(face)).name();
    }

    private static int[][] sides(Mesh mesh, int cell) {
        int[] ring = new int[mesh.maxFaceSize()];
        return IntStream.range(0, mesh.cellFaceCount(cell))
                .mapToObj(side -> Arrays.copyOf(ring, mesh.cellFace(cell, side, ring)))
                .toArray(int[][]::new);
    }

    private static String ring(int[] vertices) {
        List<Integer> ring = new ArrayList<>(Arrays.stream(vertices).boxed().toList());
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring)));
        return ring.toString();
    }
}
