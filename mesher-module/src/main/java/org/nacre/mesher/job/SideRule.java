package org.nacre.mesher.job;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.cad.geometry.Vec3;

/**
 * How open sides of a surface grid move while it is marched.
 *
 * @param block counted from 1; 0 for all
 * @param side {@code imin}, {@code imax}, {@code jmin}, {@code jmax} or {@code all}
 * @param direction that of a fixed side; zero for the other kinds
 */
public record SideRule(int block, String side, Kind kind, Vec3 direction) {
    private static final String SIDES = "[ij]min|[ij]max|all";

    /** The conditions. */
    public enum Kind {
        /** The side follows the surface's normal. */
        FLOATING,
        /** It stays in the plane that it lies in. */
        CONSTRAINED,
        /** It goes in a given direction. The side may be a pole, from which a singular axis then grows. */
        FIXED
    }

    /** Refuses an unknown side, and a fixed one without a direction. */
    public SideRule {
        Require.that(block >= 0 && side.matches(SIDES), "there is no side '" + side + "' of block " + block);
        if (kind == Kind.FIXED) {
            Require.positive("the length of a fixed side's direction", direction.length());
        }
    }

    /** Reads {@code [BLOCK:]SIDE=floating}, {@code =constrained} or {@code =fixed:x,y,z}. */
    public static SideRule parse(String text) {
        String problem = "'" + text + "' is no condition of a side; write it like jmin=constrained, 2:imax=floating or "
                + "imin=fixed:-1,0,0";
        Matcher matcher = Pattern.compile(
                        "(?:([1-9]\\d{0,8}):)?(" + SIDES + ")=(floating|constrained|fixed:([^,]+),([^,]+),([^,]+))")
                .matcher(text.replace(" ", "").toLowerCase(Locale.ROOT));
        Require.that(matcher.matches(), problem);
        try {
            boolean fixed = matcher.group(4) != null;
            return new SideRule(
                    matcher.group(1) == null ? 0 : Integer.parseInt(matcher.group(1)),
                    matcher.group(2),
                    fixed ? Kind.FIXED : Kind.valueOf(matcher.group(3).toUpperCase(Locale.ROOT)),
                    fixed
                            ? new Vec3(
                                    Double.parseDouble(matcher.group(4)),
                                    Double.parseDouble(matcher.group(5)),
                                    Double.parseDouble(matcher.group(6)))
                            : Vec3.ZERO);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(problem, e);
        }
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return (block > 0 ? block + ":" : "") + side + "=" + kind.name().toLowerCase(Locale.ROOT)
                + (kind == Kind.FIXED ? ":" + direction.x() + "," + direction.y() + "," + direction.z() : "");
    }
}
