/**
 * The mesh that every step makes or takes, and the failure that carries a place.
 *
 * <p>A {@link org.nacre.mesher.mesh.Mesh} is immutable and kept in primitive arrays. Vertices, cells, faces and
 * patches are numbered from 0.
 */
package org.nacre.mesher.mesh;
