package org.nacre.viewer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.viewer.study.Study;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.filesystems.MIMEResolver;

/** Tells a host which files are ours. It is code, since other plugins add formats, and most TOML is no recipe. */
public final class FileTypes extends MIMEResolver {
    private static final String CAD = "application/x-nacre-cad";
    private static final String MESH = "application/x-nacre-mesh";
    private static final String RECIPE = "text/x-nacre-recipe";
    private static final long LONGEST_RECIPE = 1 << 20;

    /** For Lookup. */
    public FileTypes() {
        super(CAD, MESH, RECIPE);
    }

    @Override
    public @Nullable String findMIMEType(FileObject object) {
        File file = FileUtil.toFile(object);
        if (file == null || !object.isData()) {
            return null;
        }
        Path path = file.toPath();
        if (Study.isRecipe(path)) {
            return isRecipe(object) ? RECIPE : null;
        }
        return CadFiles.canRead(path) ? CAD : MeshFiles.canRead(path) ? MESH : null;
    }

    /** By the two keys that every recipe has, so that one with a mistake in it is still ours. */
    private static boolean isRecipe(FileObject object) {
        try {
            return object.getSize() < LONGEST_RECIPE
                    && object.asText("UTF-8")
                                    .lines()
                                    .filter(line -> line.matches("\\W*(format\\s*=\\s*\\d|input\\s*=).*"))
                                    .count()
                            == 2;
        } catch (IOException unreadable) {
            return false;
        }
    }
}
