package org.nacre.mesher.sizing;

/**
 * What a job asks of the sizes everywhere, whatever its input.
 *
 * @param given the user's sources, graded
 * @param edgesAcross how many edges should fit in a thin wall or a narrow gap; 0 ignores them
 * @param anisotropy how many times longer than wide a triangle may be
 */
public record Refinement(SizeField given, double edgesAcross, double anisotropy) {}
