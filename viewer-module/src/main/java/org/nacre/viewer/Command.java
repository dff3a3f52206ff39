package org.nacre.viewer;

import java.util.Locale;

/** What a study's window can be told to do. The menus in layer.xml find each by its key. */
enum Command {
    RUN("Run", "Make the mesh, and write the job's outputs"),
    CANCEL("Cancel", "Stop what is running"),
    ESTIMATE("Estimate", "Count the cells that a run would make"),
    Y_PLUS("y+...", "Find the first height for a flow"),
    CHECK("Check", "Report the mesh's validity and quality"),
    EXPORT("Export...", "Write the mesh for a solver"),
    PICTURE("Save Picture...", "Save the view as PNG"),
    SAVE("Save", "Save the job as a recipe, which nacre run takes too"),
    SAVE_AS("Save As...", "Save the job under another name"),
    UNDO("Undo", "Take back the last change to the job"),
    REDO("Redo", "Make that change again"),
    NAME_PATCH("Name Patch...", "Make the selected faces a patch"),
    REMOVE_PATCH("Remove Patch", "Give the selected patches' faces back"),
    HIDE("Hide", "Hide what is selected"),
    ISOLATE("Isolate", "Show only what is selected"),
    SHOW_ALL("Show All", "Show what was hidden"),
    ZOOM("Zoom to Selection", "Fill the view with what is selected"),
    FIT("Fit", "Bring everything into sight");

    final String label;
    final String help;

    Command(String label, String help) {
        this.label = label;
        this.help = help;
    }

    String key() {
        return "nacre." + name().toLowerCase(Locale.ROOT);
    }
}
