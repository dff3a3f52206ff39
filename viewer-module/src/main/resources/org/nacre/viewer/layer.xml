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
      <!-- These four stand for whatever the active window has under the same key in its action map. -->
      <file name="org-nacre-viewer-export.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.export"/>
        <attr name="displayName" stringvalue="&amp;Export Mesh..."/>
        <attr name="noIconInMenu" boolvalue="true"/>
      </file>
      <file name="org-nacre-viewer-run.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.run"/>
        <attr name="displayName" stringvalue="&amp;Run"/>
        <attr name="noIconInMenu" boolvalue="true"/>
      </file>
      <file name="org-nacre-viewer-cancel.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.cancel"/>
        <attr name="displayName" stringvalue="&amp;Cancel"/>
        <attr name="noIconInMenu" boolvalue="true"/>
      </file>
      <file name="org-nacre-viewer-fit.instance">
        <attr name="instanceCreate" methodvalue="org.openide.awt.Actions.callback"/>
        <attr name="key" stringvalue="nacre.fit"/>
        <attr name="displayName" stringvalue="&amp;Fit to View"/>
        <attr name="noIconInMenu" boolvalue="true"/>
      </file>
    </folder>
  </folder>
  <folder name="Menu">
    <folder name="File">
      <file name="org-nacre-viewer-open.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-open.instance"/>
        <attr name="position" intvalue="71"/>
      </file>
      <file name="org-nacre-viewer-export.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-export.instance"/>
        <attr name="position" intvalue="72"/>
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
      <file name="org-nacre-viewer-fit.shadow">
        <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-fit.instance"/>
        <attr name="position" intvalue="300"/>
      </file>
    </folder>
  </folder>
</filesystem>
