<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.materials">
    <kind class="org.hingeworks.elements.composite.TrilinearConcreteKind"/>
    <kind class="org.hingeworks.elements.composite.KentParkConcreteKind"/>
    <kind class="org.hingeworks.elements.composite.ManderConcreteKind"/>
    <kind class="org.hingeworks.elements.composite.SheetKind"/>
  </extension>
  <extension point="org.hingeworks.core.sections">
    <kind class="org.hingeworks.elements.composite.ReinforcedSectionKind"/>
    <kind class="org.hingeworks.elements.composite.EncasedSectionKind"/>
    <kind class="org.hingeworks.elements.composite.FilledSectionKind"/>
    <kind class="org.hingeworks.elements.composite.CompositeSectionKind"/>
    <kind class="org.hingeworks.elements.composite.PolygonSectionKind"/>
  </extension>
</plugin>
