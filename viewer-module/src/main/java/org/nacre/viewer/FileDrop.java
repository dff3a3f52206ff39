package org.nacre.viewer;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDragEvent;
import java.awt.dnd.DropTargetDropEvent;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.openide.windows.ExternalDropHandler;

/** Opens files that are dropped on our windows. The branding module gives it the empty main window too. */
public final class FileDrop extends ExternalDropHandler {
    static void acceptOn(Component window) {
        window.setDropTarget(new DropTarget(window, DnDConstants.ACTION_COPY, new DropTargetAdapter() {
            @Override
            public void drop(DropTargetDropEvent event) {
                event.acceptDrop(DnDConstants.ACTION_COPY);
                event.dropComplete(new FileDrop().handleDrop(event));
            }
        }));
    }

    @Override
    public boolean canDrop(DropTargetDragEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean canDrop(DropTargetDropEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean handleDrop(DropTargetDropEvent event) {
        try {
            for (Object file : (List<?>) event.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)) {
                EventQueue.invokeLater(() -> StudyWindow.open(((File) file).toPath()));
            }
            return true;
        } catch (UnsupportedFlavorException | IOException notFiles) {
            return false;
        }
    }
}
