<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides the parts of the platform that have nothing to act on here, and gives Nacre's actions their keys. -->
<filesystem>
  <folder name="Menu">
    <file name="Edit_hidden"/>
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
  <folder name="Shortcuts">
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
