/** What the formats share: input and output, the collecting of meshes, grouping and the mending of names. */
package org.nacre.mesher.format.io;
