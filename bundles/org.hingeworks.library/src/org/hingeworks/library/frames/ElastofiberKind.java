package org.hingeworks.library.frames;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.hysteresis.Strands;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;

/** The three-segment beam of FRAME3D, which its paper only names. */
public final class ElastofiberKind extends FrameKind {
  private static final Parameter<Double> SEGMENT =
      Parameter.quantity(
              "segment",
              Dimension.NONE,
              "The share of its length in each segment of fibres. With a camber or sweep, a third"
                  + " lies at the middle")
          .between(0.005, 0.3)
          .orElse(0.03);

  public ElastofiberKind() {
    super(List.of(SEGMENT, PlasticHingeKind.FLEXIBLE, OPTIONAL_WARPING));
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
  protected Formulation formulation(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    if (section.fibres().isEmpty()
        || section.bars().stream().anyMatch(bar -> bar.prestress() != 0)) {
      throw arguments.refuse(
          Section.PARAMETER, "its section needs a shape, and no prestress. Use another kind.");
    }
    double share = arguments.get(SEGMENT);
    List<Double> borders =
        isBowed(arguments)
            ? List.of(share, (1 - share) / 2, (1 + share) / 2, 1 - share)
            : List.of(share, 1 - share);
    return Formulation.of(
            site -> segment(section, borders, site),
            Formulation.Trait.SYMMETRIC,
            Formulation.Trait.UNCUT)
        .withCuts(borders);
  }

  /** Segments of fibres and elastic ones take turns between the borders. */
  private static BasicSystem segment(Section section, List<Double> borders, ElementSite site) {
    if (borders.stream().filter(border -> border < site.along(0.5)).count() % 2 == 0) {
      return fibres(section, site);
    }
    double[] besideFibres =
        DoubleStream.of(0, 1)
            .filter(end -> borders.stream().anyMatch(at -> Math.abs(at - site.along(end)) < 1e-9))
            .toArray();
    return new PlasticHingeSystem(PlasticHingeSystem.Strength.ELASTIC, site, besideFibres);
  }

  /** One section of fibres at the middle. Shear, double curvature and torsion are elastic. */
  private static BasicSystem fibres(Section section, ElementSite site) {
    double length = site.length();
    Strands strands = new Strands();
    strands.reportPlasticAt(site.outerEnd());
    int[] at = {BasicSystem.U, BasicSystem.YI, BasicSystem.YJ, BasicSystem.ZI, BasicSystem.ZJ};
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

    strands.addLinear(site.rigidity(Action.T) / length, new int[] {BasicSystem.T}, 1);
    for (int p = 0; p < 2; p++) {
      Action moment = p == 0 ? Action.MY : Action.MZ;
      double flexibility =
          Math.pow(length, 3) * (1 + site.shearRatio(moment)) / (12 * site.rigidity(moment));
      strands.addLinear(
          1 / flexibility,
          new int[] {BasicSystem.YI + 2 * p, BasicSystem.YJ + 2 * p},
          length / 2,
          length / 2);
    }
    return strands;
  }
}
