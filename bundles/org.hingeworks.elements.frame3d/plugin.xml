<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.hingeworks.elements.frame3d.PanelZoneKind"/>
    <kind class="org.hingeworks.elements.frame3d.PlasticHingeKind"/>
    <kind class="org.hingeworks.elements.frame3d.ElastofiberKind"/>
  </extension>
</plugin>
