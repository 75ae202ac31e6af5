package org.hingeworks.library.research.flanges;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;

/** Saisho's member. */
public final class TwoFlangeKind extends FrameKind {
  private static final Parameter<List<Double>> SLOPES =
      Parameter.quantity(
              "slopes",
              Dimension.NONE,
              "The slopes of the steel after yield and after the knee, as shares of E; 0.05, 0.01"
                  + " by default")
          .between(0.001, 0.9)
          .optional()
          .list();
  private static final Parameter<Double> KNEE =
      Parameter.quantity(
              "knee",
              Dimension.NONE,
              "The stress at which the second slope starts, over the yield stress")
          .between(1, 3)
          .orElse(1.15);

  private static final Parameter<Double> AREA =
      Parameter.quantity(
              "area",
              Dimension.NONE,
              "The share of the area in the flange of the higher stress, for yielding. With 0.5,"
                  + " axial force and moment interact on a straight line")
          .between(0.5, 0.95)
          .orElse(0.8);

  public TwoFlangeKind() {
    super(List.of(SLOPES, KNEE, AREA, OPTIONAL_WARPING));
  }

  @Override
  public String name() {
    return "twoflange";
  }

  @Override
  public String help() {
    return "A plane steel member of two flanges, with plastic zones that grow from its ends (Saisho"
        + " 1988). With divisions and a camber it is a brace that buckles";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    Material material = section.material();
    if (Double.isInfinite(material.yieldStrain())
        || section.hasComposedLaws()
        || section.fibres().stream().anyMatch(fibre -> fibre.material() != material)) {
      throw arguments.refuse(
          Section.PARAMETER,
          "its section must be of one steel, whose law has no wrapper. Use a fibre beam.");
    }
    List<Double> slopes = arguments.getOr(SLOPES, List.of(0.05, 0.01));
    if (slopes.size() != 2 || slopes.get(1) > slopes.get(0)) {
      throw arguments.refuse(SLOPES, "give two slopes, the steeper one first.");
    }
    double strength = material.strength(true);
    var steel =
        new Flange.Steel(
            strength,
            strength * arguments.get(KNEE),
            (1 / slopes.get(0) - 1) / material.modulus(),
            (1 / slopes.get(1) - 1 / slopes.get(0)) / material.modulus());
    var flanges = new EquivalentSection(arguments.get(AREA));
    return Formulation.of(
        site -> new TwoFlangeSystem(section, steel, flanges, site),
        Formulation.Trait.PLANE,
        Formulation.Trait.SYMMETRIC);
  }
}
