/** Medit's meshes and solutions, also known as the Gamma Mesh Format, as text or in binary. */
package org.nacre.mesher.format.medit;
