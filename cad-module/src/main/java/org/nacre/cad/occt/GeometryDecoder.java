package org.nacre.cad.occt;

import org.nacre.cad.evaluation.Ellipse;
import org.nacre.cad.evaluation.ExtrudedSurface;
import org.nacre.cad.evaluation.Hyperbola;
import org.nacre.cad.evaluation.NurbsCurve;
import org.nacre.cad.evaluation.NurbsSurface;
import org.nacre.cad.evaluation.OffsetCurve;
import org.nacre.cad.evaluation.OffsetSurface;
import org.nacre.cad.evaluation.QuadraticCurve;
import org.nacre.cad.evaluation.RevolvedSurface;
import org.nacre.cad.evaluation.SplineBasis;
import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;

/**
 * Reads the curves and surfaces that {@code geometry.cpp} wrote.
 *
 * @param scale a factor on all lengths. It leaves parameters as they are, so curves in (u, v) still fit
 */
record GeometryDecoder(Reply in, double scale) {
    Vec3 point() {
        return in.xyz().times(scale);
    }

    double length() {
        return scale * in.real();
    }

    Curve curve() {
        String type = in.text();
        return switch (type) {
            case "line" -> QuadraticCurve.line(point(), point());
            case "offset" -> new OffsetCurve(curve(), in.xyz(), length());
            case "nurbs" -> {
                SplineBasis basis = basis();
                yield new NurbsCurve(basis, controlPoints(basis.size()));
            }
            default -> conic(type, frame());
        };
    }

    Surface surface() {
        String type = in.text();
        return switch (type) {
            case "revolved" -> new RevolvedSurface(type, curve(), point(), in.xyz());
            case "extruded" -> new ExtrudedSurface(type, curve(), point());
            case "offset" -> new OffsetSurface(surface(), length(), uvBox());
            case "nurbs" -> {
                SplineBasis u = basis();
                SplineBasis v = basis();
                yield new NurbsSurface(u, v, controlPoints(u.size() * v.size()));
            }
            case "plane" -> {
                Frame frame = frame();
                yield new ExtrudedSurface(type, QuadraticCurve.line(frame.origin, frame.x), frame.y);
            }
            default -> {
                // The angle runs from x to y, which is about -z in a left-handed frame.
                Frame frame = frame();
                yield new RevolvedSurface(
                        type,
                        meridian(type, frame),
                        frame.origin,
                        frame.x.cross(frame.y).unit());
            }
        };
    }

    UvBox uvBox() {
        return new UvBox(in.real(), in.real(), in.real(), in.real());
    }

    private Curve conic(String type, Frame frame) {
        double size = in.real();
        return switch (type) {
            case "ellipse" -> new Ellipse(frame.origin, frame.x.times(size), frame.y.times(in.real()));
            case "hyperbola" -> new Hyperbola(frame.origin, frame.x.times(size), frame.y.times(in.real()));
            case "parabola" ->
                size == 0
                        ? QuadraticCurve.line(frame.origin, frame.x)
                        : new QuadraticCurve(frame.origin, frame.y, frame.x.times(1 / (4 * size)));
            default -> throw new IllegalStateException("The kernel sent a curve of type " + type);
        };
    }

    private Curve meridian(String type, Frame frame) {
        double radius = in.real();
        Vec3 start = frame.origin.plus(radius, frame.x);
        return switch (type) {
            case "cylinder" -> QuadraticCurve.line(start, frame.z);
            case "sphere" -> new Ellipse(frame.origin, frame.x.times(radius), frame.z.times(radius));
            case "cone" -> {
                double angle = in.real();
                yield QuadraticCurve.line(start, frame.x.times(Math.sin(angle)).plus(Math.cos(angle), frame.z));
            }
            case "torus" -> {
                double minor = in.real();
                yield new Ellipse(start, frame.x.times(minor), frame.z.times(minor));
            }
            default -> throw new IllegalStateException("The kernel sent a surface of type " + type);
        };
    }

    private Frame frame() {
        return new Frame(point(), point(), point(), point());
    }

    private SplineBasis basis() {
        int degree = in.integer();
        boolean periodic = in.flag();
        return new SplineBasis(degree, in.reals(in.integer()), periodic);
    }

    private double[] controlPoints(int count) {
        double[] points = in.reals(4 * count);
        for (int at = 0; at < points.length; at += 4) {
            Vec3.at(points, at).times(scale).store(points, at);
        }
        return points;
    }

    /** An origin and three axes, each as long as the scale. */
    private record Frame(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {}
}
