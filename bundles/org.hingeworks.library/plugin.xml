<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.connections">
    <kind class="org.hingeworks.library.links.FibreJointKind"/>
    <kind class="org.hingeworks.library.links.ShearHingeKind"/>
  </extension>
  <extension point="org.hingeworks.core.elements">
    <kind class="org.hingeworks.library.frames.DistributedKind"/>
    <kind class="org.hingeworks.library.frames.ElasticBeamKind"/>
    <kind class="org.hingeworks.library.frames.ElastofiberKind"/>
    <kind class="org.hingeworks.library.frames.FibreBeamKind"/>
    <kind class="org.hingeworks.library.frames.FibreHingeKind"/>
    <kind class="org.hingeworks.library.frames.LumpedKind"/>
    <kind class="org.hingeworks.library.frames.ParallelKind"/>
    <kind class="org.hingeworks.library.frames.PlanarKind"/>
    <kind class="org.hingeworks.library.frames.PlasticHingeKind"/>
    <kind class="org.hingeworks.library.frames.SegmentedKind"/>
    <kind class="org.hingeworks.library.joints.PanelZoneKind"/>
    <kind class="org.hingeworks.library.links.DamperKind"/>
    <kind class="org.hingeworks.library.links.IsolatorKind"/>
    <kind class="org.hingeworks.library.links.LinkKind"/>
    <kind class="org.hingeworks.library.links.RestrainedBraceKind"/>
    <kind class="org.hingeworks.library.links.SliderKind"/>
    <kind class="org.hingeworks.library.links.SpringKind"/>
    <kind class="org.hingeworks.library.links.TensionBraceKind"/>
    <kind class="org.hingeworks.library.links.TrussKind"/>
    <kind class="org.hingeworks.library.links.UbarKind"/>
    <kind class="org.hingeworks.library.surfaces.InfillKind"/>
    <kind class="org.hingeworks.library.surfaces.SolidKind"/>
  </extension>
  <extension point="org.hingeworks.core.laws">
    <kind class="org.hingeworks.library.materials.BilinearKind"/>
    <kind class="org.hingeworks.library.materials.CrushingKind"/>
    <kind class="org.hingeworks.library.materials.DeterioratingKind"/>
    <kind class="org.hingeworks.library.materials.FlagKind"/>
    <kind class="org.hingeworks.library.materials.GapKind"/>
    <kind class="org.hingeworks.library.materials.LinearKind"/>
    <kind class="org.hingeworks.library.materials.LinearKind$Elastic"/>
    <kind class="org.hingeworks.library.materials.MenegottoKind"/>
    <kind class="org.hingeworks.library.materials.MultilinearKind"/>
    <kind class="org.hingeworks.library.materials.PinchingKind"/>
    <kind class="org.hingeworks.library.materials.TakedaKind"/>
    <kind class="org.hingeworks.library.materials.WrapperKinds$Fatigue"/>
    <kind class="org.hingeworks.library.materials.WrapperKinds$Initial"/>
    <kind class="org.hingeworks.library.materials.WrapperKinds$Limited"/>
    <kind class="org.hingeworks.library.materials.WrapperKinds$Parallel"/>
    <kind class="org.hingeworks.library.materials.WrapperKinds$Scaled"/>
    <kind class="org.hingeworks.library.materials.WrapperKinds$Series"/>
    <kind class="org.hingeworks.library.materials.YieldingKind"/>
  </extension>
  <extension point="org.hingeworks.core.materials">
    <kind class="org.hingeworks.library.materials.KentParkConcreteKind"/>
    <kind class="org.hingeworks.library.materials.ManderConcreteKind"/>
    <kind class="org.hingeworks.library.materials.SheetKind"/>
    <kind class="org.hingeworks.library.materials.SteelKind"/>
    <kind class="org.hingeworks.library.materials.TrilinearConcreteKind"/>
  </extension>
  <extension point="org.hingeworks.core.sections">
    <kind class="org.hingeworks.library.sections.AngleSectionKind"/>
    <kind class="org.hingeworks.library.sections.BoxSectionKind"/>
    <kind class="org.hingeworks.library.sections.CatalogueSectionKind"/>
    <kind class="org.hingeworks.library.sections.ChannelSectionKind"/>
    <kind class="org.hingeworks.library.sections.CompositeSectionKind"/>
    <kind class="org.hingeworks.library.sections.EncasedSectionKind"/>
    <kind class="org.hingeworks.library.sections.FilledSectionKind"/>
    <kind class="org.hingeworks.library.sections.GeneralSectionKind"/>
    <kind class="org.hingeworks.library.sections.HSectionKind"/>
    <kind class="org.hingeworks.library.sections.PipeSectionKind"/>
    <kind class="org.hingeworks.library.sections.PolygonSectionKind"/>
    <kind class="org.hingeworks.library.sections.RectangleSectionKind"/>
    <kind class="org.hingeworks.library.sections.ReinforcedSectionKind"/>
    <kind class="org.hingeworks.library.sections.RoundSectionKind"/>
    <kind class="org.hingeworks.library.sections.TeeSectionKind"/>
    <kind class="org.hingeworks.library.sections.ZedSectionKind"/>
  </extension>
</plugin>
