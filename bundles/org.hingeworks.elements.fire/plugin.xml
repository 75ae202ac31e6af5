<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.materials">
    <kind class="org.hingeworks.elements.fire.HotSteelKind"/>
  </extension>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.hingeworks.elements.fire.CurvedKind"/>
  </extension>
  <extension point="org.hingeworks.core.analyses">
    <kind class="org.hingeworks.elements.fire.FireKind"/>
  </extension>
</plugin>
