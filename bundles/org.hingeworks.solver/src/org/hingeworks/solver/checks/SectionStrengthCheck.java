package org.hingeworks.solver.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.PlasticSurface;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Node;
import org.hingeworks.results.Variable;

/**
 * Holds the forces in members without fibre sections to the plastic strength of their sections.
 *
 * <p>A member whose own hinges, connections or end springs have yielded may pass that strength in
 * bending, since such laws include overstrength. It is held to the {@link TensileStrength} instead.
 */
final class SectionStrengthCheck implements StepCheck {
  /** A hinge at the plastic moment of its section is no excess, though the two differ a little. */
  private static final double MARGIN = 1.01;

  private static final String ELASTIC =
      "the forces pass the strength of the section, but the member stays elastic under them, and"
          + " so the summary does not count it as yielded";
  private static final String LET_YIELD =
      "Let it yield, as a 'fibre' member whose section has a shape, or give it a stronger section";

  private final UnitSystem units;
  private final List<MemberRows> all;
  private final int field;
  private final List<MemberRows> members = new ArrayList<>();

  /** For each of those members, the surface at each station. */
  private final List<PlasticSurface[]> surfaces = new ArrayList<>();

  private final Excesses combined;
  private final Excesses axial;

  /** Makes the check, which reads the member forces from the recorded field of an index. */
  SectionStrengthCheck(PreparedModel model, List<MemberRows> all, int field) {
    units = model.units();
    this.all = all;
    this.field = field;
    Map<Section, Optional<PlasticSurface>> known = new HashMap<>();
    for (MemberRows rows : all) {
      if (rows.hinges().stream().noneMatch(Hinge::hasFibres)) {
        PlasticSurface[] own =
            rows.sections().stream()
                .flatMap(section -> known.computeIfAbsent(section, PlasticSurface::of).stream())
                .toArray(PlasticSurface[]::new);
        if (own.length > 0 && own.length == rows.stations().length) {
          members.add(rows);
          surfaces.add(own);
        }
      }
    }
    combined = new Excesses(members);
    axial = new Excesses(members);
  }

  @Override
  public void observe(double progress, double[][] values) {
    double[] forces = values[field];
    for (int m = 0; m < members.size(); m++) {
      PlasticSurface[] own = surfaces.get(m);
      for (int station = 0; station < own.length; station++) {
        int at = members.get(m).at(station);
        double n = forces[at + MemberRows.N];
        double my = forces[at + MemberRows.MY];
        double mz = forces[at + MemberRows.MZ];
        axial.note(m, own[station].ratioAtMost(n, 0, 0), progress, n, 0, 0);
        if (own[station].ratioAtMost(n, my, mz) > combined.ratio(m)) {
          combined.note(m, own[station].ratio(n, my, mz), progress, n, my, mz);
        }
      }
    }
  }

  @Override
  public List<String> warnings(DoubleFunction<String> when) {
    if (IntStream.range(0, members.size()).noneMatch(m -> combined.ratio(m) > MARGIN)) {
      return List.of();
    }
    Set<Node> sprung =
        all.stream()
            .filter(rows -> rows.member().design().length() == 0 && rows.hasYielded())
            .flatMap(rows -> rows.member().nodes().stream())
            .collect(Collectors.toSet());
    IntPredicate hinged =
        m ->
            members.get(m).hasYielded()
                || members.get(m).member().nodes().stream().anyMatch(sprung::contains);
    IntPredicate squashed =
        m -> hinged.test(m) && axial.ratio(m) > MARGIN && yieldsInBendingOnly(m);
    return Stream.of(
            combined.warning(
                m -> !hinged.test(m) && combined.ratio(m) > MARGIN,
                ELASTIC,
                when,
                m -> account(combined, m) + ". " + LET_YIELD),
            axial.warning(
                squashed,
                "the axial force passes the strength of the section, and no hinge yields under it",
                when,
                m -> account(axial, m) + ". " + LET_YIELD),
            combined.warning(
                m -> hinged.test(m) && !squashed.test(m) && combined.ratio(m) > hardest(m),
                "hinges harden past any real steel, so the forces are too high",
                when,
                m ->
                    account(combined, m)
                        + ". At its tensile strength, the steel would carry "
                        + Numbers.brief(hardest(m))
                        + " times that strength. Lower the hinges' hardening or strength"))
        .flatMap(warnings -> warnings)
        .toList();
  }

  /**
   * Returns whether no hinge has lengthened or shortened. A bar, with one station, is its hinge.
   */
  private boolean yieldsInBendingOnly(int member) {
    MemberRows rows = members.get(member);
    return rows.stations().length > 1
        && rows.hinges().stream().allMatch(hinge -> hinge.plastic(0) == 0);
  }

  private double hardest(int member) {
    return members.get(member).sections().stream()
        .mapToDouble(TensileStrength::ratio)
        .max()
        .orElseThrow();
  }

  /** Names the forces that count, and the same forces scaled back to the surface. */
  private String account(Excesses excesses, int member) {
    List<String> names = Variable.namesOf(Variable.AXIAL_FORCE, Variable.BENDING_MOMENT);
    double ratio = excesses.ratio(member);
    StringJoiner demand = new StringJoiner(" with ");
    StringJoiner capacity = new StringJoiner(" with ");
    for (int i = 0; i < names.size(); i++) {
      double[] alone = new double[names.size()];
      alone[i] = excesses.detail(member, i);
      if (Arrays.stream(surfaces.get(member))
          .anyMatch(surface -> surface.ratioAtMost(alone[0], alone[1], alone[2]) > 0.005 * ratio)) {
        Dimension dimension = i == 0 ? Dimension.FORCE : Dimension.MOMENT;
        demand.add(names.get(i) + " " + units.format(alone[i], dimension));
        capacity.add(units.format(alone[i] / ratio, dimension));
      }
    }
    return "carries %s against a plastic strength of %s, a ratio of %s"
        .formatted(demand, capacity, Numbers.brief(ratio));
  }

  @Override
  public void transfer(StateStream stream) {
    combined.transfer(stream);
    axial.transfer(stream);
  }
}
