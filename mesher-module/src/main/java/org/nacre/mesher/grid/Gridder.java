package org.nacre.mesher.grid;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Workers;

/** Grids one face. */
public final class Gridder {
    private final Frame frame;
    private final Style style;
    private final Workers workers;
    private final Consumer<String> warnings;

    /** Prepares to grid a frame. The warnings tell where the style had to give way. */
    public Gridder(Frame frame, Style style, Workers workers, Consumer<String> warnings) {
        this.frame = frame;
        this.style = style;
        this.workers = workers;
        this.warnings = warnings;
    }

    /**
     * A grid of some points along i and j.
     *
     * @throws MeshingException if the grid folds
     */
    public FaceGrid grid(int ni, int nj, Clustering alongI, Clustering alongJ) {
        double[][] places = new double[4][];
        for (int axis = 0; axis < 2; axis++) {
            Border low = frame.borders().get(2 * axis);
            Border high = frame.borders().get(2 * axis + 1);
            int count = axis == 0 ? ni : nj;
            Clustering clustering = axis == 0 ? alongI : alongJ;
            if (low.isPoint() && high.isPoint()) {
                double[] shares = new Ruler(at -> new Vec3(at, 0, 0), new double[] {0, frame.length(axis)}, 1)
                        .spread(count, clustering);
                places[2 * axis] = Arrays.stream(shares).map(low::place).toArray();
            } else {
                places[2 * axis] = low.isPoint() ? new double[0] : low.spread(count, clustering);
            }
            places[2 * axis + 1] = high.isPoint()
                    ? new double[0]
                    : frame.isSeam(axis) ? places[2 * axis] : high.spread(count, clustering);
        }
        return grid(places, ni, nj);
    }

    /** A grid through given places on each {@link Border}. A collapsed one may have none. */
    public FaceGrid grid(double[][] given, int ni, int nj) {
        double[][] places = given.clone();
        for (int b = 0; b < 4; b++) {
            Border own = frame.borders().get(b);
            Border opposite = frame.borders().get(b ^ 1);
            int count = b < 2 ? ni : nj;
            double[] others = given[b ^ 1];
            if (given[b].length == 0) {
                places[b] = IntStream.range(0, count)
                        .mapToDouble(
                                at -> own.place(others.length == 0 ? at / (count - 1.0) : opposite.share(others[at])))
                        .toArray();
            }
        }
        FaceGrid algebraic = linear(places);
        if (style.method() == Style.Method.HERMITE) {
            new Transfinite(algebraic, workers).hermite();
        }
        return style.method() == Style.Method.ELLIPTIC
                ? elliptic(algebraic)
                : unfolded(algebraic, "Try the elliptic method.");
    }

    private FaceGrid linear(double[][] places) {
        FaceGrid grid = new FaceGrid(frame, places);
        new Transfinite(grid, workers).linear();
        return grid;
    }

    /**
     * A sound linear grid is the fallback. One that folds has no control functions to give, so weaker ones are tried.
     */
    private FaceGrid elliptic(FaceGrid algebraic) {
        boolean sound = algebraic.firstFold() < 0;
        FaceGrid grid = algebraic;
        for (Style.Control control : EnumSet.range(style.control(), Style.Control.NONE)) {
            if (control == Style.Control.ALGEBRAIC && !sound) {
                continue;
            }
            grid = linear(algebraic.places);
            boolean rested = smooth(grid, control, sound);
            if (grid.firstFold() < 0) {
                if (!rested) {
                    warn("the elliptic system did not come to rest; the grid is its last state");
                }
                if (control == Style.Control.NONE && style.control() != control) {
                    warn("the grid folded, and was made again with the control 'none'");
                }
                return grid;
            }
            if (sound) {
                warn("elliptic smoothing folded the grid, so it is the linear one");
                return algebraic;
            }
        }
        return unfolded(grid, "The face is too far from four-sided there: choose other corners, or split it.");
    }

    private boolean smooth(FaceGrid grid, Style.Control control, boolean sound) {
        Controls controls = switch (control) {
            case ALGEBRAIC -> Controls.of(grid, workers);
            case BOUNDARY -> Controls.ofBorders(grid);
            case NONE -> new Controls(grid);
        };
        if (!sound && style.orthogonality() != Style.Orthogonality.NONE) {
            Elliptic.solve(grid, controls, Elliptic.Squaring.NONE, workers);
        }
        return Elliptic.solve(
                grid,
                controls,
                switch (style.orthogonality()) {
                    case NONE -> Elliptic.Squaring.NONE;
                    case NEUMANN -> new Sliding(grid, workers);
                    case DIRICHLET -> new Forcing(grid);
                },
                workers);
    }

    private void warn(String text) {
        warnings.accept("On face " + frame.face().number() + " " + text + ".");
    }

    private FaceGrid unfolded(FaceGrid grid, String advice) {
        int fold = grid.firstFold();
        if (fold >= 0) {
            throw new MeshingException(
                    "The grid folds in the cell i = " + (fold % grid.ni + 1) + ", j = " + (fold / grid.ni + 1) + ",",
                    grid.point(fold),
                    frame.face().number(),
                    advice);
        }
        return grid;
    }
}
