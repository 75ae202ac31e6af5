<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.materials">
    <kind class="org.hingeworks.elements.steel.SteelKind"/>
    <kind class="org.hingeworks.elements.steel.MultilinearSteelKind"/>
    <kind class="org.hingeworks.elements.steel.MenegottoSteelKind"/>
    <kind class="org.hingeworks.elements.steel.ElasticKind"/>
  </extension>
  <extension point="org.hingeworks.core.sections">
    <kind class="org.hingeworks.elements.steel.HSectionKind"/>
    <kind class="org.hingeworks.elements.steel.ChannelSectionKind"/>
    <kind class="org.hingeworks.elements.steel.TeeSectionKind"/>
    <kind class="org.hingeworks.elements.steel.AngleSectionKind"/>
    <kind class="org.hingeworks.elements.steel.ZedSectionKind"/>
    <kind class="org.hingeworks.elements.steel.CatalogueSectionKind"/>
    <kind class="org.hingeworks.elements.steel.BoxSectionKind"/>
    <kind class="org.hingeworks.elements.steel.PipeSectionKind"/>
    <kind class="org.hingeworks.elements.steel.RoundSectionKind"/>
    <kind class="org.hingeworks.elements.steel.RectangleSectionKind"/>
    <kind class="org.hingeworks.elements.steel.GeneralSectionKind"/>
  </extension>
</plugin>
