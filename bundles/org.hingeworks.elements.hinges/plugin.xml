<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.hingeworks.elements.hinges.PlanarKind"/>
    <kind class="org.hingeworks.elements.hinges.ParallelKind"/>
    <kind class="org.hingeworks.elements.hinges.LumpedKind"/>
    <kind class="org.hingeworks.elements.hinges.DistributedKind"/>
    <kind class="org.hingeworks.elements.hinges.FibreHingeKind"/>
    <kind class="org.hingeworks.elements.hinges.SegmentedKind"/>
  </extension>
</plugin>
