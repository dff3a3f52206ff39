package org.nacre.viewer;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileFilter;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.viewer.study.Study;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;

/** Asks for files. The formats on offer are whichever the installed modules provide. */
final class FileDialogs {
    private static final String LAST_FOLDER = "modelFolder";
    private static final String FIRST_FORMAT = "vtu";
    private static final Map<String, String> FORMAT_NAMES = Map.ofEntries(
            Map.entry("vtu", "VTK"),
            Map.entry("msh", "Gmsh"),
            Map.entry("msh2", "Gmsh 2.2"),
            Map.entry("foam", "OpenFOAM"),
            Map.entry("cas", "Fluent"),
            Map.entry("fluent.msh", "Fluent"),
            Map.entry("cobalt", "Cobalt"),
            Map.entry("unv", "I-DEAS"),
            Map.entry("mesh", "Medit"),
            Map.entry("meshb", "Medit, binary"),
            Map.entry("sol", "Medit solution"),
            Map.entry("solb", "Medit solution, binary"),
            Map.entry("xyz", "Plot3D"),
            Map.entry("q", "Plot3D solution"));

    private FileDialogs() {}

    static Optional<Path> askModel() {
        Preferences preferences = NbPreferences.forModule(FileDialogs.class);
        var chooser = new JFileChooser(preferences.get(LAST_FOLDER, System.getProperty("user.dir")));
        chooser.setDialogTitle("Open Model");
        chooser.setFileFilter(new Endings(
                "CAD, meshes and recipes",
                Stream.of(CadFiles.extensions(), MeshFiles.readableExtensions(), List.of("toml"))
                        .flatMap(List::stream)
                        .toList()));
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        preferences.put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
        return Optional.of(chooser.getSelectedFile().toPath());
    }

    static Optional<Path> askExport(Study study) {
        var chooser = new JFileChooser();
        chooser.setDialogTitle("Export Mesh");
        chooser.setAcceptAllFileFilterUsed(false);
        for (String extension : MeshFiles.writableExtensions()) {
            var format = new Endings(
                    FORMAT_NAMES.getOrDefault(extension, extension.toUpperCase(Locale.ROOT)), List.of(extension));
            chooser.addChoosableFileFilter(format);
            if (extension.equals(FIRST_FORMAT)) {
                chooser.setFileFilter(format);
            }
        }
        return ask(
                chooser,
                study,
                "Export",
                typed -> withExtension(typed, ((Endings) chooser.getFileFilter()).extensions.get(0)));
    }

    /** Asks where to write a kind of file that has one extension. */
    static Optional<Path> askTarget(Study study, String title, String kind, String extension) {
        var chooser = new JFileChooser();
        chooser.setDialogTitle(title);
        chooser.setAcceptAllFileFilterUsed(false);
        chooser.setFileFilter(new Endings(kind, List.of(extension)));
        return ask(
                chooser,
                study,
                "Save",
                typed -> typed.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)
                        ? typed
                        : Path.of(typed + "." + extension));
    }

    private static Optional<Path> ask(JFileChooser chooser, Study study, String verb, UnaryOperator<Path> complete) {
        chooser.setSelectedFile(
                new File(study.file().toFile().getParent(), study.name().replaceFirst("\\.[^.]*$", "")));
        while (chooser.showDialog(WindowManager.getDefault().getMainWindow(), verb) == JFileChooser.APPROVE_OPTION) {
            Path target = complete.apply(chooser.getSelectedFile().toPath());
            if (mayWrite(target)) {
                return Optional.of(target);
            }
        }
        return Optional.empty();
    }

    /** A format's extension that the user typed wins over the one chosen in the list. */
    static Path withExtension(Path typed, String chosen) {
        String name = typed.toString().toLowerCase(Locale.ROOT);
        boolean known = MeshFiles.writableExtensions().stream().anyMatch(extension -> name.endsWith("." + extension));
        return known ? typed : Path.of(typed + "." + chosen);
    }

    /** What writing a target would replace. An OpenFOAM case has one mesh, whatever its marker file is called. */
    static Optional<Path> replacedBy(Path target) {
        boolean isFoam = target.toString().toLowerCase(Locale.ROOT).endsWith(".foam");
        return Optional.of(isFoam ? target.resolveSibling("constant").resolve("polyMesh") : target)
                .filter(Files::exists);
    }

    private static boolean mayWrite(Path target) {
        return replacedBy(target)
                .map(old -> new NotifyDescriptor.Confirmation(
                        old + " exists. Replace it?", "Replace", NotifyDescriptor.YES_NO_OPTION))
                .map(question -> NotifyDescriptor.YES_OPTION.equals(
                        DialogDisplayer.getDefault().notify(question)))
                .orElse(true);
    }

    /** Swing's own filter cannot match an extension with a dot in it. */
    private static final class Endings extends FileFilter {
        private final String name;
        private final List<String> extensions;

        Endings(String name, List<String> extensions) {
            this.name = name;
            this.extensions = extensions;
        }

        @Override
        public boolean accept(File file) {
            String lower = file.getName().toLowerCase(Locale.ROOT);
            return file.isDirectory() || extensions.stream().anyMatch(extension -> lower.endsWith("." + extension));
        }

        @Override
        public String getDescription() {
            return extensions.size() == 1 ? name + " (." + extensions.get(0) + ")" : name;
        }
    }
}
