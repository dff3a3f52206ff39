/**
 * Remeshes tetrahedra and their boundary until their edges are unit in a metric, after section 3 of Loseille,
 * "Unstructured Mesh Generation and Adaptation", 2017. {@link org.nacre.mesher.adapt.Adapter} is the way in.
 *
 * <p>The given boundary is the <em>hull</em>, which never changes. Its ridges part it into <em>sheets</em>, and join
 * into <em>chains</em> between corners; the class {@code Shape} makes those smooth, or finds them on the CAD. The
 * {@code Remesher} changes a {@code Complex} by {@code Split}, {@code Collapse}, {@code Swap}, {@code Smooth} and
 * {@code Repair}, while the {@code Placer} keeps vertices on their sheets and chains. The <em>shape</em> of a
 * tetrahedron is its quality to the power 3/2.
 */
package org.nacre.mesher.adapt;
