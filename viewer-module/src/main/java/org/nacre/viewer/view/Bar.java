package org.nacre.viewer.view;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import org.nacre.mesher.job.CellQuality;
import org.nacre.viewer.render.Band;
import org.nacre.viewer.render.Palette;
import org.nacre.viewer.render.Scene;

/**
 * A bar of a histogram.
 *
 * @param length from 0 to 1. It is logarithmic, since the few bad cells are those that matter
 */
record Bar(Band band, int count, double length, Color colour) {
    static List<Bar> of(Scene scene, CellQuality.Measure measure) {
        List<Band> bins = Band.bins(measure);
        List<Integer> counts = bins.stream().map(scene::count).toList();
        double longest = Math.log1p(Math.max(1, Collections.max(counts)));
        return IntStream.range(0, bins.size())
                .mapToObj(i -> new Bar(
                        bins.get(i), counts.get(i), Math.log1p(counts.get(i)) / longest, Palette.quality(measure, i)))
                .toList();
    }

    @Override
    public String toString() {
        return band.range();
    }

    /** Paints a bar as a row of a list. */
    @SuppressWarnings("serial") // never serialized
    static final class Painter extends DefaultListCellRenderer {
        private static final int RANGE_WIDTH = 110;
        private static final int COUNT_WIDTH = 90;

        private List<Bar> shown = List.of();

        @Override
        public Component getListCellRendererComponent(
                JList<?> list, Object value, int index, boolean selected, boolean focused) {
            shown = value instanceof Bar bar ? List.of(bar) : List.of();
            return super.getListCellRendererComponent(list, value, index, selected, focused);
        }

        @Override
        protected void paintComponent(Graphics g) {
            super.paintComponent(g);
            for (Bar bar : shown) {
                int length = (int) (bar.length() * Math.max(0, getWidth() - RANGE_WIDTH - COUNT_WIDTH));
                g.setColor(bar.colour());
                g.fillRect(RANGE_WIDTH, 2, length, getHeight() - 4);
                g.setColor(getForeground());
                g.drawString(
                        String.format(Locale.ROOT, "%,d", bar.count()),
                        RANGE_WIDTH + length + 6,
                        getBaseline(getWidth(), getHeight()));
            }
        }
    }
}
