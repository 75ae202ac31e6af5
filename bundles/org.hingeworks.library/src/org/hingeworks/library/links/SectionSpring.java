package org.hingeworks.library.links;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Kink;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;

/** A section under uniform strain. Fibres of one material and one initial strain act as one. */
final class SectionSpring extends BarSpring {
  /** A slack bar keeps this share of its stiffness, so that its nodes stay held. */
  private static final double SLACK = 1e-7;

  /** A stretched bar takes up its force at most this many times as steeply as an elastic one. */
  private static final double TAKE_UP = 2;

  private record Group(Material material, double initialStrain) {}

  private final Group[] groups;
  private final double rigidity;
  private final boolean slackens;
  private final List<Readout> readouts;
  private double ductility;

  /**
   * Makes the spring of one bar.
   *
   * @param gauge the length that strains
   * @param slackens whether the bar carries no compression
   */
  static BarSpring of(Section section, double gauge, boolean slackens) {
    Map<Group, Double> areas = new LinkedHashMap<>();
    section
        .fibres()
        .forEach(
            fibre ->
                areas.merge(
                    new Group(fibre.material(), fibre.initialStrain()), fibre.area(), Double::sum));
    Group whole = new Group(section.material(), 0);
    if (areas.isEmpty()) {
      areas.put(whole, section.constants().area());
    }
    double rigidity = section.material().modulus() * section.constants().area();
    if (!slackens && areas.keySet().equals(Set.of(whole))) {
      return new SectionSpring(
          section.material().law(), section.constants().area(), gauge, areas.keySet(), rigidity);
    }
    List<Law> parts = new ArrayList<>();
    areas.forEach(
        (group, area) ->
            parts.add(
                Laws.scaled(Laws.initial(group.material().law(), group.initialStrain()), area, 1)));
    Law sum =
        new SectionLaw(
            Laws.parallel(parts),
            rigidity,
            slackens ? section.releaseStrain(0) : Double.NEGATIVE_INFINITY);
    return new SectionSpring(sum, 1, gauge, areas.keySet(), rigidity);
  }

  /** A bar all of one law that other programs do not have is listed among the springs. */
  private SectionSpring(Law law, double area, double gauge, Set<Group> groups, double rigidity) {
    super(law, area, 1);
    this.groups = groups.toArray(new Group[0]);
    this.rigidity = rigidity;
    slackens = law instanceof SectionLaw sum && Double.isFinite(sum.unstretched());
    readouts =
        law instanceof SectionLaw || law.standard().isPresent()
            ? List.of()
            : List.of(spring.readout(Spring.FORCES, "x", area, gauge));
  }

  @Override
  int actsOneWay() {
    return slackens ? 1 : super.actsOneWay();
  }

  /** A bar that is engaged counts as taut, however slack it is. */
  @Override
  void linearise(boolean unloads, boolean engaged) {
    if (!slackens || engaged && force > Kink.REACH * rigidity) {
      super.linearise(unloads, engaged);
    } else {
      tangent = engaged ? rigidity : SLACK * rigidity;
    }
  }

  @Override
  void commit() {
    super.commit();
    for (int i = 0; i < groups.length && (!slackens || force > 0); i++) {
      ductility =
          Math.max(
              ductility,
              Math.abs(strain + groups[i].initialStrain()) / groups[i].material().yieldStrain());
    }
  }

  @Override
  void transfer(StateStream stream) {
    super.transfer(stream);
    ductility = stream.transfer(ductility);
  }

  /** Only ductile fibres count, and neither cracking nor crushing does. */
  @Override
  double yieldedShare() {
    return ductility >= 1 || groups.length == 1 && ductility > 0 ? super.yieldedShare() : 0;
  }

  @Override
  double ductility() {
    return ductility;
  }

  @Override
  List<Readout> readouts() {
    return readouts;
  }

  /**
   * The force of several fibres against their common strain. The history is the plastic strain by
   * which a bar that slackens has grown, and then the fibres' own.
   *
   * @param unstretched the strain below which a new bar is slack; infinite if it never is
   */
  private record SectionLaw(Law fibres, double stiffness, double unstretched) implements Law {
    @Override
    public int stateSize() {
      return 1 + fibres.stateSize();
    }

    @Override
    public void follow(double strain, double[] state, int at, boolean commits, LawResponse out) {
      double taut = strain - unstretched - state[at];
      fibres.follow(strain, state, at + 1, false, out);
      if (taut < 0 || out.force < 0 && Double.isFinite(taut)) {
        out.force = SLACK * stiffness * Math.min(0, taut);
        out.set(out.force, SLACK * stiffness, out.force * taut / 2, strain - taut, false);
        return;
      }
      if (commits) {
        fibres.follow(strain, state, at + 1, true, out);
      }
      // A material that unloads along a curve would still pull where the bar goes slack.
      if (state[at] > 0 && out.force > TAKE_UP * stiffness * taut) {
        out.tangent = TAKE_UP * stiffness;
        out.force = out.tangent * taut;
      }
      out.complete(strain, 1 / stiffness, out.yielding);
      if (commits && Double.isFinite(taut) && out.plastic - unstretched > ROUNDING) {
        state[at] = Math.max(state[at], out.plastic - unstretched);
      }
    }
  }
}
