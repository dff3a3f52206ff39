package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.util.Optional;
import org.nacre.mesher.mesh.Patch;

/** The boundary conditions of CGNS as the kinds of patches. */
final class Conditions {
    private Conditions() {}

    private static String type(Patch.Kind kind) {
        return switch (kind) {
            case WALL -> "BCWall";
            case OPEN -> "BCFarfield";
            case SYMMETRY -> "BCSymmetryPlane";
            case PERIODIC -> "UserDefined";
        };
    }

    /** A condition that is in a family has the family's name and, if it has none of its own, its type. */
    static Patch patch(Node condition, Node base) throws IOException {
        String name = condition.text("FamilyName", condition.name());
        String type = condition.text();
        Optional<Node> family = base.find(name);
        if (type.equals("FamilySpecified") && family.isPresent()) {
            for (Node own : family.get().children("FamilyBC_t")) {
                type = own.text();
            }
        }
        if (type.startsWith("BCSymmetry")) {
            return new Patch(name, Patch.Kind.SYMMETRY);
        }
        return new Patch(
                name,
                type.matches("BC(Farfield|Inflow|Outflow|Tunnel|Extrapolate).*") ? Patch.Kind.OPEN : Patch.Kind.WALL);
    }

    /** Declares the family of each patch in the base, which is how most solvers find boundaries. */
    static void declare(Draft base, String name, Patch.Kind kind) {
        base.add(name, "Family_t").add("FamilyBC", "FamilyBC_t", type(kind));
    }

    static Draft add(Draft conditions, String name, String family) {
        Draft condition = conditions.add(name, "BC_t", "FamilySpecified");
        condition.add("FamilyName", "FamilyName_t", family);
        return condition;
    }
}
