<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.hingeworks.elements.beams.FibreBeamKind"/>
    <kind class="org.hingeworks.elements.beams.ElasticBeamKind"/>
    <kind class="org.hingeworks.elements.beams.TrussKind"/>
    <kind class="org.hingeworks.elements.beams.LinkKind"/>
    <kind class="org.hingeworks.elements.beams.UbarKind"/>
    <kind class="org.hingeworks.elements.beams.DamperKind"/>
    <kind class="org.hingeworks.elements.beams.TensionBraceKind"/>
    <kind class="org.hingeworks.elements.beams.RestrainedBraceKind"/>
  </extension>
  <extension point="org.hingeworks.core.connections">
    <kind class="org.hingeworks.elements.beams.LinearConnectionKind"/>
    <kind class="org.hingeworks.elements.beams.BilinearConnectionKind"/>
    <kind class="org.hingeworks.elements.beams.FlagConnectionKind"/>
    <kind class="org.hingeworks.elements.beams.MultilinearConnectionKind"/>
  </extension>
</plugin>
