/**
 * The windows, actions and file types. Nothing is exported: the public classes are those that the platform creates.
 *
 * <p>Each open file is a {@code Study}, which holds the state and does the work off the event thread. A
 * {@code StudyWindow} shows it, and puts it in its lookup so that other windows can follow the active one.
 */
package org.nacre.viewer;
