package org.hingeworks.elements.hinges;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.beam.BeamDesign;
import org.hingeworks.mechanics.beam.Fracture;
import org.hingeworks.mechanics.beam.HingeRule;
import org.hingeworks.mechanics.beam.Role;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.section.Section;

/** A beam of one element whose fibre sections lie where the model puts them. */
abstract class PlacedSectionsKind implements Kind<MemberDesign> {
  static List<Parameter<?>> with(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(BeamDesign.UNDIVIDED);
    all.addAll(1, List.of(own));
    all.addAll(List.of(BeamDesign.FACTORS, Fracture.PARAMETER));
    return all;
  }

  /** Takes the member's flexible length. */
  abstract HingeRule rule(Arguments arguments, double length);

  @Override
  public final MemberDesign create(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    if (section.fibres().isEmpty() || section.isAlwaysElastic()) {
      throw arguments.refuse(
          Section.PARAMETER,
          "its section has no fibres that yield. Give it some, or write 'as elastic'.");
    }
    return Role.of(
        arguments, new BeamDesign(arguments, length -> rule(arguments, length), site -> {}));
  }
}
