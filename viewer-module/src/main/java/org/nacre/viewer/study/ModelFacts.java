package org.nacre.viewer.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.viewer.render.Scene;

/**
 * What one needs to know of a model to choose its sizes.
 *
 * @param unit the file's own
 * @param contents what it is made of, such as "1 solid, 6 faces"
 */
public record ModelFacts(Optional<LengthUnit> unit, Box box, String contents) {
    static ModelFacts of(CadModel model) {
        String contents = count(model.solids().size(), "solid", "solids") + ", "
                + count(model.faces().size(), "face", "faces") + ", "
                + count(model.edges().size(), "edge", "edges");
        return new ModelFacts(model.unit(), model.box(), contents);
    }

    /** Those of a mesh that is in view. */
    public static ModelFacts of(Scene scene) {
        Mesh mesh = scene.mesh();
        String contents = (mesh.cellCount() > 0 ? count(mesh.cellCount(), "cell", "cells") + ", " : "")
                + count(mesh.faceCount(), "face", "faces") + ", "
                + count(mesh.patches().size(), "patch", "patches");
        return new ModelFacts(mesh.unit(), scene.box(), contents);
    }

    /** The lengths of the box's sides in a unit, or in the file's. A file that has none is taken to be in that one. */
    public String extent(Optional<LengthUnit> wanted) {

        Vec3 sides = box.max().minus(box.min()).times(LengthUnit.factor(unit, wanted));
        return String.join(" × ", rounded(sides.x()), rounded(sides.y()), rounded(sides.z()))
                + wanted.or(() -> unit).map(shown -> " " + shown.symbol()).orElse("");
    }

    private static String rounded(double length) {
        return new BigDecimal(length, new MathContext(4)).stripTrailingZeros().toPlainString();
    }

    private static String count(int count, String one, String many) {
        return String.format(Locale.ROOT, "%,d ", count) + (count == 1 ? one : many);
    }
}
