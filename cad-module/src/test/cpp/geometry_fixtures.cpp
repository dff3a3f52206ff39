#include "fixtures.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepTools.hxx>
#include <GeomConvert.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_BezierSurface.hxx>
#include <Geom_Circle.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Line.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Geom_OffsetSurface.hxx>
#include <Geom_Parabola.hxx>
#include <Geom_Plane.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_SurfaceOfRevolution.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopoDS_Face.hxx>
#include <cmath>
#include <fstream>
#include <string>

namespace {

// Every parameter runs over this range. No sample falls on a knot, where the second derivative may jump.
constexpr double FROM = 0.1;
constexpr double TO = 0.9;
constexpr double SAMPLES[] = {0.1, 0.27, 0.46, 0.71, 0.9};

const gp_Ax2 FRAME({1, -2, 3}, {1, 2, 2}, {2, 1, -2});

void writeRow(std::ostream& table, double u, double v, std::initializer_list<gp_XYZ> values) {
    table.precision(17);
    table << u << ' ' << v;
    for (const gp_XYZ& value : values) {
        table << ' ' << value.X() << ' ' << value.Y() << ' ' << value.Z();
    }
    table << '\n';
}

void writeFace(const std::string& name, const Handle(Geom_Surface) & surface) {
    BRepTools::Write(BRepBuilderAPI_MakeFace(surface, FROM, TO, FROM, TO, 1e-7).Face(), (name + ".brep").c_str());
}

void surface(const std::string& name, const Handle(Geom_Surface) & surface) {
    writeFace("surface-" + name, surface);
    std::ofstream table("surface-" + name + ".txt");
    for (double u : SAMPLES) {
        for (double v : SAMPLES) {
            gp_Pnt point;
            gp_Vec su, sv, suu, svv, suv;
            surface->D2(u, v, point, su, sv, suu, svv, suv);
            writeRow(table, u, v, {point.XYZ(), su.XYZ(), sv.XYZ(), suu.XYZ(), suv.XYZ(), svv.XYZ()});
        }
    }
}

// The curve is the profile of an extruded face, since a file must hold a face.
void curve(const std::string& name, const Handle(Geom_Curve) & curve) {
    writeFace("curve-" + name, new Geom_SurfaceOfLinearExtrusion(curve, FRAME.Direction()));
    std::ofstream table("curve-" + name + ".txt");
    for (double t : SAMPLES) {
        gp_Pnt point;
        gp_Vec first, second;
        curve->D2(t, point, first, second);
        writeRow(table, t, 0, {point.XYZ() + FROM * FRAME.Direction().XYZ(), first.XYZ(), second.XYZ()});
    }
}

gp_Pnt pole(int i, int j) {
    return {i + 0.2 * std::sin(3 * j), j + 0.3 * std::cos(2 * i), 0.4 * std::sin(i + 2 * j)};
}

double weight(int i, int j) {
    return 1 + 0.3 * std::sin(i * j);
}

Handle(Geom_BezierCurve) bezierCurve() {
    TColgp_Array1OfPnt poles(1, 5);
    TColStd_Array1OfReal weights(1, 5);
    for (int i = 1; i <= 5; i++) {
        poles(i) = pole(i, 1);
        weights(i) = weight(i, 1);
    }
    return new Geom_BezierCurve(poles, weights);
}

Handle(Geom_BSplineCurve) splineCurve() {
    const Handle(Geom_BSplineCurve) spline = GeomConvert::CurveToBSplineCurve(bezierCurve());
    spline->InsertKnot(0.3);
    spline->InsertKnot(0.6);
    spline->SetPole(4, spline->Pole(4).Translated({0.1, 0.2, 0.1}));
    return spline;
}

// Its period starts inside the range, so the parameter wraps round.
Handle(Geom_BSplineCurve) periodicCurve() {
    TColgp_Array1OfPnt poles(1, 6);
    TColStd_Array1OfReal knots(1, 7);
    TColStd_Array1OfInteger multiplicities(1, 7);
    multiplicities.Init(1);
    for (int i = 1; i <= 7; i++) {
        poles(std::min(i, 6)) = gp_Pnt(3 + std::cos(i), 0.1 * (i % 2), std::sin(i));
        knots(i) = 0.3 + 0.2 * i;
    }
    return new Geom_BSplineCurve(poles, knots, multiplicities, 3, true);
}

Handle(Geom_BezierSurface) bezierSurface() {
    TColgp_Array2OfPnt poles(1, 5, 1, 4);
    TColStd_Array2OfReal weights(1, 5, 1, 4);
    for (int i = 1; i <= 5; i++) {
        for (int j = 1; j <= 4; j++) {
            poles(i, j) = pole(i, j);
            weights(i, j) = weight(i, j);
        }
    }
    return new Geom_BezierSurface(poles, weights);
}

Handle(Geom_BSplineSurface) splineSurface() {
    const Handle(Geom_BSplineSurface) spline = GeomConvert::SurfaceToBSplineSurface(bezierSurface());
    spline->InsertUKnot(0.35, 1, 0);
    spline->InsertVKnot(0.6, 1, 0);
    spline->SetPole(3, 3, spline->Pole(3, 3).Translated({0, 0.1, 0.2}));
    return spline;
}

// Periodic but not rational, as a loft through closed sections is.
Handle(Geom_BSplineSurface) loftSurface() {
    TColgp_Array2OfPnt poles(1, 6, 1, 2);
    TColStd_Array1OfReal knots(1, 7);
    TColStd_Array1OfInteger once(1, 7);
    once.Init(1);
    knots(1) = -0.1;
    for (int i = 1; i <= 6; i++) {
        poles(i, 1) = gp_Pnt(3 + std::cos(i), 0.1 * (i % 2), std::sin(i));
        poles(i, 2) = poles(i, 1).Translated({0.2, 2, 0});
        knots(i + 1) = knots(i) + 0.3;
    }
    TColStd_Array1OfReal ends(1, 2);
    TColStd_Array1OfInteger twice(1, 2);
    ends(1) = -0.1;
    ends(2) = 1.7;
    twice.Init(2);
    return new Geom_BSplineSurface(poles, knots, ends, once, twice, 3, 1, true, false);
}

} // namespace

void writeGeometry() {
    curve("line", new Geom_Line(FRAME.Location(), FRAME.XDirection()));
    curve("circle", new Geom_Circle(FRAME, 2));
    curve("ellipse", new Geom_Ellipse(FRAME, 3, 2));
    curve("hyperbola", new Geom_Hyperbola(FRAME, 3, 2));
    curve("parabola", new Geom_Parabola(FRAME, 0.7));
    curve("bezier", bezierCurve());
    curve("nurbs", splineCurve());
    curve("periodic", periodicCurve());
    curve("trimmed", new Geom_TrimmedCurve(splineCurve(), 0.05, 0.95));
    curve("offset", new Geom_OffsetCurve(splineCurve(), 0.1, gp::DZ()));

    gp_Ax3 leftHanded(FRAME);
    leftHanded.YReverse();
    const Handle(Geom_Surface) torus = new Geom_ToroidalSurface(FRAME, 3, 1);
    surface("plane", new Geom_Plane(FRAME));
    surface("cylinder", new Geom_CylindricalSurface(FRAME, 2));
    surface("left-handed", new Geom_CylindricalSurface(leftHanded, 2));
    surface("cone", new Geom_ConicalSurface(FRAME, -0.4, 2));
    surface("sphere", new Geom_SphericalSurface(FRAME, 2));
    surface("torus", torus);
    surface("bezier", bezierSurface());
    surface("nurbs", splineSurface());
    surface("periodic", GeomConvert::SurfaceToBSplineSurface(torus));
    surface("loft", loftSurface());
    surface("revolved", new Geom_SurfaceOfRevolution(splineCurve(), FRAME.Axis()));
    surface("extruded", new Geom_SurfaceOfLinearExtrusion(splineCurve(), FRAME.Direction()));
    surface("trimmed", new Geom_RectangularTrimmedSurface(splineSurface(), 0.05, 0.95, 0.05, 0.95));
    surface("offset", new Geom_OffsetSurface(splineSurface(), 0.1));
    surface("offset-torus", new Geom_OffsetSurface(torus, -0.2));
}
