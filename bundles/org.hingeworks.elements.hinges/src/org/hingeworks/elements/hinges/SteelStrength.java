package org.hingeworks.elements.hinges;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.mechanics.hinges.Action;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;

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
    return metal ? Optional.of(new SteelStrength(section)) : Optional.empty();
  }

  static InputException missing(Arguments arguments) {
    return arguments.refuse(
        Section.PARAMETER,
        "only a section with a shape, all of steel, has strengths of its own. Add some, as in {"
            + " bending 300 kN*m }.");
  }

  double squash() {
    return section.fibres().stream().mapToDouble(SteelStrength::force).sum();
  }

  private static double force(Fibre fibre) {
    return fibre.area() * fibre.material().strength(true);
  }

  /** Returns the plastic moment under a share of the squash load. */
  double moment(Action about, double axial) {
    ToDoubleFunction<Fibre> arm = about == Action.MY ? Fibre::z : Fibre::y;
    double pressed = squash() * (1 + axial) / 2;
    double moment = 0;
    for (Fibre fibre :
        section.principalFibres().stream().sorted(Comparator.comparingDouble(arm)).toList()) {
      double own = Math.min(pressed, force(fibre));
      pressed -= own;
      moment += (force(fibre) - 2 * own) * arm.applyAsDouble(fibre);
    }
    return moment;
  }

  /** Returns the material's mean slope from 1 to 20 yield strains, as a share of E. */
  double hardening() {
    Material material = section.material();
    FibreResponse response = new FibreResponse();
    material.respond(20 * material.yieldStrain(), 0, new double[material.stateSize()], 0, response);
    double ratio = (response.stress / material.strength(true) - 1) / 19;
    return ratio < 1e-9 ? 0 : ratio;
  }
}
