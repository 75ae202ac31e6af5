<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="importers" name="Model importers" schema="schema/importers.exsd"/>
  <extension point="org.hingeworks.model.importers">
    <importer class="org.hingeworks.model.files.Xmi"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:hingeworks:frame:1" class="org.hingeworks.model.frame.FramePackage" genModel="model/frame.genmodel"/>
  </extension>
</plugin>
