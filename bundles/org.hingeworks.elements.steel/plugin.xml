<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.materials">
    <kind class="org.hingeworks.elements.steel.SteelKind"/>
    <kind class="org.hingeworks.elements.steel.ElasticKind"/>
  </extension>
  <extension point="org.hingeworks.core.sections">
    <kind class="org.hingeworks.elements.steel.HSectionKind"/>
    <kind class="org.hingeworks.elements.steel.BoxSectionKind"/>
    <kind class="org.hingeworks.elements.steel.PipeSectionKind"/>
    <kind class="org.hingeworks.elements.steel.RoundSectionKind"/>
    <kind class="org.hingeworks.elements.steel.RectangleSectionKind"/>
    <kind class="org.hingeworks.elements.steel.GeneralSectionKind"/>
  </extension>
</plugin>
