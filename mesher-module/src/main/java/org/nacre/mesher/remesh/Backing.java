package org.nacre.mesher.remesh;

import java.util.Optional;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CadEntity;

/** The true shape behind a mesh of triangles. Faces and vertices are that mesh's, and weights are barycentric. */
public interface Backing {
    /** Whether the edge from a to b, between two faces of one patch, must stay. */
    boolean isRidge(int a, int b, int face, int other);

    /** Whether a vertex must stay although no chain ends there. */
    boolean isCorner(int vertex);

    /** Whether a face must stay just as it is. */
    boolean isFrozen(int face);

    /** The shape over a point of a face. */
    Spot onFace(int face, Vec3 weights);

    /** The shape over a point at a share of the way along a ridge. */
    Vec3 onRidge(int a, int b, double share);

    /** What a new vertex on a ridge lies on. */
    Optional<CadEntity> entity(int a, int b);

    /** The edge length wanted at a point over a face. */
    double size(int face, Vec3 point);

    /** The length below which a detail of a face need not be resolved. */
    double floor(int face);

    /** Whether {@link #stretch} is ever other than zero. */
    boolean stretches();

    /** The direction in which edges may be longer there, times the factor by which they may; zero for none. */
    Vec3 stretch(int face, Vec3 weights, Vec3 point);

    /** A point of the shape and its unit normal. */
    record Spot(Vec3 point, Vec3 normal) {}
}
