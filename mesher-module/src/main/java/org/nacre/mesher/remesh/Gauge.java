package org.nacre.mesher.remesh;

import org.nacre.cad.geometry.Vec3;

/** Measures the edges and triangles of a {@link Skin} in the sizes that are wanted. */
final class Gauge {
    /** Edges between these two lengths, in sizes, are left alone. */
    static final double LONG = Math.sqrt(2);

    static final double SHORT = 1 / LONG;

    /** The cosine of the 25° by which a triangle may be tilted against the shape. */
    static final double MOST_TILT = 0.906;

    /** The cosine of the 35° from which a bend counts as a crease, as it is along a fillet far below the size. */
    private static final double CREASE = 0.82;

    private final Skin skin;

    Gauge(Skin skin) {
        this.skin = skin;
    }

    double size(int v) {
        Skin.Node node = skin.node(v);
        if (node.size == 0) {
            Reference.Place place = node.place;
            node.size = skin.reference.backing.size(place.face(), place.point());
            Vec3 stretch = skin.reference.backing.stretch(place.face(), place.weights(), place.point());
            node.squeeze = stretch.length() > 1 ? stretch.unit().times(Math.sqrt(1 - 1 / stretch.length())) : Vec3.ZERO;
        }
        return node.size;
    }

    /** A vector as it counts at a vertex, where stretched triangles are equilateral. */
    Vec3 squeezed(int v, Vec3 vector) {
        if (skin.reference.isotropic) {
            return vector;
        }
        size(v);
        Vec3 squeeze = skin.node(v).squeeze;
        return vector.plus(-squeeze.dot(vector), squeeze);
    }

    /** The inverse of {@link #squeezed}. */
    Vec3 stretched(int v, Vec3 vector) {
        Vec3 squeeze = skin.node(v).squeeze;
        return vector.plus(squeeze.dot(vector) / (1 - squeeze.dot(squeeze)), squeeze);
    }

    double length(int a, int b) {
        Vec3 edge = skin.point(b).minus(skin.point(a));
        return (squeezed(a, edge).length() + squeezed(b, edge).length()) / (size(a) + size(b));
    }

    double length(int h) {
        return length(skin.mesh.tail(h), skin.mesh.head(h));
    }

    /** 4√3 A / Σl², with A as seen along a normal; negative for a folded triangle. */
    double quality(int a, int b, int c, Vec3 normal) {
        Vec3 first = skin.point(b).minus(skin.point(a));
        Vec3 second = skin.point(c).minus(skin.point(a));
        if (skin.reference.isotropic) {
            double quality = Math.sqrt(3)
                    * first.cross(second).dot(normal)
                    / (first.dot(first) + second.dot(second) - first.dot(second));
            return Double.isFinite(quality) ? quality : 0;
        }
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            Vec3 u = squeezed(i == 0 ? a : i == 1 ? b : c, first);
            Vec3 v = squeezed(i == 0 ? a : i == 1 ? b : c, second);
            sum += u.cross(v).dot(normal) / (u.dot(u) + v.dot(v) - u.dot(v));
        }
        return Double.isFinite(sum) ? sum / Math.sqrt(3) : 0;
    }

    double quality(int h) {
        return quality(skin.mesh.tail(h), skin.mesh.head(h), skin.mesh.apex(h), skin.normal(h));
    }

    /** The cosine of a triangle's tilt against a normal. */
    double tilt(int a, int b, int c, Vec3 normal) {
        return skin.point(b)
                .minus(skin.point(a))
                .cross(skin.point(c).minus(skin.point(a)))
                .unit()
                .dot(normal);
    }

    double tilt(int h) {
        return tilt(skin.mesh.tail(h), skin.mesh.head(h), skin.mesh.apex(h), skin.normal(h));
    }

    /** Whether the shape bends sharply between two of the triangles round a vertex, where there is no ridge. */
    boolean isCreased(int[] around) {
        for (int h : around) {
            if (skin.chain(h) == Skin.NONE
                    && !skin.isGhost(h)
                    && skin.normal(h).dot(skin.normal(skin.mesh.twin(h))) < CREASE) {
                return true;
            }
        }
        return false;
    }
}
