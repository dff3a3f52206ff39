package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.march.Condition;
import org.nacre.mesher.march.Plan;
import org.nacre.mesher.march.Rims;
import org.nacre.mesher.march.Side;
import org.nacre.mesher.mesh.PeriodicPair;

/** Gives the open sides of a surface their conditions, and says which were chosen for the user. */
final class MarchSides {
    private static final Pattern NAME = Pattern.compile("(?:block0*([1-9]\\d{0,8})_)?([ij]m(?:in|ax))");
    private static final int MOST_NAMED = 8;

    private final Run run;
    private final MarchInput input;
    private final Rims open;
    private final Map<Side, Condition> conditions = new HashMap<>();
    private final List<PeriodicPair> pairs = new ArrayList<>();

    MarchSides(Run run, MarchInput input) {
        this.run = run;
        this.input = input;
        open = new Rims(input.blocks());
    }

    /** The periodic pairs, once they are applied. */
    List<PeriodicPair> pairs() {
        return pairs;
    }

    /** A plan with the conditions and the planes. */
    Plan apply(Plan bare) {
        Job job = run.job();
        for (Side side : open.sides()) {
            if (job.marching().topology() == Marching.Topology.C) {
                conditions.put(side, new Condition.Fixed(new Vec3(0, side.which() == Side.Which.IMIN ? 1 : -1, 0)));
            }
        }
        job.marching().boundaries().forEach(this::apply);
        job.periodic().forEach(this::apply);
        open.sides().stream()
                .filter(this::isFlat)
                .forEach(side -> conditions.put(side, new Condition.Constrained(new Vec3(0, 0, 1))));
        List<AxisPlane> planes = new ArrayList<>();
        job.domain().symmetry().ifPresent(plane -> {
            Require.that(open.meet(plane), "no open edge of the surface lies in the plane of symmetry " + plane);
            planes.add(plane);
        });
        Plan plan = bare.withConditions(conditions).withPlanes(planes);
        for (AxisPlane mirror : open.mirrors()) {
            if (open.meetFreely(mirror, plan)) {
                planes.add(mirror);
                plan = plan.withPlanes(planes);
                run.warnings()
                        .accept("A rim of the surface lies in " + mirror
                                + ", which is taken as a plane of symmetry. Give --symmetry or --boundary to say "
                                + "otherwise, or to confirm it.");
            }
        }
        List<Side> free = open.free(plan);
        if (!free.isEmpty()) {
            run.warnings()
                    .accept("These sides meet no other and float: " + names(free)
                            + ". If one should meet another, their points do not match; else --boundary says how it"
                            + " moves.");
        }
        run.figures()
                .put("symmetry_planes", planes.stream().map(AxisPlane::toString).toList());
        run.figures()
                .line(
                        "Blocks",
                        run.figures().put("blocks", input.blocks().size()) + ", with "
                                + run.figures().put("open_sides", open.sides().size())
                                + (open.sides().size() == 1 ? " open side" : " open sides")
                                + planes.stream()
                                        .map(plane -> ", symmetric in " + "xyz".charAt(plane.axis()) + "="
                                                + Figures.text(plane.value()))
                                        .collect(Collectors.joining()));
        return plan;
    }

    private void apply(SideRule rule) {
        boolean all = rule.side().equals("all");
        List<Side> sides = Stream.concat(
                        open.sides().stream(),
                        all || rule.kind() != SideRule.Kind.FIXED ? Stream.empty() : open.poles().stream())
                .filter(side -> !isFlat(side)
                        && (rule.block() == 0 || rule.block() == side.block() + 1)
                        && (all || rule.side().equals(side.which().toString())))
                .toList();
        Require.that(!sides.isEmpty(), "'" + rule + "' names no open side; " + listOpen());
        for (Side side : sides) {
            conditions.put(
                    side,
                    switch (rule.kind()) {
                        case FLOATING -> new Condition.Floating();
                        case CONSTRAINED -> new Condition.Constrained(open.planeOf(side));
                        case FIXED -> new Condition.Fixed(rule.direction());
                    });
        }
    }

    private void apply(PeriodicRule rule) {
        Side first = named(rule.first());
        Side second = named(rule.second());
        PeriodicPair pair = rule.between(open.centre(first), open.centre(second));
        pairs.add(pair);
        conditions.put(first, new Condition.Periodic(pair, true));
        conditions.put(second, new Condition.Periodic(pair, false));
    }

    private Side named(String name) {
        Matcher matcher = NAME.matcher(name);
        Require.that(matcher.matches(), "'" + name + "' is no side; write it like imin, or block2_jmax");
        Side side = new Side(
                matcher.group(1) == null ? 0 : Integer.parseInt(matcher.group(1)) - 1,
                Side.Which.valueOf(matcher.group(2).toUpperCase(Locale.ROOT)));
        Require.that(open.sides().contains(side) && !isFlat(side), "'" + name + "' is no open side; " + listOpen());
        return side;
    }

    /** Whether a side is the front or the back of a grid that is one cell thick. */
    private boolean isFlat(Side side) {
        return input.isPlanar() && (side.which() == Side.Which.JMIN || side.which() == Side.Which.JMAX);
    }

    private String listOpen() {
        List<Side> sides = open.sides().stream().filter(side -> !isFlat(side)).toList();
        return sides.isEmpty() ? "the surface is closed" : "those are " + names(sides);
    }

    private static String names(List<Side> sides) {
        return sides.stream().limit(MOST_NAMED).map(Side::toString).collect(Collectors.joining(", "))
                + (sides.size() > MOST_NAMED ? " and " + (sides.size() - MOST_NAMED) + " more" : "");
    }
}
