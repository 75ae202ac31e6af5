<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.analyses">
    <kind class="org.hingeworks.solver.analyses.statics.StaticKind"/>
    <kind class="org.hingeworks.solver.analyses.modal.ModalKind"/>
    <kind class="org.hingeworks.solver.analyses.statics.PushoverKind"/>
    <kind class="org.hingeworks.solver.analyses.statics.PathKind"/>
    <kind class="org.hingeworks.solver.analyses.modal.BucklingKind"/>
    <kind class="org.hingeworks.solver.analyses.dynamics.HistoryKind"/>
    <kind class="org.hingeworks.solver.analyses.statics.RestKind"/>
    <kind class="org.hingeworks.solver.analyses.modal.SpectrumKind"/>
    <kind class="org.hingeworks.solver.analyses.statics.ViscousKind"/>
    <kind class="org.hingeworks.solver.analyses.statics.CreepKind"/>
  </extension>
  <extension point="org.hingeworks.core.limits">
    <kind class="org.hingeworks.solver.limits.UsualLimits$Drift"/>
    <kind class="org.hingeworks.solver.limits.UsualLimits$Rotation"/>
    <kind class="org.hingeworks.solver.limits.UsualLimits$Shear"/>
    <kind class="org.hingeworks.solver.limits.StrainLimitKind"/>
    <kind class="org.hingeworks.solver.limits.ResultLimitKind"/>
  </extension>
</plugin>
