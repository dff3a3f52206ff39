/**
 * Mesh files.
 *
 * <p>{@link org.nacre.mesher.format.MeshFiles} reads and writes them. A plugin adds a format by registering a {@link
 * org.nacre.mesher.format.MeshReader} or a {@link org.nacre.mesher.format.MeshWriter} with the default Lookup.
 */
package org.nacre.mesher.format;
