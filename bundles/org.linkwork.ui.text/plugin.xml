<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.linkwork.ui.text.mech" name="Linkwork model" base-type="org.eclipse.core.runtime.text"
                  file-extensions="mech" default-charset="UTF-8" priority="high"
                  describer="org.linkwork.ui.text.internal.files.EncodingDescriber"/>
    <content-type id="org.linkwork.ui.text.data" name="Linkwork table or manifest" base-type="org.eclipse.core.runtime.text"
                  file-extensions="csv" file-names="linkwork.toml" default-charset="UTF-8"
                  describer="org.linkwork.ui.text.internal.files.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.linkwork.ui.text.editor" name="Model Text Editor" icon="icons/file.svg"
            class="org.linkwork.ui.text.MechTextEditor"
            contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.linkwork.ui.text.mech"/>
    </editor>
    <editor id="org.linkwork.ui.text.dataEditor" name="Table and Manifest Editor" default="true"
        icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/file_obj.svg"
        class="org.linkwork.ui.text.internal.files.DataEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.linkwork.ui.text.data"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.linkwork.ui.text.references" name="References" icon="icons/word.svg" category="org.eclipse.ui"
          class="org.linkwork.ui.text.internal.refactor.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.linkwork.ui.text.references" relative="org.eclipse.ui.views.ProblemView"
            relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.core.resources.natures" id="org.linkwork.ui.text.nature" name="Linkwork models">
    <runtime><run class="org.linkwork.ui.text.internal.build.ModelNature"/></runtime>
    <builder id="org.linkwork.ui.text.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.linkwork.ui.text.builder" name="Model checker">
    <builder hasNature="true"><run class="org.linkwork.ui.text.internal.build.ModelBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.linkwork.ui.text.problem" name="Model Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.linkwork.ui.text.problem"
                               class="org.linkwork.ui.text.internal.build.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <!-- Nothing paints this type: the editor shows the problems of the text as it is typed instead. -->
    <type name="org.linkwork.ui.text.savedInfo" markerType="org.linkwork.ui.text.problem" markerSeverity="0"/>
    <type name="org.linkwork.ui.text.savedWarning" markerType="org.linkwork.ui.text.problem" markerSeverity="1"/>
    <type name="org.linkwork.ui.text.savedError" markerType="org.linkwork.ui.text.problem" markerSeverity="2"/>
    <type name="org.linkwork.ui.text.occurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.linkwork.ui.text.occurrence" label="Occurrences in models"
                   colorPreferenceKey="linkworkOccurrenceColour" colorPreferenceValue="222,226,232"
                   highlightPreferenceKey="linkworkOccurrenceHighlight" highlightPreferenceValue="true"
                   textPreferenceKey="linkworkOccurrenceText" textPreferenceValue="false"
                   overviewRulerPreferenceKey="linkworkOccurrenceOverview" overviewRulerPreferenceValue="true"
                   verticalRulerPreferenceKey="linkworkOccurrenceRuler" verticalRulerPreferenceValue="false"
                   presentationLayer="3"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.linkwork.ui.text.colours" label="Model text"/>
    <colorDefinition id="org.linkwork.ui.text.colour.popup" label="Pop-up background"
                     value="250,247,228" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.popupText" label="Pop-up text"
                     value="30,30,30" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.keyword" label="Keywords and kinds"
                     value="127,0,85" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.model" label="Models"
                     value="20,70,140" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.element" label="Elements"
                     value="0,90,175" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.parameter" label="Parameters"
                     value="150,70,0" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.property" label="Properties"
                     value="70,80,95" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.result" label="Results and outputs"
                     value="0,110,120" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.function" label="Functions"
                     value="105,55,160" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.word" label="Words from a list"
                     value="105,55,160" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.number" label="Numbers"
                     value="20,40,200" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.unit" label="Units"
                     value="110,95,0" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.string" label="Strings"
                     value="170,45,35" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.comment" label="Comments"
                     value="63,127,95" categoryId="org.linkwork.ui.text.colours"/>
    <colorDefinition id="org.linkwork.ui.text.colour.documentation" label="Documentation"
                     value="63,95,191" categoryId="org.linkwork.ui.text.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.linkwork.ui.text.context" name="Editing Models" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.linkwork.ui.text.source" name="Model Source"/>
    <command id="org.linkwork.ui.text.format" name="Format" categoryId="org.linkwork.ui.text.source"
             description="Lays out the whole file"/>
    <command id="org.linkwork.ui.text.toggleComment" name="Toggle Comment" categoryId="org.linkwork.ui.text.source"
             description="Comments the selected lines out, or in again"/>
    <command id="org.linkwork.ui.text.openDeclaration" name="Open Declaration" categoryId="org.linkwork.ui.text.source"
             description="Goes to where the name at the caret is declared"/>
    <command id="org.linkwork.ui.text.findReferences" name="Find References" categoryId="org.linkwork.ui.text.source"
             description="Lists every use of the name at the caret"/>
    <command id="org.linkwork.ui.text.quickOutline" name="Quick Outline" categoryId="org.linkwork.ui.text.source"
             description="Goes to a model or member by its name"/>
    <command id="org.linkwork.ui.text.rename" name="Rename..." categoryId="org.linkwork.ui.text.source"
             description="Renames the name at the caret in every file"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.linkwork.ui.text.format" sequence="M1+M2+F" contextId="org.linkwork.ui.text.context"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.linkwork.ui.text.toggleComment" sequence="M1+/" contextId="org.linkwork.ui.text.context"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.linkwork.ui.text.openDeclaration" sequence="F3" contextId="org.linkwork.ui.text.context"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.linkwork.ui.text.findReferences" sequence="M1+M2+G" contextId="org.linkwork.ui.text.context"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.linkwork.ui.text.quickOutline" sequence="M1+O" contextId="org.linkwork.ui.text.context"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.linkwork.ui.text.rename" sequence="M2+M3+R" contextId="org.linkwork.ui.text.context"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.linkwork.ui.text.toggleComment" sequence="M1+7" contextId="org.linkwork.ui.text.context"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.linkwork.ui.text.menu" label="Source" mnemonic="S">
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.linkwork.ui.text.toggleComment"/>
        <command commandId="org.linkwork.ui.text.format"/>
        <command commandId="org.linkwork.ui.text.rename"/>
        <separator name="navigate" visible="true"/>
        <command commandId="org.linkwork.ui.text.openDeclaration"/>
        <command commandId="org.linkwork.ui.text.findReferences"/>
        <command commandId="org.linkwork.ui.text.quickOutline"/>
        <visibleWhen>
          <with variable="activeEditor"><instanceof value="org.linkwork.ui.text.MechTextEditor"/></with>
        </visibleWhen>
      </menu>
    </menuContribution>
  </extension>
</plugin>
