<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.laws">
    <kind class="org.hingeworks.elements.links.LinearLawKind"/>
    <kind class="org.hingeworks.elements.links.LawKinds$Yielding"/>
    <kind class="org.hingeworks.elements.links.LawKinds$Gap"/>
    <kind class="org.hingeworks.elements.links.LawKinds$Pinching"/>
    <kind class="org.hingeworks.elements.links.LawKinds$Takeda"/>
    <kind class="org.hingeworks.elements.links.LawKinds$Deteriorating"/>
  </extension>
  <extension point="org.hingeworks.core.connections">
    <kind class="org.hingeworks.elements.links.MomentKinds$Yielding"/>
    <kind class="org.hingeworks.elements.links.MomentKinds$Pinching"/>
    <kind class="org.hingeworks.elements.links.MomentKinds$Takeda"/>
    <kind class="org.hingeworks.elements.links.MomentKinds$Deteriorating"/>
    <kind class="org.hingeworks.elements.links.FibreJointKind"/>
    <kind class="org.hingeworks.elements.links.ShearHingeKind"/>
  </extension>
  <extension point="org.hingeworks.core.materials">
    <kind class="org.hingeworks.elements.links.MaterialKinds$Yielding"/>
    <kind class="org.hingeworks.elements.links.MaterialKinds$Pinching"/>
    <kind class="org.hingeworks.elements.links.MaterialKinds$Crushing"/>
  </extension>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.hingeworks.elements.links.SpringKind"/>
    <kind class="org.hingeworks.elements.links.SliderKind"/>
    <kind class="org.hingeworks.elements.links.IsolatorKind"/>
    <kind class="org.hingeworks.elements.links.InfillKind"/>
  </extension>
</plugin>
