<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Adds to the host and takes nothing from it: not even a shortcut, which is the branding module's business. -->
<filesystem>
  <folder name="Actions">
    <folder name="Nacre">
      <file name="org-nacre-viewer-open.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.alwaysEnabled"/>
        <attr name="delegate" newvalue="org.nacre.viewer.OpenAction"/>
        <attr name="displayName" stringvalue="&amp;Open Model..."/>
        <attr name="noIconInMenu" boolvalue="true"/>
      </file>
      <file name="org-nacre-viewer-recent.instance">
        <attr name="instanceCreate" newvalue="org.nacre.viewer.RecentFiles"/>
      </file>
      <!-- These stand for whatever the active window has under the same key in its action map; see Command. -->
      <file name="org-nacre-viewer-save.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.save"/>
        <attr name="displayName" stringvalue="&amp;Save Recipe"/>
      </file>
      <file name="org-nacre-viewer-save_as.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.save_as"/>
        <attr name="displayName" stringvalue="Save Recipe &amp;As..."/>
      </file>
      <file name="org-nacre-viewer-export.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.export"/>
        <attr name="displayName" stringvalue="&amp;Export Mesh..."/>
      </file>
      <file name="org-nacre-viewer-picture.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.picture"/>
        <attr name="displayName" stringvalue="Save &amp;Picture..."/>
      </file>
      <file name="org-nacre-viewer-run.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.run"/>
        <attr name="displayName" stringvalue="&amp;Run"/>
      </file>
      <file name="org-nacre-viewer-cancel.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.cancel"/>
        <attr name="displayName" stringvalue="&amp;Cancel"/>
      </file>
      <file name="org-nacre-viewer-estimate.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.estimate"/>
        <attr name="displayName" stringvalue="&amp;Estimate Cells"/>
      </file>
      <file name="org-nacre-viewer-check.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.check"/>
        <attr name="displayName" stringvalue="Chec&amp;k"/>
      </file>
      <file name="org-nacre-viewer-name_patch.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.name_patch"/>
        <attr name="displayName" stringvalue="&amp;Name Patch..."/>
      </file>
      <file name="org-nacre-viewer-remove_patch.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.remove_patch"/>
        <attr name="displayName" stringvalue="Re&amp;move Patch"/>
      </file>
      <file name="org-nacre-viewer-y_plus.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.y_plus"/>
        <attr name="displayName" stringvalue="&amp;y+ Calculator..."/>
      </file>
      <file name="org-nacre-viewer-fit.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.fit"/>
        <attr name="displayName" stringvalue="&amp;Fit to View"/>
      </file>
      <file name="org-nacre-viewer-zoom.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.zoom"/>
        <attr name="displayName" stringvalue="&amp;Zoom to Selection"/>
      </file>
      <file name="org-nacre-viewer-hide.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.hide"/>
        <attr name="displayName" stringvalue="&amp;Hide"/>
      </file>
      <file name="org-nacre-viewer-isolate.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.isolate"/>
        <attr name="displayName" stringvalue="&amp;Isolate"/>
      </file>
      <file name="org-nacre-viewer-show_all.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.show_all"/>
        <attr name="displayName" stringvalue="Show &amp;All"/>
      </file>
    </folder>
  </folder>
  <folder name="Menu">
    <folder name="File">
      <file name="org-nacre-viewer-open.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-open.instance"/>
        <attr name="position" intvalue="71"/>
      </file>
      <file name="org-nacre-viewer-recent.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-recent.instance"/>
        <attr name="position" intvalue="72"/>
      </file>
      <file name="org-nacre-viewer-save.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-save.instance"/>
        <attr name="position" intvalue="73"/>
      </file>
      <file name="org-nacre-viewer-save_as.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-save_as.instance"/>
        <attr name="position" intvalue="74"/>
      </file>
      <file name="org-nacre-viewer-export.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-export.instance"/>
        <attr name="position" intvalue="75"/>
      </file>
      <file name="org-nacre-viewer-picture.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-picture.instance"/>
        <attr name="position" intvalue="76"/>
      </file>
    </folder>
    <folder name="Mesh">
      <attr name="displayName" stringvalue="&amp;Mesh"/>
      <attr name="position" intvalue="471"/>
      <file name="org-nacre-viewer-run.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-run.instance"/>
        <attr name="position" intvalue="100"/>
      </file>
      <file name="org-nacre-viewer-cancel.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-cancel.instance"/>
        <attr name="position" intvalue="200"/>
      </file>
      <file name="org-nacre-viewer-estimate.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-estimate.instance"/>
        <attr name="position" intvalue="300"/>
      </file>
      <file name="org-nacre-viewer-check.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-check.instance"/>
        <attr name="position" intvalue="400"/>
      </file>
      <file name="org-nacre-viewer-separator-500.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="500"/>
      </file>
      <file name="org-nacre-viewer-name_patch.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-name_patch.instance"/>
        <attr name="position" intvalue="600"/>
      </file>
      <file name="org-nacre-viewer-remove_patch.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-remove_patch.instance"/>
        <attr name="position" intvalue="700"/>
      </file>
      <file name="org-nacre-viewer-y_plus.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-y_plus.instance"/>
        <attr name="position" intvalue="800"/>
      </file>
      <file name="org-nacre-viewer-separator-900.instance">
        <attr name="instanceClass" stringvalue="javax.swing.JSeparator"/>
        <attr name="position" intvalue="900"/>
      </file>
      <file name="org-nacre-viewer-fit.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-fit.instance"/>
        <attr name="position" intvalue="1000"/>
      </file>
      <file name="org-nacre-viewer-zoom.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-zoom.instance"/>
        <attr name="position" intvalue="1100"/>
      </file>
      <file name="org-nacre-viewer-hide.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-hide.instance"/>
        <attr name="position" intvalue="1200"/>
      </file>
      <file name="org-nacre-viewer-isolate.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-isolate.instance"/>
        <attr name="position" intvalue="1300"/>
      </file>
      <file name="org-nacre-viewer-show_all.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-show_all.instance"/>
        <attr name="position" intvalue="1400"/>
      </file>
    </folder>
  </folder>
  <folder name="Loaders">
    <folder name="application">
      <folder name="x-nacre-cad">
        <folder name="Factories">
          <file name="org-nacre-viewer-ModelFile.instance">
            <attr name="instanceCreate" methodvalue="org.openide.loaders.DataLoaderPool.factory"/>
            <attr name="dataObjectClass" stringvalue="org.nacre.viewer.ModelFile"/>
            <attr name="mimeType" stringvalue="application/x-nacre-cad"/>
          </file>
        </folder>
        <folder name="Actions">
          <file name="org-openide-actions-OpenAction.shadow">
            <attr name="originalFile" stringvalue="Actions/System/org-openide-actions-OpenAction.instance"/>
          </file>
        </folder>
      </folder>
      <folder name="x-nacre-mesh">
        <folder name="Factories">
          <file name="org-nacre-viewer-ModelFile.instance">
            <attr name="instanceCreate" methodvalue="org.openide.loaders.DataLoaderPool.factory"/>
            <attr name="dataObjectClass" stringvalue="org.nacre.viewer.ModelFile"/>
            <attr name="mimeType" stringvalue="application/x-nacre-mesh"/>
          </file>
        </folder>
        <folder name="Actions">
          <file name="org-openide-actions-OpenAction.shadow">
            <attr name="originalFile" stringvalue="Actions/System/org-openide-actions-OpenAction.instance"/>
          </file>
        </folder>
      </folder>
    </folder>
    <folder name="text">
      <folder name="x-nacre-recipe">
        <folder name="Factories">
          <file name="org-nacre-viewer-ModelFile.instance">
            <attr name="instanceCreate" methodvalue="org.openide.loaders.DataLoaderPool.factory"/>
            <attr name="dataObjectClass" stringvalue="org.nacre.viewer.ModelFile"/>
            <attr name="mimeType" stringvalue="text/x-nacre-recipe"/>
          </file>
        </folder>
        <folder name="Actions">
          <file name="org-openide-actions-OpenAction.shadow">
            <attr name="originalFile" stringvalue="Actions/System/org-openide-actions-OpenAction.instance"/>
          </file>
        </folder>
      </folder>
    </folder>
  </folder>
</filesystem>
