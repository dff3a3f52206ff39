<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides the parts of the platform that have nothing to act on here, and gives Nacre's actions their keys. -->
<filesystem>
  <folder name="Menu">
    <folder name="Edit">
      <file name="org-openide-actions-CopyAction.shadow_hidden"/>
      <file name="org-openide-actions-CutAction.shadow_hidden"/>
      <file name="org-openide-actions-DeleteAction.shadow_hidden"/>
      <file name="org-openide-actions-FindAction.shadow_hidden"/>
      <file name="org-openide-actions-PasteAction.shadow_hidden"/>
      <file name="org-openide-actions-ReplaceAction.shadow_hidden"/>
    </folder>
    <file name="GoTo_hidden"/>
    <file name="Tools_hidden"/>
    <file name="View_hidden"/>
    <folder name="File">
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
    </folder>
    <folder name="Window">
      <file name="ConfigureWindow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
    </folder>
  </folder>
  <folder name="Toolbars">
    <file name="Clipboard_hidden"/>
    <file name="File_hidden"/>
    <file name="Memory_hidden"/>
    <file name="UndoRedo_hidden"/>
  </folder>
  <folder name="Services">
    <file name="org-nacre-viewer-FileDrop.instance">
      <attr name="instanceOf" stringvalue="org.openide.windows.ExternalDropHandler"/>
    </file>
  </folder>
  <folder name="Shortcuts">
    <file name="D-S.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-save.instance"/>
    </file>
    <file name="DS-S.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-save_as.instance"/>
    </file>
    <file name="D-G.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-name_patch.instance"/>
    </file>
    <file name="D-H.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-hide.instance"/>
    </file>
    <file name="DS-H.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-show_all.instance"/>
    </file>
    <file name="D-I.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-isolate.instance"/>
    </file>
    <file name="D-F.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-zoom.instance"/>
    </file>
    <file name="D-Z.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-UndoAction.instance"/>
    </file>
    <file name="D-Y.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-RedoAction.instance"/>
    </file>
    <file name="D-O.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-open.instance"/>
    </file>
    <file name="D-E.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-export.instance"/>
    </file>
    <file name="D-R.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-run.instance"/>
    </file>
    <file name="D-PERIOD.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-cancel.instance"/>
    </file>
    <file name="D-0.shadow">
      <attr name="originalFile" stringvalue="Actions/Nacre/org-nacre-viewer-fit.instance"/>
    </file>
  </folder>
</filesystem>
