package org.nacre.mesher.job;

import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.mesh.Mesh;

/** Brings a mesh from a file to a job's unit and scale. */
final class MeshUnits {
    private MeshUnits() {}

    /** A mesh without a unit is taken to be in the one that is asked for. */
    static Mesh apply(ReadOptions reading, Mesh mesh) {
        double factor = reading.scale() * LengthUnit.factor(mesh.unit(), reading.unit());
        return factor == 1 && reading.unit().isEmpty()
                ? mesh
                : mesh.scaled(factor, reading.unit().or(mesh::unit));
    }
}
