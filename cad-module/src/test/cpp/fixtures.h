#pragma once

// The files that the Java tests read. They are written into the current directory.

/// For each type of surface and curve, a BREP file and a table of OpenCASCADE's own points and derivatives.
void writeGeometry();

/// Solids, sheets and assemblies whose measures are known.
void writeModels();
