/** What the formats share: binary output, text input, grouping and the mending of names. */
package org.nacre.mesher.format.io;
