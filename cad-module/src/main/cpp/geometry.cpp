#include "geometry.h"

#include <GeomConvert.hxx>
#include <GeomLib.hxx>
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
#include <stdexcept>

namespace nacre {
namespace {

template <class T> opencascade::handle<T> as(const Handle(Standard_Transient) & geometry) {
    return opencascade::handle<T>::DownCast(geometry);
}

void writeFrame(Reply& out, const char* type, const gp_Ax3& frame, std::initializer_list<double> sizes) {
    out.text(type);
    out.xyz(frame.Location().XYZ());
    out.xyz(frame.XDirection().XYZ());
    out.xyz(frame.YDirection().XYZ());
    out.xyz(frame.Direction().XYZ());
    for (double size : sizes) {
        out.real(size);
    }
}

void writeBasis(Reply& out, int degree, bool periodic, const TColStd_Array1OfReal& knots) {
    out.integer(degree);
    out.flag(periodic);
    out.integer(knots.Length());
    for (double knot : knots) {
        out.real(knot);
    }
}

// A periodic spline is written unrolled over one period, so that Java needs one kind of knot vector only.
void writeSpline(Reply& out, const Geom_BSplineCurve& original) {
    const auto spline = as<Geom_BSplineCurve>(original.Copy());
    spline->SetNotPeriodic();
    out.text("nurbs");
    writeBasis(out, spline->Degree(), original.IsPeriodic(), spline->KnotSequence());
    for (int i = 1; i <= spline->NbPoles(); i++) {
        out.xyz(spline->Pole(i).XYZ());
        out.real(spline->Weight(i));
    }
}

void writeSpline(Reply& out, const Geom_BSplineSurface& original) {
    const auto spline = as<Geom_BSplineSurface>(original.Copy());
    spline->SetUNotPeriodic();
    spline->SetVNotPeriodic();
    out.text("nurbs");
    writeBasis(out, spline->UDegree(), original.IsUPeriodic(), spline->UKnotSequence());
    writeBasis(out, spline->VDegree(), original.IsVPeriodic(), spline->VKnotSequence());
    // Unrolling a surface that is not rational leaves all its weights at 0.
    const bool rational = original.IsURational() || original.IsVRational();
    for (int i = 1; i <= spline->NbUPoles(); i++) {
        for (int j = 1; j <= spline->NbVPoles(); j++) {
            out.xyz(spline->Pole(i, j).XYZ());
            out.real(rational ? spline->Weight(i, j) : 1);
        }
    }
}

void writeOffset(Reply& out, const Geom_OffsetSurface& offset) {
    if (const auto equivalent = offset.Surface()) {
        writeSurface(out, equivalent);
        return;
    }
    double uMin, uMax, vMin, vMax;
    offset.Bounds(uMin, uMax, vMin, vMax);
    out.text("offset");
    writeSurface(out, offset.BasisSurface());
    for (double value : {offset.Offset(), uMin, uMax, vMin, vMax}) {
        out.real(value);
    }
}

[[noreturn]] void unknown(const Standard_Transient& geometry) {
    throw std::runtime_error(std::string("it holds geometry of the unknown type ") + geometry.DynamicType()->Name());
}

} // namespace

void writeCurve(Reply& out, const Handle(Geom_Curve) & curve) {
    if (const auto trimmed = as<Geom_TrimmedCurve>(curve)) {
        writeCurve(out, trimmed->BasisCurve());
    } else if (const auto line = as<Geom_Line>(curve)) {
        out.text("line");
        out.xyz(line->Position().Location().XYZ());
        out.xyz(line->Position().Direction().XYZ());
    } else if (const auto circle = as<Geom_Circle>(curve)) {
        writeFrame(out, "ellipse", circle->Position(), {circle->Radius(), circle->Radius()});
    } else if (const auto ellipse = as<Geom_Ellipse>(curve)) {
        writeFrame(out, "ellipse", ellipse->Position(), {ellipse->MajorRadius(), ellipse->MinorRadius()});
    } else if (const auto hyperbola = as<Geom_Hyperbola>(curve)) {
        writeFrame(out, "hyperbola", hyperbola->Position(), {hyperbola->MajorRadius(), hyperbola->MinorRadius()});
    } else if (const auto parabola = as<Geom_Parabola>(curve)) {
        writeFrame(out, "parabola", parabola->Position(), {parabola->Focal()});
    } else if (const auto spline = as<Geom_BSplineCurve>(curve)) {
        writeSpline(out, *spline);
    } else if (as<Geom_BezierCurve>(curve)) {
        writeSpline(out, *GeomConvert::CurveToBSplineCurve(curve));
    } else if (const auto offset = as<Geom_OffsetCurve>(curve)) {
        out.text("offset");
        writeCurve(out, offset->BasisCurve());
        out.xyz(offset->Direction().XYZ());
        out.real(offset->Offset());
    } else {
        unknown(*curve);
    }
}

void writeUvCurve(Reply& out, const Handle(Geom2d_Curve) & curve) {
    writeCurve(out, GeomLib::To3d(gp::XOY(), curve));
}

void writeSurface(Reply& out, const Handle(Geom_Surface) & surface) {
    if (const auto trimmed = as<Geom_RectangularTrimmedSurface>(surface)) {
        writeSurface(out, trimmed->BasisSurface());
    } else if (const auto plane = as<Geom_Plane>(surface)) {
        writeFrame(out, "plane", plane->Position(), {});
    } else if (const auto cylinder = as<Geom_CylindricalSurface>(surface)) {
        writeFrame(out, "cylinder", cylinder->Position(), {cylinder->Radius()});
    } else if (const auto cone = as<Geom_ConicalSurface>(surface)) {
        writeFrame(out, "cone", cone->Position(), {cone->RefRadius(), cone->SemiAngle()});
    } else if (const auto sphere = as<Geom_SphericalSurface>(surface)) {
        writeFrame(out, "sphere", sphere->Position(), {sphere->Radius()});
    } else if (const auto torus = as<Geom_ToroidalSurface>(surface)) {
        writeFrame(out, "torus", torus->Position(), {torus->MajorRadius(), torus->MinorRadius()});
    } else if (const auto spline = as<Geom_BSplineSurface>(surface)) {
        writeSpline(out, *spline);
    } else if (as<Geom_BezierSurface>(surface)) {
        writeSpline(out, *GeomConvert::SurfaceToBSplineSurface(surface));
    } else if (const auto revolved = as<Geom_SurfaceOfRevolution>(surface)) {
        out.text("revolved");
        writeCurve(out, revolved->BasisCurve());
        out.xyz(revolved->Location().XYZ());
        out.xyz(revolved->Direction().XYZ());
    } else if (const auto extruded = as<Geom_SurfaceOfLinearExtrusion>(surface)) {
        out.text("extruded");
        writeCurve(out, extruded->BasisCurve());
        out.xyz(extruded->Direction().XYZ());
    } else if (const auto offset = as<Geom_OffsetSurface>(surface)) {
        writeOffset(out, *offset);
    } else {
        unknown(*surface);
    }
}

} // namespace nacre
