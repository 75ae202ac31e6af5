<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.analyses">
    <kind class="org.hingeworks.solver.analyses.StaticKind"/>
    <kind class="org.hingeworks.solver.analyses.ModalKind"/>
    <kind class="org.hingeworks.solver.analyses.PushoverKind"/>
    <kind class="org.hingeworks.solver.analyses.PathKind"/>
    <kind class="org.hingeworks.solver.analyses.BucklingKind"/>
    <kind class="org.hingeworks.solver.analyses.HistoryKind"/>
    <kind class="org.hingeworks.solver.analyses.RestKind"/>
    <kind class="org.hingeworks.solver.analyses.SpectrumKind"/>
    <kind class="org.hingeworks.solver.analyses.ViscousKind"/>
    <kind class="org.hingeworks.solver.analyses.CreepKind"/>
  </extension>
  <extension point="org.hingeworks.core.limits">
    <kind class="org.hingeworks.solver.limits.UsualLimits$Drift"/>
    <kind class="org.hingeworks.solver.limits.UsualLimits$Rotation"/>
    <kind class="org.hingeworks.solver.limits.UsualLimits$Shear"/>
    <kind class="org.hingeworks.solver.limits.StrainLimitKind"/>
    <kind class="org.hingeworks.solver.limits.ResultLimitKind"/>
  </extension>
</plugin>
