/**
 * What is open, set up and selected, and the work on it. Nothing here has a window. Use it on the event thread.
 *
 * <p>The set-up is one immutable {@code Job}. Every edit makes another, so undo is a list of jobs, and what a recipe
 * holds beyond the options shown is carried along.
 */
package org.nacre.viewer.study;
