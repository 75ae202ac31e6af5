package org.hingeworks.library.frames;

import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.Interaction;

/** The fully plastic strengths of a section that is all of a metal, for hinges that state none. */
record SteelStrength(Section section) {
  static Optional<SteelStrength> of(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    boolean metal =
        !section.fibres().isEmpty()
            && section.fibres().stream()
                .allMatch(
                    fibre ->
                        Double.isFinite(fibre.material().yieldStrain())
                            && fibre.material().strength(true) == fibre.material().strength(false));
    if (metal) {
      requirePlain(arguments);
    }
    return metal ? Optional.of(new SteelStrength(section)) : Optional.empty();
  }

  /** Refuses a material with a wrapper, such as fatigue, which a hinge would not follow. */
  static void requirePlain(Arguments arguments) {
    if (arguments.get(Section.PARAMETER).hasComposedLaws()) {
      throw arguments.refuse(
          Section.PARAMETER,
          "this kind takes only the strength of its material, and would pass over the laws that are"
              + " composed in it. Use a plain material, or a fibre beam.");
    }
  }

  static InputException missing(Arguments arguments) {
    return arguments.refuse(
        Section.PARAMETER,
        "only a section with a shape, all of steel, has strengths of its own. Add some, as in {"
            + " bending 300 kN*m }.");
  }

  double squash() {
    return Interaction.plastic(section).axialLimit(true);
  }

  /** Returns the plastic moment about a principal axis, under a share of the squash load. */
  double moment(Action about, double axial) {
    double angle = section.axes().angle() + (about == Action.MY ? 0 : Math.PI / 2);
    return Interaction.plastic(section).at(axial * squash(), angle).moment(angle);
  }

  /** Returns the material's mean slope from 1 to 20 yield strains, as a share of E. */
  double hardening() {
    Material material = section.material();
    LawResponse response = new LawResponse();
    Law law = material.law();
    law.follow(20 * material.yieldStrain(), new double[law.stateSize()], 0, false, response);
    double ratio = (response.force / material.strength(true) - 1) / 19;
    return ratio < 1e-9 ? 0 : ratio;
  }
}
