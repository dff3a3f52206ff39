/**
 * Remeshes tetrahedra and their boundary until their edges are unit in a metric, after section 3 of Loseille,
 * "Unstructured Mesh Generation and Adaptation", 2017. {@link org.nacre.mesher.adapt.Adapter} is the way in.
 */
package org.nacre.mesher.adapt;
