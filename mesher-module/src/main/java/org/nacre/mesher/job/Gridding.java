package org.nacre.mesher.job;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.cad.geometry.Vec3;

/**
 * The options for structured grids on CAD faces. Start from {@link #AUTOMATIC}.
 *
 * <p>The tasks grid and march make a block of each face. The tasks surface, extrude and mesh cover the faces with
 * structured quadrilaterals; there the sizes place the points on the edges, so that the points, the weight of curvature
 * and the clusters have no effect.
 */
public final class Gridding extends TaskOptions<Gridding> {
    private static final Key<List<String>> FACES =
            Key.list("faces", face -> face instanceof Long ? face.toString() : RecipeTable.text(face));
    private static final Key<Points> POINTS =
            Key.of("points", new Points(65, 33), value -> Points.parse(RecipeTable.text(value)));
    private static final Key<List<Vec3>> CORNERS = Key.list("corners", RecipeTable::vector);
    private static final Key<Double> CURVATURE_WEIGHT = Key.of("curvature-weight", 0.5, RecipeTable::number);
    private static final Key<List<Cluster>> CLUSTERS =
            Key.list("clusters", value -> Cluster.parse(RecipeTable.text(value)));
    private static final Key<Method> METHOD = Key.choice("method", Method.ELLIPTIC);
    private static final Key<Control> CONTROL = Key.choice("control", Control.ALGEBRAIC);
    private static final Key<Orthogonality> ORTHOGONALITY = Key.choice("orthogonality", Orthogonality.NONE);
    private static final List<Key<?>> KEYS =
            List.of(FACES, POINTS, CORNERS, CURVATURE_WEIGHT, CLUSTERS, METHOD, CONTROL, ORTHOGONALITY);

    /** An elliptic grid of 65 by 33 points. */
    public static final Gridding AUTOMATIC = new Gridding(Map.of());

    /** How the inner points are found. */
    public enum Method {
        /** By linear transfinite interpolation. */
        LINEAR,
        /** By cubic Hermite interpolation, which leaves the middle of each side at a right angle. */
        HERMITE,
        /** By smoothing the linear grid with the elliptic system. */
        ELLIPTIC
    }

    /** Where the elliptic system's control functions come from. */
    public enum Control {
        /** The linear grid, whose spacing is kept. */
        ALGEBRAIC,
        /** The spacing on the sides. */
        BOUNDARY,
        /** Nowhere, which gives the smoothest grid. */
        NONE
    }

    /** How the elliptic system makes lines meet the sides at right angles. */
    public enum Orthogonality {
        /** It does not. */
        NONE,
        /** The points on the sides slide. */
        NEUMANN,
        /** They stay, and the control functions bend the lines. */
        DIRICHLET
    }

    /** The numbers of points along i and j. Unless corners are given, the greater goes along the longer sides. */
    public record Points(int ni, int nj) {
        /** Refuses fewer than two. */
        public Points {
            Require.that(ni >= 2 && nj >= 2, "a grid needs at least 2x2 points, not " + ni + "x" + nj);
        }

        /** Reads a text such as {@code 65x33}. */
        public static Points parse(String text) {
            Matcher matcher =
                    Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})").matcher(text.strip());
            Require.that(matcher.matches(), "'" + text + "' is no number of points; write it like 65x33");
            return new Points(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
        }

        /** The form that {@link #parse} reads. */
        @Override
        public String toString() {
            return ni + "x" + nj;
        }
    }

    /**
     * A spacing at a place along the sides that run in i, for axis 0, or in j.
     *
     * @param share of a side's length. At 0 and 1 the size is that of the end interval of a tanh law; between them it
     *     is an attractor's
     */
    public record Cluster(int axis, double share, double size) {
        /** Refuses a place outside the side, and a size that is not positive. */
        public Cluster {
            Require.that(
                    (axis == 0 || axis == 1) && share >= 0 && share <= 1,
                    "a cluster lies along i or j, at a share from 0 to 1");
            Require.positive("the spacing of a cluster", size);
        }

        /** Reads {@code imin=H}, likewise for imax, jmin and jmax, or a share as in {@code i:0.3=H}. */
        public static Cluster parse(String text) {
            String number = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)";
            Matcher matcher = Pattern.compile("([ij])(min|max|:" + number + ")=" + number)
                    .matcher(text.replace(" ", "").toLowerCase(Locale.ROOT));
            Require.that(matcher.matches(), "'" + text + "' is no cluster; write it like jmin=0.001 or i:0.3=0.01");
            return new Cluster(
                    matcher.group(1).equals("i") ? 0 : 1,
                    matcher.group(3) != null
                            ? Double.parseDouble(matcher.group(3))
                            : matcher.group(2).equals("min") ? 0 : 1,
                    Double.parseDouble(matcher.group(4)));
        }

        /** The form that {@link #parse} reads. */
        @Override
        public String toString() {
            return "ij".charAt(axis) + (share == 0 ? "min" : share == 1 ? "max" : ":" + share) + "=" + size;
        }
    }

    private Gridding(Map<String, Object> given) {
        super(KEYS, given);
        Require.that(
                corners().isEmpty() || corners().size() == 4,
                "a grid has four corners, not " + corners().size());
        Require.that(
                corners().stream().allMatch(corner -> Double.isFinite(corner.length())), "a corner must be finite");
        Require.notNegative("the weight of curvature", curvatureWeight());
    }

    @Override
    Gridding of(Map<String, Object> values) {
        return new Gridding(values);
    }

    /** Numbers, ranges, names and planes, as in a {@link PatchRule}. A model of one face needs none. */
    public List<String> faces() {
        return get(FACES);
    }

    /** These options on other faces. */
    public Gridding withFaces(List<String> faces) {
        return with(FACES, List.copyOf(faces));
    }

    /** The size of each block. */
    public Points points() {
        return get(POINTS);
    }

    /** These options with other numbers of points. */
    public Gridding withPoints(Points points) {
        return with(POINTS, points);
    }

    /** None to have them found, or four points near (imin, jmin), (imax, jmin), (imax, jmax) and (imin, jmax). */
    public List<Vec3> corners() {
        return get(CORNERS);
    }

    /** These options with given corners. */
    public Gridding withCorners(List<Vec3> corners) {
        return with(CORNERS, List.copyOf(corners));
    }

    /** The weight of an edge's turning against that of its length, which is 1. */
    public double curvatureWeight() {
        return get(CURVATURE_WEIGHT);
    }

    /** These options with another weight of curvature. */
    public Gridding withCurvatureWeight(double curvatureWeight) {
        return with(CURVATURE_WEIGHT, curvatureWeight);
    }

    /** The spacings that are asked for on the sides. */
    public List<Cluster> clusters() {
        return get(CLUSTERS);
    }

    /** These options with other clusters. */
    public Gridding withClusters(List<Cluster> clusters) {
        return with(CLUSTERS, List.copyOf(clusters));
    }

    /** How the inner points are found. */
    public Method method() {
        return get(METHOD);
    }

    /** These options with another method. */
    public Gridding withMethod(Method method) {
        return with(METHOD, method);
    }

    /** The control functions of the elliptic method. */
    public Control control() {
        return get(CONTROL);
    }

    /** These options with other control functions. */
    public Gridding withControl(Control control) {
        return with(CONTROL, control);
    }

    /** What the elliptic method does at the sides. */
    public Orthogonality orthogonality() {
        return get(ORTHOGONALITY);
    }

    /** These options with another orthogonality. */
    public Gridding withOrthogonality(Orthogonality orthogonality) {
        return with(ORTHOGONALITY, orthogonality);
    }
}
