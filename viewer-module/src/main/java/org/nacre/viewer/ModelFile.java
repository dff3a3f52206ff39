package org.nacre.viewer;

import java.awt.EventQueue;
import java.io.File;
import org.openide.cookies.OpenCookie;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.loaders.DataObjectExistsException;
import org.openide.loaders.MultiDataObject;
import org.openide.loaders.MultiFileLoader;

/** A file of one of the {@link FileTypes}, as a host's own file windows and Open actions see it. */
@SuppressWarnings("serial") // the platform serializes only the file's name
public final class ModelFile extends MultiDataObject {
    /** For the loaders in layer.xml. */
    public ModelFile(FileObject file, MultiFileLoader loader) throws DataObjectExistsException {
        super(file, loader);
        getCookieSet().add((OpenCookie) this::open);
    }

    private void open() {
        File file = FileUtil.toFile(getPrimaryFile());
        EventQueue.invokeLater(() -> StudyWindow.open(file.toPath()));
    }

    @Override
    protected int associateLookup() {
        return 1;
    }
}
