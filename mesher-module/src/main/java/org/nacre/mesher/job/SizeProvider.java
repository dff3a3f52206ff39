package org.nacre.mesher.job;

import java.util.List;
import org.nacre.cad.geometry.Box;

/** Adds sources of sizes to every job. It is a Lookup service, for other plugins to register. */
public interface SizeProvider {
    /** The sources for a job, given the extent of its model in the output's unit. May be empty. */
    List<SizeSource> sources(Job job, Box modelBox);
}
