<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Hingeworks" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Hingeworks"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hingeworks.ui.perspective" name="Analysis" class="org.hingeworks.ui.editor.Perspective"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.hingeworks.ui.frame" name="Frame model" file-extensions="frame"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.hingeworks.ui.frame" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.hingeworks.ui.frame" class="org.hingeworks.ui.editor.FrameContentAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconcilingStrategy contentType="org.hingeworks.ui.frame" class="org.hingeworks.ui.editor.FrameValidation"/>
  </extension>
  <extension id="problem" name="Frame Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
</plugin>
