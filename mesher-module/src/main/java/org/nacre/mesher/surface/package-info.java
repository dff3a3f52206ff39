/**
 * Triangles on a CAD model, after EQSM (Wang, Hassan, Morgan and Weatherill, "EQSM: an efficient high quality surface
 * grid generation method based on remeshing", CMAME 195, 2006).
 *
 * <p>{@link org.nacre.mesher.surface.SurfaceMesher} divides each edge once, then meshes the faces independently. A
 * face's triangles are kept valid in a plane, its chart, and are measured in space.
 */
package org.nacre.mesher.surface;
