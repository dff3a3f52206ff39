package org.nacre.cad.geometry;

/** A rectangle in a surface's parameter space. */
public record UvBox(double uMin, double uMax, double vMin, double vMax) {}
