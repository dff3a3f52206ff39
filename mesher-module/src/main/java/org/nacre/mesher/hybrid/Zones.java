package org.nacre.mesher.hybrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.nacre.cad.brep.CadSolid;
import org.nacre.mesher.mesh.MeshBuilder;

/** The solids of a domain, and the faces between them. */
public final class Zones {

    /** One zone that holds everything. */
    public static final Zones SINGLE = new Zones(List.of());

    private final List<String> names = new ArrayList<>();
    private final Map<Integer, Integer> behind = new HashMap<>();
    private final Map<Integer, Integer> ahead = new HashMap<>();

    /** A zone for each solid. */
    public Zones(List<CadSolid> solids) {
        for (CadSolid solid : solids) {
            int zone = names.size();
            solid.faces().forEach(face -> (behind.containsKey(face) ? ahead : behind).put(face, zone));
            names.add(solid.name().isEmpty() ? "solid_" + (zone + 1) : solid.name());
        }
    }

    /** Whether a CAD face has a solid on both sides. */
    public boolean isBetween(int cadFace) {
        return ahead.containsKey(cadFace);
    }

    int count() {
        return Math.max(1, names.size());
    }

    /** The zone that a CAD face points out of. */
    int behind(int cadFace) {
        return behind.getOrDefault(cadFace, 0);
    }

    /** The zone that a CAD face points into, or -1. */
    int ahead(int cadFace) {
        return ahead.getOrDefault(cadFace, -1);
    }

    /** Adds the zones to a mesh if there are several, and returns what puts a cell in each. */
    List<IntConsumer> addTo(MeshBuilder builder) {
        if (names.size() < 2) {
            return List.of(cell -> {});
        }
        return names.stream()
                .map(builder::addZone)
                .<IntConsumer>map(zone -> cell -> builder.setZone(cell, zone))
                .toList();
    }
}
