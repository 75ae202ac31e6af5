package org.hingeworks.library.frames;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;

/** The plastic hinge beam of FRAME3D. */
public final class PlasticHingeKind extends FrameKind {
  static final Parameter<String> FLEXIBLE = SHEAR.orElse("flexible");
  private static final Parameter<Double> HARDENING =
      Parameter.quantity(
              "hardening",
              Dimension.NONE,
              "The slope in double curvature after yield, as a share of 6 E I / L of one element")
          .between(0, 0.9)
          .orElse(0.01);
  private static final Parameter<List<Double>> MAJOR = curve("major", "1.18 (1 - p)");
  private static final Parameter<List<Double>> MINOR = curve("minor", "1.19 (1 - p^2)");

  public PlasticHingeKind() {
    super(List.of(FLEXIBLE, HARDENING, MAJOR, MINOR, OPTIONAL_WARPING));
  }

  private static Parameter<List<Double>> curve(String axis, String usual) {
    return Parameter.quantity(
            axis,
            Dimension.NONE,
            "Shares of the plastic moment about its "
                + axis
                + " axis, at equal steps of p = |P| / Py from 0 to 1; by default "
                + usual
                + ", up to 1")
        .between(0, 2)
        .optional()
        .list();
  }

  @Override
  public String name() {
    return "plastichinge";
  }

  @Override
  public String help() {
    return "A steel beam-column with stability functions, and end hinges whose strength follows"
        + " the axial force (Krishnan and Hall 2006)";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    SteelStrength.requirePlain(arguments);
    double squash = sum(section, fibre -> 1);
    if (!(squash > 0)
        || section.fibres().stream()
            .anyMatch(fibre -> Double.isInfinite(fibre.material().yieldStrain()))) {
      throw arguments.refuse(
          Section.PARAMETER,
          "its section needs a shape of steel. Give it one, or write 'as elastic'.");
    }
    if (Math.abs(sum(section, fibre -> Math.signum(Math.rint(1e6 * fibre.z()))))
            + Math.abs(sum(section, fibre -> Math.signum(Math.rint(1e6 * fibre.y()))))
        > 0.02 * squash) {
      throw arguments.refuse(
          Section.PARAMETER, "its section is not doubly symmetric. Use a fibre beam.");
    }
    boolean strongY = section.constants().inertiaY() >= 0.999 * section.constants().inertiaZ();
    var strength =
        new PlasticHingeSystem.Strength(
            squash,
            List.of(
                moment(arguments, strongY, squash, sum(section, fibre -> Math.abs(fibre.z()))),
                moment(arguments, !strongY, squash, sum(section, fibre -> Math.abs(fibre.y())))),
            arguments.get(HARDENING));
    return Formulation.of(
        site -> new PlasticHingeSystem(strength, site, 0, 1), Formulation.Trait.SYMMETRIC);
  }

  private static double sum(Section section, ToDoubleFunction<Fibre> arm) {
    return section.principalFibres().stream()
        .mapToDouble(
            fibre -> fibre.area() * fibre.material().strength(true) * arm.applyAsDouble(fibre))
        .sum();
  }

  private static DoubleUnaryOperator moment(
      Arguments arguments, boolean major, double squash, double plastic) {
    Parameter<List<Double>> parameter = major ? MAJOR : MINOR;
    List<Double> shares = arguments.get(parameter);
    if (shares.size() == 1) {
      throw arguments.refuse(parameter, "give at least the shares at p = 0 and at p = 1.");
    }
    return force -> {
      double p = Math.min(1, Math.abs(force) / squash);
      if (shares.isEmpty()) {
        return plastic * Math.min(1, major ? 1.18 * (1 - p) : 1.19 * (1 - p * p));
      }
      double place = p * (shares.size() - 1);
      int i = Math.min((int) place, shares.size() - 2);
      return plastic * (shares.get(i) + (place - i) * (shares.get(i + 1) - shares.get(i)));
    };
  }
}
