<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.hingeworks.core.connections">
    <kind class="org.hingeworks.library.links.FibreJointKind"/>
    <kind class="org.hingeworks.library.links.ShearHingeKind"/>
    <kind class="org.hingeworks.library.materials.BilinearConnectionKind"/>
    <kind class="org.hingeworks.library.materials.FlagConnectionKind"/>
    <kind class="org.hingeworks.library.materials.LinearConnectionKind"/>
    <kind class="org.hingeworks.library.materials.MomentKinds$Deteriorating"/>
    <kind class="org.hingeworks.library.materials.MomentKinds$Pinching"/>
    <kind class="org.hingeworks.library.materials.MomentKinds$Takeda"/>
    <kind class="org.hingeworks.library.materials.MomentKinds$Yielding"/>
    <kind class="org.hingeworks.library.materials.MultilinearConnectionKind"/>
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
    <kind class="org.hingeworks.library.materials.LawKinds$Deteriorating"/>
    <kind class="org.hingeworks.library.materials.LawKinds$Gap"/>
    <kind class="org.hingeworks.library.materials.LawKinds$Pinching"/>
    <kind class="org.hingeworks.library.materials.LawKinds$Takeda"/>
    <kind class="org.hingeworks.library.materials.LawKinds$Yielding"/>
    <kind class="org.hingeworks.library.materials.LinearLawKind"/>
  </extension>
  <extension point="org.hingeworks.core.materials">
    <kind class="org.hingeworks.library.materials.ElasticKind"/>
    <kind class="org.hingeworks.library.materials.KentParkConcreteKind"/>
    <kind class="org.hingeworks.library.materials.ManderConcreteKind"/>
    <kind class="org.hingeworks.library.materials.MaterialKinds$Crushing"/>
    <kind class="org.hingeworks.library.materials.MaterialKinds$Pinching"/>
    <kind class="org.hingeworks.library.materials.MaterialKinds$Yielding"/>
    <kind class="org.hingeworks.library.materials.MenegottoSteelKind"/>
    <kind class="org.hingeworks.library.materials.MultilinearSteelKind"/>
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
