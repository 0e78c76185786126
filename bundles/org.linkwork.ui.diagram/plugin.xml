<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.linkwork.ui.diagram.editor" name="Model Editor with Diagram" icon="icons/link.svg" default="true"
            class="org.linkwork.ui.diagram.internal.DiagramEditor"
            contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.linkwork.ui.text.mech"/>
    </editor>
  </extension>
</plugin>
