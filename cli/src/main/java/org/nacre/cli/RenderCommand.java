package org.nacre.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.job.CellQuality;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Progress;
import org.nacre.viewer.render.Band;
import org.nacre.viewer.render.Camera;
import org.nacre.viewer.render.Cut;
import org.nacre.viewer.render.Look;
import org.nacre.viewer.render.Parts;
import org.nacre.viewer.render.Scene;
import org.nacre.viewer.render.Skin;
import org.nacre.viewer.render.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre render}. */
@Command(name = "render", description = "Draw a mesh or a CAD file as a PNG picture.")
@SuppressWarnings("NullAway.Init") // picocli sets the spec and the required fields
final class RenderCommand implements Callable<Integer> {
    private static final int MAX_PIXELS = 8192;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A mesh or a CAD file.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.png",
            description = "The picture.")
    Path output;

    @Option(
            names = "--view",
            paramLabel = "FROM",
            description =
                    "The side to look from: x, -x, y, -y, z, -z, iso (the default), or a direction such as 1,-2,1.")
    String view = "iso";

    @Option(
            names = "--cut",
            paramLabel = "PLANE",
            description = "Take away the cells on the near side of a plane such as y=0.")
    @Nullable
    AxisPlane cut;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "BY",
            description = "patch (the default), type, layer, zone, a measure of quality such as skewness, or a field.")
    String colour = "patch";

    @Option(
            names = "--worst",
            paramLabel = "N",
            description = "Draw only the N worst cells, by the measure that --colour names.")
    @Nullable
    Integer worst;

    @Option(names = "--hide", paramLabel = "PATCH", description = "Leave out a patch. Repeatable.")
    List<String> hidden = new ArrayList<>();

    @Option(names = "--no-edges", description = "Draw only the outlines of patches and CAD faces.")
    boolean noEdges;

    @Option(
            names = {"--centre", "--center"},
            paramLabel = "X,Y,Z",
            description = "The point in the middle.")
    @Nullable
    String centre;

    @Option(
            names = "--width",
            paramLabel = "LENGTH",
            description = "The length across the picture; by default all is in sight.")
    @Nullable
    Double width;

    @Option(names = "--pixels", paramLabel = "WxH", description = "The size of the picture; 1200x800 by default.")
    String pixels = "1200x800";

    @Override
    public Integer call() throws IOException, InterruptedException {
        Matcher size = Pattern.compile("([1-9]\\d{0,4})x([1-9]\\d{0,4})").matcher(pixels);
        require(size.matches(), "--pixels needs a size such as 1200x800, not '" + pixels + "'");
        int across = Integer.parseInt(size.group(1));
        int down = Integer.parseInt(size.group(2));
        require(Math.max(across, down) <= MAX_PIXELS, "a picture has at most " + MAX_PIXELS + " pixels each way");
        require(width == null || (width > 0 && Double.isFinite(width)), "--width must be positive");
        require(
                output.toString().toLowerCase(Locale.ROOT).endsWith(".png") && !Files.isDirectory(output),
                "Cannot write " + output + ": a picture is a file whose name ends in .png");
        Camera camera = Camera.from(direction());
        if (VirtualDisplay.isNeeded()) {
            return VirtualDisplay.run(spec.root().commandLine().getParseResult().originalArgs());
        }
        boolean isCad = CadFiles.canRead(file);
        var scene = new Scene(isCad ? Job.surface(file).run(Progress.NONE).mesh() : MeshFiles.read(file));
        Skin skin = scene.skin(look(scene, camera).withEdges(!noEdges && !isCad));
        require(
                !skin.corners().isEmpty(),
                "nothing is left to draw; the mesh lies between " + scene.box().min() + " and "
                        + scene.box().max());
        camera = camera.fitted(skin.corners(), across, down);
        camera = camera.centredOn(
                centre == null ? camera.target() : point("--centre", centre),
                width == null ? camera.pixelSize() * across : width,
                across);
        BufferedImage picture = Snapshot.take(skin, camera, across, down);
        Snapshot.write(picture, output);
        return 0;
    }

    private Vec3 direction() {
        Vec3 direction = switch (view.toLowerCase(Locale.ROOT)) {
            case "iso" -> new Vec3(1, 1, 1);
            case "x", "+x" -> new Vec3(1, 0, 0);
            case "y", "+y" -> new Vec3(0, 1, 0);
            case "z", "+z" -> new Vec3(0, 0, 1);
            case "-x" -> new Vec3(-1, 0, 0);
            case "-y" -> new Vec3(0, -1, 0);
            case "-z" -> new Vec3(0, 0, -1);
            default -> view.contains(",") ? point("--view", view) : Vec3.ZERO;
        };
        require(direction.length() > 0, "--view needs x, -x, y, -y, z, -z, iso or a direction, not '" + view + "'");
        return direction;
    }

    private Look look(Scene scene, Camera camera) {
        List<String> patches = scene.labels().patches();
        for (String name : hidden) {
            require(
                    patches.contains(name),
                    "there is no patch '" + name + "'; there are " + String.join(", ", patches));
        }
        Look look = Look.PLAIN.withColour(colour).withHidden(new Parts(Set.copyOf(hidden), Set.of()));
        if (cut != null) {
            look = look.withCut(new Cut(cut.axis(), cut.value(), camera.back().get(cut.axis()) < 0));
        }
        if (worst != null) {
            require(worst > 0 && worst <= Band.MOST, "--worst needs a number from 1 to " + Band.MOST);
            List<CellQuality.Measure> measures = CellQuality.measures(scene.mesh());
            CellQuality.Measure measure = measures.stream()
                    .filter(candidate -> candidate.key().equals(colour))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("--worst needs --colour with one of "
                            + String.join(
                                    ", ",
                                    measures.stream()
                                            .map(CellQuality.Measure::key)
                                            .toList())));
            look = look.withBand(Band.worst(measure, worst));
        }
        return look;
    }

    private static Vec3 point(String option, String text) {
        Vec3 point = Vec3.at(Numbers.parseList(option, text, 3), 0);
        require(Double.isFinite(point.length()), option + " needs finite numbers, not '" + text + "'");
        return point;
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }
}
