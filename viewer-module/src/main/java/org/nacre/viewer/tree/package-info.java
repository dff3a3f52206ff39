/** The tree of a study's job, patches, solids and faces, and the property sheet that edits what is selected in it. */
package org.nacre.viewer.tree;
