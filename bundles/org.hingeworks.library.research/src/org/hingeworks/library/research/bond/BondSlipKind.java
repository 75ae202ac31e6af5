package org.hingeworks.library.research.bond;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;

/** The layered member of Kokusho, Wada and Sakata. */
public final class BondSlipKind extends FrameKind {
  private static final int DIVISIONS = 20;
  private static final Parameter<List<Double>> STIFFNESS =
      Parameter.quantity(
              "bond",
              new Dimension(-3, 1, 0),
              "Bond stress per slip: at first, beyond the grip, and while it slides"
                  + " back; by default 392, 19.6, 4.9 MPa/cm")
          .positive()
          .optional()
          .list();
  private static final Parameter<Double> GRIP =
      Parameter.quantity("grip", Dimension.STRESS, "The bond stress at which its slope falls")
          .positive()
          .orElse(3.92e6);
  private static final Parameter<Double> FRICTION =
      Parameter.quantity("friction", Dimension.STRESS, "The bond stress while it slides back")
          .notNegative()
          .orElse(0.49e6);
  private static final Parameter<List<String>> THROUGH =
      Parameter.choice(
              "through",
              "Where the bars go on into a member in line with bars at the same level, or else end"
                  + " freely. Otherwise they are anchored at the node",
              "start",
              "end")
          .optional()
          .list();

  public BondSlipKind() {
    super(List.of(STIFFNESS, GRIP, FRICTION, THROUGH, divisions(DIVISIONS), OPTIONAL_WARPING));
  }

  @Override
  public String name() {
    return "bondslip";
  }

  @Override
  public String help() {
    return "A plane member of layered concrete, each of whose tiers of bars slips"
        + " (Kokusho, Wada and Sakata 1988)";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    List<Tier> tiers = Tier.of(section);
    if (tiers.isEmpty()
        || section.fibres().stream().anyMatch(fibre -> fibre.initialStrain() != 0)
        || tiers.stream().map(tier -> Math.round(1e3 * tier.level() + 0.01)).distinct().count()
            < tiers.size()) {
      throw arguments.refuse(
          Section.PARAMETER,
          "its section needs bars, of one material at each level, and no prestress.");
    }
    List<String> through = arguments.get(THROUGH);
    if (!through.isEmpty() && arguments.given().contains("offset")) {
      throw arguments.refuse(
          THROUGH, "bars cannot run through an offset. Put the nodes on the member's axis.");
    }
    var plan =
        new SlipElement.Plan(
            section,
            layers(section),
            tiers,
            bond(arguments),
            new boolean[] {through.contains("start"), through.contains("end")});
    return Formulation.of(
            site -> SlipElement.of(plan, site),
            Formulation.Trait.PLANE,
            Formulation.Trait.SYMMETRIC,
            Formulation.Trait.UNCUT)
        .withDivisions(DIVISIONS);
  }

  private static BondLaw bond(Arguments arguments) {
    List<Double> k = arguments.getOr(STIFFNESS, List.of(392e8, 19.6e8, 4.9e8));
    double grip = arguments.get(GRIP);
    if (k.size() != 3
        || k.get(2) > k.get(1)
        || k.get(1) >= k.get(0) * (1 - arguments.get(FRICTION) / grip)) {
      throw arguments.refuse(
          STIFFNESS, "give three slopes that fall, and a friction well below the grip.");
    }
    return new BondLaw(k.get(0), k.get(1), k.get(2), grip, arguments.get(FRICTION));
  }

  /** Joins the fibres that are no bars, level by level. */
  private static List<Fibre> layers(Section section) {
    Map<List<Object>, Fibre> layers = new LinkedHashMap<>();
    for (Fibre f : section.fibres()) {
      if (section.bars().stream()
          .noneMatch(
              bar -> bar.material() == f.material() && bar.at().minus(f.at()).length() < 1e-9)) {
        double z = f.z() - section.axes().centroid().z();
        layers.merge(
            List.of(Math.round(1e6 * z), f.material()),
            new Fibre(0, z, f.area(), 0, 0, f.material(), 0),
            (a, b) -> new Fibre(0, z, a.area() + b.area(), 0, 0, f.material(), 0));
      }
    }
    return List.copyOf(layers.values());
  }
}
