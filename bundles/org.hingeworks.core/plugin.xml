<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="materials" name="Material kinds" schema="schema/materials.exsd"/>
  <extension-point id="sections" name="Section kinds" schema="schema/sections.exsd"/>
  <extension-point id="connections" name="Connection kinds" schema="schema/connections.exsd"/>
  <extension-point id="limits" name="Limit kinds" schema="schema/limits.exsd"/>
  <extension-point id="campaigns" name="Campaign kinds" schema="schema/campaigns.exsd"/>
  <extension-point id="laws" name="Law kinds" schema="schema/laws.exsd"/>
  <extension-point id="elements" name="Element kinds" schema="schema/elements.exsd"/>
  <extension-point id="analyses" name="Analysis kinds" schema="schema/analyses.exsd"/>
</plugin>
