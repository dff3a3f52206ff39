package org.nacre.cad.geometry;

/** A point in a surface's parameter space. */
public record Uv(double u, double v) {}
