<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.analyses">
    <kind class="org.hingeworks.library.research.fire.FireKind"/>
  </extension>
  <extension point="org.hingeworks.core.connections">
    <kind class="org.hingeworks.library.research.tubular.TubularKind"/>
  </extension>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.hingeworks.library.research.bond.BondSlipKind"/>
    <kind class="org.hingeworks.library.research.fire.CurvedKind"/>
    <kind class="org.hingeworks.library.research.flanges.TwoFlangeKind"/>
    <kind class="org.hingeworks.library.research.wings.WingKind"/>
  </extension>
  <extension point="org.hingeworks.core.laws">
    <kind class="org.hingeworks.library.research.bond.BondKind"/>
  </extension>
  <extension point="org.hingeworks.core.materials">
    <kind class="org.hingeworks.library.research.fire.HotSteelKind"/>
  </extension>
</plugin>
