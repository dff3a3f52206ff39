/** The picture of a study with its controls, and the histograms that select cells in it. */
package org.nacre.viewer.view;
