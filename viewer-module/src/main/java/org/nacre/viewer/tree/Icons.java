package org.nacre.viewer.tree;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** The tree's icons. They are drawn, since patches and faces take the colours that they have in the view. */
final class Icons {
    static final Color GREY = new Color(0xD5DAE0);

    private static final Color LINE = new Color(0x56626E);

    private Icons() {}

    static Image job() {
        return draw(g -> {
            for (int row = 0; row < 3; row++) {
                g.drawLine(2, 4 + 4 * row, 14, 4 + 4 * row);
                g.fillOval(3 + row * 6 % 9, 2 + 4 * row, 5, 5);
            }
        });
    }

    static Image solid() {
        return draw(g -> {
            shape(g, GREY, new int[] {8, 14, 14, 8, 2, 2}, new int[] {1, 4, 11, 14, 11, 4});
            g.drawPolyline(new int[] {2, 8, 14}, new int[] {4, 7, 4}, 3);
            g.drawLine(8, 7, 8, 14);
        });
    }

    static Image patch(Color colour) {
        return draw(g -> shape(g, colour, new int[] {2, 13, 13, 2}, new int[] {2, 2, 13, 13}));
    }

    static Image face(Color colour) {
        return draw(g -> shape(g, colour, new int[] {5, 14, 10, 1}, new int[] {4, 4, 12, 12}));
    }

    private static void shape(Graphics2D g, Color fill, int[] x, int[] y) {
        g.setColor(fill);
        g.fillPolygon(x, y, x.length);
        g.setColor(LINE);
        g.drawPolygon(x, y, x.length);
    }

    private static Image draw(Consumer<Graphics2D> drawing) {
        var image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(LINE);
        drawing.accept(g);
        g.dispose();
        return image;
    }
}
