package org.hingeworks.library.research.bond;

import java.util.List;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** The bond law of the beam with slipping bars, by itself. */
public final class BondKind extends LawKind {
  public BondKind() {
    super(
        "bond",
        "Bilinear, and slides on friction through the gap that it has crushed, like a ribbed bar in"
            + " concrete");
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    Parameter<List<Double>> slopes =
        parameters.add(
            measure
                .stiffness("The slopes up to the strength, beyond it, and within the gap")
                .notNegative()
                .list());
    Parameter<Double> strength =
        parameters.add(
            measure
                .force("strength", "The " + measure.forceWord() + " at which the slope falls")
                .positive());
    Parameter<Double> friction =
        parameters.add(
            measure
                .force("friction", "The " + measure.forceWord() + " while the law slides back")
                .notNegative()
                .orElse(0.0));
    return arguments -> {
      List<Double> k = arguments.get(slopes);
      if (k.size() != 3
          || k.get(2) > k.get(1)
          || k.get(1) >= k.get(0) * (1 - arguments.get(friction) / arguments.get(strength))) {
        throw arguments.refuse(
            slopes, "give three slopes that fall, and a friction well below the strength.");
      }
      return new BondLaw(
          k.get(0), k.get(1), k.get(2), arguments.get(strength), arguments.get(friction));
    };
  }
}
