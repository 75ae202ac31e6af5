<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Hingeworks" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Hingeworks"/>
      <property name="aboutText" value="Hingeworks: how a frame yields, buckles and collapses."/>
      <property name="windowImages" value="icons/frame.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.hingeworks.ui.frame" name="Frame model" file-extensions="frame"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hingeworks.ui.editor.frame" name="Model Editor" icon="icons/frame.svg" default="true"
        class="org.hingeworks.ui.editor.text.FrameEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.hingeworks.ui.frame"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.hingeworks.ui.views" name="Hingeworks"/>
    <view id="org.hingeworks.ui.editor.references" name="References" category="org.hingeworks.ui.views"
        icon="icons/frame.svg" class="org.hingeworks.ui.editor.text.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.hingeworks.ui.editor.context" name="Editing a Model" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.hingeworks.ui.commands" name="Hingeworks"/>
    <command id="org.hingeworks.ui.editor.definition" name="Go to Definition" categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.editor.text.Commands"/>
    <command id="org.hingeworks.ui.editor.references" name="Find References" categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.editor.text.Commands"/>
    <command id="org.hingeworks.ui.editor.rename" name="Rename in All Files..." categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.editor.text.Commands"/>
    <command id="org.hingeworks.ui.editor.format" name="Format" categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.editor.text.Commands"/>
    <command id="org.hingeworks.ui.editor.comment" name="Toggle Comment" categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.editor.text.Commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.hingeworks.ui.editor.definition"
        contextId="org.hingeworks.ui.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.hingeworks.ui.editor.references"
        contextId="org.hingeworks.ui.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.hingeworks.ui.editor.rename"
        contextId="org.hingeworks.ui.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.hingeworks.ui.editor.format"
        contextId="org.hingeworks.ui.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.hingeworks.ui.editor.comment"
        contextId="org.hingeworks.ui.editor.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#FrameEditorContext?before=additions">
      <command commandId="org.hingeworks.ui.editor.definition"/>
      <command commandId="org.hingeworks.ui.editor.references"/>
      <command commandId="org.hingeworks.ui.editor.rename"/>
      <command commandId="org.hingeworks.ui.editor.format"/>
      <command commandId="org.hingeworks.ui.editor.comment"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.hingeworks.ui.source" label="Source" mnemonic="S">
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"/>
        <command commandId="org.hingeworks.ui.editor.definition"/>
        <command commandId="org.hingeworks.ui.editor.references"/>
        <command commandId="org.hingeworks.ui.editor.rename"/>
        <command commandId="org.hingeworks.ui.editor.format"/>
        <command commandId="org.hingeworks.ui.editor.comment"/>
      </menu>
    </menuContribution>
  </extension>

  <!-- Projects -->
  <extension id="nature" name="Hingeworks Models" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.hingeworks.ui.editor.projects.Nature"/></runtime>
    <builder id="org.hingeworks.ui.editor.builder"/>
  </extension>
  <extension id="builder" name="Model Checker" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.hingeworks.ui.editor.projects.ProjectBuilder"/></builder>
  </extension>
  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.hingeworks.ui.editor.problem"
        class="org.hingeworks.ui.editor.text.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.hingeworks.ui.editor.projects.Startup"/>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.hingeworks.ui.wizards" name="Hingeworks"/>
    <wizard id="org.hingeworks.ui.editor.newProject" name="Hingeworks Project" project="true" icon="icons/frame.svg"
        category="org.hingeworks.ui.wizards" class="org.hingeworks.ui.editor.wizards.NewProjectWizard"/>
    <wizard id="org.hingeworks.ui.editor.newModel" name="Model from a Template" icon="icons/frame.svg"
        category="org.hingeworks.ui.wizards" class="org.hingeworks.ui.editor.wizards.NewModelWizard"/>
    <wizard id="org.hingeworks.ui.editor.importDeck" name="Model from a Deck" icon="icons/frame.svg"
        category="org.hingeworks.ui.wizards" class="org.hingeworks.ui.editor.wizards.ImportDeckWizard"/>
    <wizard id="org.hingeworks.ui.editor.examples" name="Hingeworks Examples" icon="icons/frame.svg"
        category="org.hingeworks.ui.wizards" class="org.hingeworks.ui.editor.wizards.ExamplesWizard"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.hingeworks.ui.imports" name="Hingeworks"/>
    <wizard id="org.hingeworks.ui.editor.deck" name="Deck" icon="icons/frame.svg"
        category="org.hingeworks.ui.imports" class="org.hingeworks.ui.editor.wizards.ImportDeckWizard"/>
  </extension>
</plugin>
