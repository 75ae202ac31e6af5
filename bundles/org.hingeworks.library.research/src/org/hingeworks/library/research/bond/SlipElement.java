package org.hingeworks.library.research.bond;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.hysteresis.Strands;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;

/**
 * Builds one element of Kokusho, Wada and Sakata (1988): layers of concrete at two Gauss points of
 * a cubic beam, and bars whose strain is that of the concrete beside them plus the gradient of
 * their slip. In a rigid zone the concrete has no strain, and the bars run on to the node in ten
 * pieces.
 */
final class SlipElement {
  private static final int PIECES = 10;
  private static final double[] GAUSS = {-1 / Math.sqrt(3), 1 / Math.sqrt(3)};
  private static final Readout.Layout BARS =
      new Readout.Layout("bond")
          .with("bar_stress bond_stress", Dimension.STRESS)
          .with("slip", Dimension.LENGTH);
  private static final Readout.Layout CRACKS =
      new Readout.Layout("cracks").with("opening_top opening_bottom", Dimension.LENGTH);

  /**
   * What all elements of a member have. Each layer is a fibre.
   *
   * @param through whether the bars go on beyond the start, and beyond the end
   */
  record Plan(
      Section section, List<Fibre> layers, List<Tier> tiers, BondLaw bond, boolean[] through) {}

  private final Strands strands = new Strands();
  private final Plan plan;
  private final ElementSite site;

  /** Members of either sense share a slip, so it counts along the positive sense of their line. */
  private final double sense;

  private SlipElement(Plan plan, ElementSite site) {
    this.plan = plan;
    this.site = site;
    sense = senseOf(site.axes().x());
  }

  static BasicSystem of(Plan plan, ElementSite site) {
    SlipElement element = new SlipElement(plan, site);
    element.strands.reportPlasticAt(site.outerEnd());
    element.addConcrete();
    plan.tiers().forEach(element::addTier);
    return element.strands;
  }

  private static double senseOf(Vector3 axis) {
    return Math.signum(axis.dot(new Vector3(1, 0.37, 0.113)));
  }

  private Spring fibre(Material material, double area, double z, double at, int start, int end) {
    double l = site.length();
    return strands.addFibre(
        material,
        0,
        area * l / 2,
        new int[] {BasicSystem.U, BasicSystem.YI, BasicSystem.YJ, start, end},
        1 / l,
        z * (3 * at - 1) / l,
        z * (3 * at + 1) / l,
        -sense / l,
        sense / l);
  }

  private void addConcrete() {
    for (Fibre layer : plan.layers()) {
      for (double at : GAUSS) {
        fibre(layer.material(), layer.area(), layer.z(), at, -1, -1);
      }
    }
    Section section = plan.section();

    Spring top = gauge(section.extent().top());
    Spring bottom = gauge(section.extent().bottom());
    strands.addReadout(
        new Readout(
            CRACKS,
            "span",
            (values, at) -> {
              values[at] = Math.max(0, top.deformation());
              values[at + 1] = Math.max(0, bottom.deformation());
            }));
  }

  /** Returns a strand without volume, which measures the lengthening of a face. */
  private Spring gauge(double drawn) {
    double z = drawn - plan.section().axes().centroid().z();
    return strands.addLaw(
        Laws.linear(1), 0, new int[] {BasicSystem.U, BasicSystem.YI, BasicSystem.YJ}, 1, -z, z);
  }

  private void addTier(Tier tier) {
    int start = face(tier, 0);
    int end = face(tier, 1);
    List<Spring> bars =
        Arrays.stream(GAUSS)
            .mapToObj(at -> fibre(tier.material(), tier.area(), tier.level(), at, start, end))
            .toList();
    addBond(tier, "", site.length(), start, end, bars);
  }

  /**
   * Returns the slip at an end of the flexible part, after adding the bar from the node to there.
   */
  private int face(Tier tier, int end) {
    boolean outer = site.isOuter(end);
    String name =
        "slip at " + Math.round(1e3 * tier.level() * senseOf(site.axes().z()) + 0.01) + " mm";
    int slip =
        outer && !plan.through()[end]
            ? -1
            : strands.addFreedom(new Freedom(end, name, site.axes().x()));
    double piece = site.rigidZone(end) / PIECES;
    double outward = sense * (1 - 2 * end);
    for (int i = 1; i <= PIECES && piece > 0; i++) {
      int next =
          strands.addFreedom(
              new Freedom(end, name + ", piece " + Math.round(i * outward), site.axes().x()));
      Spring bar =
          strands.addFibre(
              tier.material(),
              0,
              tier.area() * piece,
              new int[] {slip, next},
              -outward / piece,
              outward / piece);
      addBond(tier, (end == 0 ? " start " : " end ") + i, piece, slip, next, List.of(bar));
      slip = next;
    }
    return slip;
  }

  /** Bond acts at the two ends of a piece. Its results are their means, along the member's x. */
  private void addBond(
      Tier tier, String place, double length, int from, int to, List<Spring> bars) {
    Spring first =
        strands.addLaw(plan.bond(), tier.perimeter() * length / 2, new int[] {from}, sense);
    Spring second =
        strands.addLaw(plan.bond(), tier.perimeter() * length / 2, new int[] {to}, sense);
    strands.addReadout(
        new Readout(
            BARS,
            "tier " + Math.round(1e3 * tier.level() + 0.01) + " mm" + place,
            (values, at) -> {
              values[at] = bars.stream().mapToDouble(bar -> bar.response.force).sum() / bars.size();
              values[at + 1] = (first.response.force + second.response.force) / 2;
              values[at + 2] = (first.deformation() + second.deformation()) / 2;
            }));
  }
}
