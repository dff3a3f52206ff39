package org.nacre.viewer.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/** Paints a skin's dots, its legend and the directions of the axes over a picture. */
final class Overlay {
    private static final int MARGIN = 10;
    private static final int LINE = 20;
    private static final int SWATCH = 12;
    private static final int MAX_LINES = 12;
    private static final int SCALE = 140;
    private static final int AXIS = 28;
    private static final int DOT = 6;
    private static final Color VEIL = new Color(Palette.BACKGROUND.getRGB() & 0xDDFFFFFF, true);

    private Overlay() {}

    static void paint(Graphics graphics, Skin skin, Camera camera, int width, int height) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        g.setColor(Palette.SELECTED);
        for (Vec3 dot : skin.dots()) {
            Vec3 at = camera.project(dot);
            g.fill(new Ellipse2D.Double((width - DOT) / 2.0 + at.x(), (height - DOT) / 2.0 - at.y(), DOT, DOT));
        }
        if (!skin.legend().keys().isEmpty()) {
            paintLegend(g, skin.legend());
            paintAxes(g, camera, height);
        }
        g.dispose();
    }

    /** Draws a ring round a place on the screen. */
    static void paintMark(Graphics graphics, double x, double y) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        var ring = new Ellipse2D.Double(x - SWATCH, y - SWATCH, 2 * SWATCH, 2 * SWATCH);
        g.setColor(Palette.BACKGROUND);
        g.setStroke(new BasicStroke(6));
        g.draw(ring);
        g.setColor(Palette.SELECTED);
        g.setStroke(new BasicStroke(3));
        g.draw(ring);
        g.dispose();
    }

    private static List<Legend.Key> shortened(List<Legend.Key> keys) {
        if (keys.size() <= MAX_LINES) {
            return keys;
        }
        List<Legend.Key> lines = new ArrayList<>(keys.subList(0, MAX_LINES - 1));
        lines.add(new Legend.Key("and " + (keys.size() - lines.size()) + " more", Palette.BACKGROUND));
        return lines;
    }

    private static void paintLegend(Graphics2D g, Legend legend) {
        List<Legend.Key> keys = shortened(legend.keys());
        Font plain = g.getFont();
        FontMetrics metrics = g.getFontMetrics();
        g.setFont(plain.deriveFont(Font.BOLD));
        int width = keys.stream()
                .mapToInt(key -> LINE + metrics.stringWidth(key.name()))
                .reduce(g.getFontMetrics().stringWidth(legend.title()), Math::max);
        int pitch = legend.isScale() ? SCALE / (keys.size() - 1) : LINE;
        int left = MARGIN + 4;
        int top = left + LINE;
        g.setColor(VEIL);
        g.fillRoundRect(
                MARGIN / 2, MARGIN / 2, width + 2 * MARGIN, (keys.size() - 1) * pitch + 2 * LINE + MARGIN, 8, 8);
        g.setColor(Palette.INK);
        g.drawString(legend.title(), left, left + SWATCH - 1);
        g.setFont(plain);
        if (legend.isScale()) {
            paintScale(g, left, top + SWATCH / 2, pitch * (keys.size() - 1));
        }
        for (Legend.Key key : keys) {
            if (legend.isScale()) {
                g.drawLine(left + SWATCH, top + SWATCH / 2, left + SWATCH + 3, top + SWATCH / 2);
            } else {
                g.setColor(key.colour());
                g.fillRect(left, top, SWATCH, SWATCH);
                g.setColor(Palette.INK);
                g.drawRect(left, top, SWATCH, SWATCH);
            }
            g.drawString(key.name(), left + LINE, top + SWATCH - 1);
            top += pitch;
        }
    }

    private static void paintScale(Graphics2D g, int left, int top, int height) {
        for (int y = 0; y < height; y++) {
            g.setColor(Palette.ramp(1 - (double) y / height));
            g.fillRect(left, top + y, SWATCH, 1);
        }
        g.setColor(Palette.INK);
        g.drawRect(left, top, SWATCH, height);
    }

    private static void paintAxes(Graphics2D g, Camera camera, int height) {
        int reach = AXIS + 2 * MARGIN;
        g.translate(reach + MARGIN / 2, height - reach - MARGIN / 2);
        g.setColor(VEIL);
        g.fillOval(-reach, -reach, 2 * reach, 2 * reach);
        g.setColor(Palette.INK);
        g.setStroke(new BasicStroke(1.5f));
        for (int axis = 0; axis < 3; axis++) {
            Vec3 tip = new Vec3(camera.right().get(axis), -camera.up().get(axis), 0).times(AXIS);
            Vec3 label = tip.plus(MARGIN, tip.unit());
            g.draw(new Line2D.Double(0, 0, tip.x(), tip.y()));
            g.drawString("XYZ".substring(axis, axis + 1), (float) label.x() - 4, (float) label.y() + 4);
        }
    }
}
