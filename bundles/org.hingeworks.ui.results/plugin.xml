<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hingeworks.ui.perspective" name="Analysis" icon="icons/deformed.svg"
        class="org.hingeworks.ui.results.Perspective"/>
  </extension>
  <!-- These need Eclipse's native launcher, which the product does not have. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.hingeworks.ui.perspective">
      <hiddenMenuItem id="openWorkspace"/>
      <hiddenMenuItem id="org.eclipse.ui.file.restartWorkbench"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="org.hingeworks.ui.results.welcome" label="Welcome" icon="icons/deformed.svg"
        class="org.hingeworks.ui.results.Welcome"/>
    <introProductBinding introId="org.hingeworks.ui.results.welcome" productId="org.hingeworks.ui.editor.product"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.hingeworks.ui.results.runs" name="Runs" icon="icons/run.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.running.RunsView"/>
    <view id="org.hingeworks.ui.results.model" name="Model" icon="icons/model.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.views.ModelView"/>
    <view id="org.hingeworks.ui.results.deformed" name="Deformed Shape" icon="icons/deformed.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.views.DeformedView"/>
    <view id="org.hingeworks.ui.results.curves" name="Curves" icon="icons/curves.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.views.CurvesView"/>
    <view id="org.hingeworks.ui.results.storeys" name="Storeys" icon="icons/storeys.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.views.StoreysView"/>
    <view id="org.hingeworks.ui.results.section" name="Section" icon="icons/section.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.views.SectionView"/>
    <view id="org.hingeworks.ui.results.record" name="Record" icon="icons/record.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.views.RecordView"/>
    <view id="org.hingeworks.ui.results.campaign" name="Campaign" icon="icons/campaign.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.running.CampaignView"/>
    <view id="org.hingeworks.ui.results.tables" name="Tables" icon="icons/tables.svg"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.views.TablesView"/>
    <view id="org.hingeworks.ui.results.plugIn" name="View of a Plug-in" icon="icons/curves.svg" allowMultiple="true"
        category="org.hingeworks.ui.views" class="org.hingeworks.ui.results.views.PlugInView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.hingeworks.ui.results.run" name="Run" categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.results.running.RunCommands"/>
    <command id="org.hingeworks.ui.results.runWith" name="Run With..." categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.results.running.RunCommands"/>
    <command id="org.hingeworks.ui.results.campaign" name="Run Campaigns" categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.results.running.RunCommands"/>
    <command id="org.hingeworks.ui.results.cancel" name="Cancel Runs" categoryId="org.hingeworks.ui.commands"
        defaultHandler="org.hingeworks.ui.results.running.RunCommands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.hingeworks.ui.results.run" icon="icons/run.svg"/>
    <image commandId="org.hingeworks.ui.results.runWith" icon="icons/runwith.svg"/>
    <image commandId="org.hingeworks.ui.results.campaign" icon="icons/campaign.svg"/>
    <image commandId="org.hingeworks.ui.results.cancel" icon="icons/cancel.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+F11" commandId="org.hingeworks.ui.results.run"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F11" commandId="org.hingeworks.ui.results.runWith"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F2" commandId="org.hingeworks.ui.results.cancel"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.hingeworks.ui.run" label="Run" mnemonic="R">
        <command commandId="org.hingeworks.ui.results.run"/>
        <command commandId="org.hingeworks.ui.results.runWith"/>
        <command commandId="org.hingeworks.ui.results.campaign"/>
        <command commandId="org.hingeworks.ui.results.cancel"/>
      </menu>
      <menu id="org.hingeworks.ui.results" label="Results" mnemonic="l">
        <dynamic id="org.hingeworks.ui.results.viewsMenu" class="org.hingeworks.ui.results.ViewsMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.hingeworks.ui.runBar">
        <command commandId="org.hingeworks.ui.results.run"/>
        <command commandId="org.hingeworks.ui.results.runWith"/>
        <command commandId="org.hingeworks.ui.results.campaign"/>
        <command commandId="org.hingeworks.ui.results.cancel"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#FrameEditorContext?after=additions">
      <command commandId="org.hingeworks.ui.results.run"/>
      <command commandId="org.hingeworks.ui.results.runWith"/>
      <command commandId="org.hingeworks.ui.results.campaign"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.hingeworks.ui.results.run"/>
      <command commandId="org.hingeworks.ui.results.runWith"/>
      <command commandId="org.hingeworks.ui.results.campaign"/>
    </menuContribution>
  </extension>
</plugin>
