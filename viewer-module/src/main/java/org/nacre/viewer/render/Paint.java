package org.nacre.viewer.render;

import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Colours the faces of one skin. A cell or a boundary face that does not apply is given as -1. */
interface Paint {
    Color colour(int cell, int face, int vertex);

    /** Explains the colours that have been handed out. */
    Legend legend();

    /** A number at a corner of a face, or NaN. */
    interface Values {
        double at(int cell, int face, int vertex);
    }

    /** One colour for each class. What has the class -1 is pale, and listed under the name {@code rest}. */
    static Paint classes(String title, List<Legend.Key> keys, String rest, IntBinaryOperator classOf) {
        List<Legend.Key> all = new ArrayList<>(keys);
        all.add(new Legend.Key(rest, Palette.CUT));
        var used = new BitSet();
        return new Paint() {
            @Override
            public Color colour(int cell, int face, int vertex) {
                int index = Math.floorMod(classOf.applyAsInt(cell, face), all.size());
                used.set(index);
                return all.get(index).colour();
            }

            @Override
            public Legend legend() {
                return new Legend(title, used.stream().mapToObj(all::get).toList(), false);
            }
        };
    }

    /** The colour map over a range, with a number of steps between its marks. What has no value is pale. */
    static Paint scale(String title, DoubleSummaryStatistics range, int steps, Values values) {
        double low = range.getCount() > 0 ? range.getMin() : 0;
        double span = range.getCount() > 0 ? range.getMax() - low : 0;
        return new Paint() {
            @Override
            public Color colour(int cell, int face, int vertex) {
                double value = values.at(cell, face, vertex);
                return Double.isFinite(value) ? Palette.ramp(span > 0 ? (value - low) / span : 0.5) : Palette.CUT;
            }

            @Override
            public Legend legend() {
                if (span == 0) {
                    var only = range.getCount() > 0
                            ? new Legend.Key(Legend.number(low), Palette.ramp(0.5))
                            : new Legend.Key("none", Palette.CUT);
                    return new Legend(title, List.of(only), false);
                }
                List<Legend.Key> marks = new ArrayList<>();
                for (int step = steps; step >= 0; step--) {
                    double share = (double) step / steps;
                    marks.add(new Legend.Key(Legend.number(low + share * span), Palette.ramp(share)));
                }
                return new Legend(title, marks, true);
            }
        };
    }
}
