<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="materials" name="Material kinds"/>
  <extension-point id="sections" name="Section kinds"/>
  <extension-point id="connections" name="Connection kinds"/>
  <extension-point id="elements" name="Element kinds"/>
  <extension-point id="analyses" name="Analysis kinds"/>
</plugin>
