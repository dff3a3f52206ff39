/**
 * STL and OBJ files as geometry: mends the facets, finds their sharp edges and flat parts, lays a smooth shape over the
 * rest, and remeshes that. {@link org.nacre.mesher.facets.FacetMesher} drives the remeshing.
 */
package org.nacre.mesher.facets;
