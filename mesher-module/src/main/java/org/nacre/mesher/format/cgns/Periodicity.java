package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.Motions;
import org.nacre.mesher.format.io.PatchFaces;
import org.nacre.mesher.format.io.PeriodicFaces;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.PeriodicPair;

/** Periodic pairs as connections of a zone with itself, face by face. Turns are about x, then y, then z. */
final class Periodicity {
    private static final List<Vec3> AXES = Motions.AXES;

    private Periodicity() {}

    static void write(Mesh mesh, Draft zone, List<String> names, int[] elements) throws IOException {
        if (mesh.periodicPairs().isEmpty()) {
            return;
        }
        Draft all = zone.add("ZoneGridConnectivity", "ZoneGridConnectivity_t");
        for (PeriodicPair pair : mesh.periodicPairs()) {
            PeriodicFaces matches = new PeriodicFaces(mesh, pair);
            int[] first = IntStream.range(0, matches.count())
                    .map(i -> elements[matches.first(i)])
                    .toArray();
            int[] second = IntStream.range(0, matches.count())
                    .map(i -> elements[matches.second(i)])
                    .toArray();
            PeriodicPair back = new PeriodicPair(
                    /* first= */ pair.second(),
                    /* second= */ pair.first(),
                    pair.translation().times(-1),
                    pair.origin().plus(pair.translation()),
                    pair.axis(),
                    -pair.degrees());
            if (matches.count() > 0) {
                connect(all, names.get(PatchFaces.patch(mesh, pair.first())), first, second, pair);
                connect(all, names.get(PatchFaces.patch(mesh, pair.second())), second, first, back);
            }
        }
    }

    private static void connect(Draft all, String name, int[] own, int[] donors, PeriodicPair motion) {
        Draft connection = all.add(name, "GridConnectivity_t", ZoneWriter.ZONE);
        connection.add("GridConnectivityType", "GridConnectivityType_t", "Abutting1to1");
        connection.location("FaceCenter");
        connection.list("PointList", own);
        connection.list("PointListDonor", donors);
        Draft periodic = connection
                .add("GridConnectivityProperty", "GridConnectivityProperty_t")
                .add("Periodic", "Periodic_t");
        periodic.array("RotationCenter", floats(motion.origin()));
        periodic.array("RotationAngle", floats(angles(motion)));
        periodic.array("Translation", floats(motion.translation()));
    }

    private static Vec3 angles(PeriodicPair pair) {
        Vec3 axis = pair.axis().unit();
        if (pair.degrees() == 0
                || AXES.stream().anyMatch(unit -> unit.cross(axis).length() < 1e-9)) {
            return axis.times(Math.toRadians(pair.degrees()));
        }
        List<Vec3> images = AXES.stream()
                .map(PeriodicPair.rotated("a", "b", Vec3.ZERO, axis, pair.degrees())::map)
                .toList();
        double aboutZ = StrictMath.atan2(images.get(0).y(), images.get(0).x());
        Vec3 side = new Vec3(-StrictMath.sin(aboutZ), StrictMath.cos(aboutZ), 0);
        return new Vec3(
                StrictMath.atan2(-images.get(2).dot(side), images.get(1).dot(side)),
                StrictMath.atan2(
                        -images.get(0).z(),
                        StrictMath.hypot(images.get(0).x(), images.get(0).y())),
                aboutZ);
    }

    private static Data floats(Vec3 vector) {
        return Data.floats(vector.x(), vector.y(), vector.z());
    }

    /**
     * The pairs of a zone. The file's motion has single precision, so it serves only where one face cannot give it.
     *
     * @param faceOfElement the mesh's boundary face, or -1
     */
    static List<PeriodicPair> read(Node zone, Mesh mesh, IntUnaryOperator faceOfElement) throws IOException {
        List<PeriodicPair> pairs = new ArrayList<>();
        for (Node connection : zone.children("ZoneGridConnectivity_t", "GridConnectivity_t")) {
            List<Node> motions = connection.children("GridConnectivityProperty_t", "Periodic_t");
            if (motions.isEmpty()
                    || !connection.text().equals(zone.name())
                    || connection.find("PointList").isEmpty()
                    || !connection.text("GridLocation", "").equals("FaceCenter")
                    || connection.find("PointListDonor").isEmpty()) {
                continue;
            }
            int[] first = Arrays.stream(connection.get("PointList").integers())
                    .map(faceOfElement)
                    .toArray();
            int[] second = Arrays.stream(connection.get("PointListDonor").integers(first.length))
                    .map(faceOfElement)
                    .toArray();
            if (first.length == 0
                    || IntStream.concat(Arrays.stream(first), Arrays.stream(second))
                            .anyMatch(face -> face < 0)) {
                throw connection.error("it must list faces of the boundary");
            }
            if (mesh.facePatch(first[0]) != mesh.facePatch(second[0])) {
                PeriodicPair fitted = Motions.fit(mesh, first, second);
                pairs.add(first.length > 1 ? fitted : stated(motions.get(0), fitted));
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> PatchFaces.patch(mesh, pair.first())));
        return pairs;
    }

    private static PeriodicPair stated(Node motion, PeriodicPair patches) throws IOException {
        Vec3 centre = Vec3.at(motion.get("RotationCenter").reals(3), 0);
        Vec3 angles = Vec3.at(motion.get("RotationAngle").reals(3), 0);
        Vec3 move = Vec3.at(motion.get("Translation").reals(3), 0);
        return Motions.of(
                patches.first(),
                patches.second(),
                point -> {
                    Vec3 image = point;
                    for (int axis = 0; axis < 3; axis++) {
                        image = PeriodicPair.rotated("a", "b", centre, AXES.get(axis), Math.toDegrees(angles.get(axis)))
                                .map(image);
                    }
                    return image.plus(move);
                },
                centre);
    }
}
