package org.hingeworks.domain;

import java.util.List;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.building.ModelBuilder;
import org.hingeworks.domain.building.PropertyEditor;

/** A sound portal frame with one of most things, to be spoilt or asked. */
final class Portal {
  static final DomainFactory FACTORY = DomainFactory.eINSTANCE;

  final ModelBuilder builder = new ModelBuilder();
  final StructuralModel model = builder.model();
  final Material steel = builder.material("Steel", "steel");
  final Section box = builder.section("Box", "box");
  final Node leftFoot = builder.node("N[0, 0]", 0, 0, 0);
  final Node rightFoot = builder.node("N[1, 0]", 6, 0, 0);
  final Node leftHead = builder.node("N[0, 1]", 0, 0, 3);
  final Node rightHead = builder.node("N[1, 1]", 6, 0, 3);
  final Member column = builder.member("C[0]", leftFoot, leftHead, box);
  final Member otherColumn = builder.member("C[1]", rightFoot, rightHead, box);
  final Member beam = builder.member("Beam", leftHead, rightHead, box);
  final Support support = builder.support(leftFoot, Dof.VALUES);
  final LoadCase wind = builder.loadCase("Wind");
  final NodalForce force = builder.force(wind, leftHead, Dof.X, 1e3);
  final Analysis push = builder.analysis("Push", "pushover");

  Portal() {
    PropertyEditor.of(steel).numbers("fy", 355e6);
    PropertyEditor.of(box)
        .numbers("depth", 0.3)
        .numbers("width", 0.3)
        .numbers("thickness", 0.01)
        .items("material", steel);
    PropertyEditor.of(push)
        .items("apply", wind)
        .dof("control", leftHead, Dof.X)
        .quantities("to", Dimension.LENGTH, 0.1);
  }

  Surface panel(Node... corners) {
    Surface panel = builder.surface("Panel", "solid", List.of(corners));
    PropertyEditor.of(panel).items("material", steel).numbers("thickness", 0.01);
    return panel;
  }

  <T extends Load> T load(T load) {
    wind.getLoads().add(load);
    return load;
  }

  <T extends Restraint> T restraint(T restraint, List<Dof> dofs, Node... nodes) {
    restraint.getNodes().addAll(List.of(nodes));
    restraint.getDofs().addAll(dofs);
    return builder.add(restraint);
  }
}
