package org.hingeworks.library.frames;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.BeamKind;
import org.hingeworks.mechanics.hysteresis.Strands;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/** The three-segment beam of FRAME3D, which its paper only names. */
public final class ElastofiberKind extends BeamKind {
  private static final Parameter<Double> SEGMENT =
      Parameter.quantity("segment", Dimension.NONE, "The share of its length in each end segment")
          .between(0.005, 0.3)
          .orElse(0.03);

  public ElastofiberKind() {
    super(3, Set.of(Trait.OWN_CUTS), SEGMENT, PlasticHingeKind.SHEAR);
  }

  @Override
  public String name() {
    return "elastofiber";
  }

  @Override
  public String help() {
    return "An elastic segment with stability functions between two short ones of fibres (Krishnan"
        + " and Hall 2006)";
  }

  @Override
  protected List<Double> cuts(Arguments arguments) {
    return List.of(arguments.get(SEGMENT), 1 - arguments.get(SEGMENT));
  }

  @Override
  protected Function<BasicLaw.Span, BasicLaw> laws(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    if (section.fibres().isEmpty()
        || section.bars().stream().anyMatch(bar -> bar.prestress() != 0)) {
      throw arguments.refuse(
          Section.PARAMETER, "its section needs a shape, and no prestress. Use another kind.");
    }
    boolean shears = arguments.get(PlasticHingeKind.SHEAR).equals("flexible");
    return span ->
        span.index() == 1
            ? new HingeLaw(section, HingeLaw.Strength.ELASTIC, shears, span)
            : fibres(section, shears, span);
  }

  /** One section of fibres at the middle. Shear, double curvature and torsion are elastic. */
  private static BasicLaw fibres(Section section, boolean shears, BasicLaw.Span span) {
    double length = span.length();
    Strands strands = new Strands();
    strands.reportPlasticAt(span.outerEnd());
    int[] at = {BasicLaw.U, BasicLaw.YI, BasicLaw.YJ, BasicLaw.ZI, BasicLaw.ZJ};
    for (Fibre f : section.principalFibres()) {
      strands.addFibre(
          f.material(),
          f.initialStrain(),
          f.area() * length,
          at,
          1 / length,
          -f.z() / length,
          f.z() / length,
          f.y() / length,
          -f.y() / length);
    }
    SectionConstants c = section.constants();
    double g = section.material().shearModulus();
    strands.addLinear(g * c.torsion() / length, new int[] {BasicLaw.T}, 1);
    for (int p = 0; p < 2; p++) {
      double flexibility =
          Math.pow(length, 3)
                  / (12 * section.material().modulus() * (p == 0 ? c.inertiaY() : c.inertiaZ()))
              + (shears ? length / (g * (p == 0 ? c.shearAreaZ() : c.shearAreaY())) : 0);
      strands.addLinear(
          1 / flexibility,
          new int[] {BasicLaw.YI + 2 * p, BasicLaw.YJ + 2 * p},
          length / 2,
          length / 2);
    }
    return strands;
  }
}
