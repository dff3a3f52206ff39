package org.nacre.viewer.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/** Paints the legend and the directions of the axes over a picture. */
final class Overlay {
    private static final int MARGIN = 10;
    private static final int LINE = 20;
    private static final int SWATCH = 12;
    private static final int MAX_LINES = 12;
    private static final int AXIS = 28;
    private static final Color VEIL = new Color(Palette.BACKGROUND.getRGB() & 0xDDFFFFFF, true);

    private Overlay() {}

    static void paint(Graphics graphics, Skin skin, Camera camera, int height) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        if (!skin.legend().isEmpty()) {
            paintLegend(g, shortened(skin.legend()));
            paintAxes(g, camera, height);
        }
        g.dispose();
    }

    private static List<Skin.Key> shortened(List<Skin.Key> legend) {
        if (legend.size() <= MAX_LINES) {
            return legend;
        }
        List<Skin.Key> lines = new ArrayList<>(legend.subList(0, MAX_LINES - 1));
        lines.add(new Skin.Key("and " + (legend.size() - lines.size()) + " more", Palette.BACKGROUND));
        return lines;
    }

    private static void paintLegend(Graphics2D g, List<Skin.Key> legend) {
        FontMetrics metrics = g.getFontMetrics();
        int textWidth = legend.stream()
                .mapToInt(key -> metrics.stringWidth(key.name()))
                .max()
                .orElse(0);
        g.setColor(VEIL);
        g.fillRoundRect(MARGIN / 2, MARGIN / 2, textWidth + LINE + 2 * MARGIN, legend.size() * LINE + MARGIN, 8, 8);
        int top = MARGIN + (LINE - SWATCH) / 2;
        for (Skin.Key key : legend) {
            g.setColor(key.colour());
            g.fillRect(MARGIN + 4, top, SWATCH, SWATCH);
            g.setColor(Palette.INK);
            g.drawRect(MARGIN + 4, top, SWATCH, SWATCH);
            g.drawString(key.name(), MARGIN + 4 + LINE, top + SWATCH - 1);
            top += LINE;
        }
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
