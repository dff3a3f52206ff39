package org.nacre.mesher.job;

import org.nacre.cad.brep.LengthUnit;

/**
 * A first height given as y+, in a flow like that along a flat plate.
 *
 * @param yPlus at the top of the first layer; the centre of its cell has half of it
 * @param speed of the free stream, in m/s
 * @param length along the wall, such as the chord, in the output's unit
 * @param viscosity kinematic, in m²/s
 */
public record WallUnits(double yPlus, double speed, double length, double viscosity) {
    /** Refuses values that are not positive, with an {@link IllegalArgumentException}. */
    public WallUnits {
        Require.positive("y+", yPlus);
        Require.positive("the speed", speed);
        Require.positive("the length", length);
        Require.positive("the viscosity", viscosity);
    }

    /** The Reynolds number, if the length is in a unit. */
    public double reynolds(LengthUnit unit) {
        return speed * length * unit.metres() / viscosity;
    }

    /** The first height in a unit: y+ ν / (U √(Cf / 2)), with the greater of the laminar and the turbulent friction. */
    public double firstHeight(LengthUnit unit) {
        double friction = Math.max(laminar(unit), turbulent(unit));
        return yPlus * viscosity / (speed * Math.sqrt(friction / 2)) / unit.metres();
    }

    /** The correlation that {@link #firstHeight} uses, in words. */
    public String correlation(LengthUnit unit) {
        return laminar(unit) > turbulent(unit)
                ? "laminar flat plate, Cf = 0.664 / Re^(1/2)"
                : "turbulent flat plate, Cf = 0.027 / Re^(1/7)";
    }

    private double laminar(LengthUnit unit) {
        return 0.664 / Math.sqrt(reynolds(unit));
    }

    private double turbulent(LengthUnit unit) {
        return 0.027 / StrictMath.pow(reynolds(unit), 1.0 / 7);
    }
}
