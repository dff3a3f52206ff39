/** Judges finished meshes, knowing nothing of how they were made. */
package org.nacre.mesher.quality;
