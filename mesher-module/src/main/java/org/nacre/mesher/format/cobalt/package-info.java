/** The face-based grid of Cobalt and AVUS. */
package org.nacre.mesher.format.cobalt;
