package org.nacre.viewer;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;

/** File &gt; Open Model. */
public final class OpenAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        FileDialogs.askModel().ifPresent(StudyWindow::open);
    }
}
