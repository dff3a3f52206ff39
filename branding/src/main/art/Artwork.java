import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/**
 * Draws the icons and the splash screen: layers of mother-of-pearl that grow on a body. To draw them again, run
 * {@code java branding/src/main/art/Artwork.java} in the project's root.
 */
final class Artwork {
    private static final Path STARTUP =
            Path.of("branding/src/main/nbm-branding/core/core.jar/org/netbeans/core/startup");
    private static final Color DEEP = new Color(0x10243A);
    private static final int[] PEARL = {0xFFF6E8, 0xF7D9DC, 0xD9C4E8, 0xA5C4EC, 0x6FC3D4, 0x3F93B0, 0x27628A};

    public static void main(String[] args) throws IOException {
        // The platform asks for these names, and reads PNG under any of them.
        icon("frame.gif", 16);
        icon("frame32.gif", 32);
        icon("frame48.gif", 48);
        icon("frame256.png", 256);
        icon("frame512.png", 512);
        icon("frame1024.png", 1024);
        write("splash.gif", 480, 300, Artwork::splash);
    }

    private static void icon(String name, int size) throws IOException {
        write(name, size, size, g -> {
            g.scale(size / 100.0, size / 100.0);
            g.setColor(DEEP);
            g.fill(new RoundRectangle2D.Double(0, 0, 100, 100, 36, 36));
            int[] radii = {14, 22, 31, 42};
            for (int layer = radii.length - 1; layer >= 0; layer--) {
                double radius = radii[layer];
                double corner = 50 - radius - (42 - radius) * 0.35;
                g.setColor(new Color(PEARL[layer == 0 ? 0 : layer + 1 + layer / 3]));
                g.fill(new Ellipse2D.Double(corner, 100 - corner - 2 * radius, 2 * radius, 2 * radius));
            }
        });
    }

    private static void splash(Graphics2D g) {
        g.setPaint(new GradientPaint(0, 0, DEEP, 480, 300, new Color(0x183A58)));
        g.fillRect(0, 0, 480, 300);
        Shape wing = aerofoil();
        for (int layer = PEARL.length - 1; layer >= 0; layer--) {
            float height = (float) (3.4 * (Math.pow(1.35, layer + 1) - 1) / 0.35);
            outline(g, wing, height + 1, DEEP);
            outline(g, wing, height, new Color(PEARL[layer]));
        }
        g.setColor(DEEP);
        g.fill(wing);
        g.setColor(new Color(PEARL[0]));
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 52));
        g.drawString("Nacre", 22, 72);
        g.setColor(new Color(PEARL[3]));
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
        g.drawString("From CAD to boundary layers", 26, 98);
    }

    private static void outline(Graphics2D g, Shape body, float height, Color colour) {
        g.setColor(colour);
        g.setStroke(new BasicStroke(2 * height, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(body);
    }

    private static Shape aerofoil() {
        var path = new Path2D.Double();
        path.moveTo(650, 162);
        path.curveTo(450, 102, 294, 132, 294, 172);
        path.curveTo(294, 202, 450, 197, 650, 162);
        return path;
    }

    private static void write(String name, int width, int height, Consumer<Graphics2D> drawing) throws IOException {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        drawing.accept(g);
        g.dispose();
        ImageIO.write(image, "png", STARTUP.resolve(name).toFile());
    }
}
