#pragma once

#include "model.h"

namespace nacre {

/// The flow domain that is asked for, in the unit of the model's shapes.
struct Domain {
    enum class Far { NONE, SPHERE, BOX };

    Far far;
    double radius;
    gp_XYZ min;
    gp_XYZ max;
    /// The axis normal to the plane of symmetry, from 1 to 3, or 0 for none.
    int axis;
    double plane;
};

/// The domain does not fit the model.
struct Misfit {
    Note note;
};

/// Replaces the model's solids by those that the flow fills. Solids that touch share their faces afterwards.
void cutDomain(Model& model, const Domain& domain);

} // namespace nacre
