package org.hingeworks.solver.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.EndHinges;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.frame.member.FrameParameters;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;

/**
 * Holds the shear in reinforced concrete members to their {@link ShearStrength}. Shears along y and
 * z count together, on an ellipse. A direction in which the member has a shear hinge is left out.
 */
final class ShearCheck implements StepCheck {
  /** A member within 45 degrees of the horizontal is a beam. */
  private static final double STEEPEST_BEAM = Math.sqrt(0.5);

  /**
   * A member with its strengths, along y and z at each station in turn.
   *
   * @param weights one over the least of each of those strengths, or 0 where it is not checked
   */
  private record Watched(
      MemberRows rows, Hinge[] hinges, ShearStrength[] strengths, double[] weights) {}

  private final UnitSystem units;
  private final int field;
  private final Watched[] watched;

  /** For each member, its largest ductility along y and z while its shear was near its strength. */
  private final double[] ductilities;

  private final Excesses excesses;

  /** Makes the check, which reads the member forces from the recorded field of an index. */
  ShearCheck(PreparedModel model, List<MemberRows> all, int field) {
    units = model.units();
    this.field = field;
    // A deck has no place for ties, so the shear strength of its members is not known.
    boolean canStateTies = model.files().get(0).path().toString().matches("(?is).*\\.(frame|xmi)");
    Map<List<Object>, ShearStrength> known = new HashMap<>();
    watched =
        all.stream()
            .filter(rows -> canStateTies && isConcrete(rows))
            .map(rows -> watch(rows, known))
            .toArray(Watched[]::new);
    ductilities = new double[2 * watched.length];
    excesses = new Excesses(Arrays.stream(watched).map(Watched::rows).toList());
  }

  private static boolean isConcrete(MemberRows rows) {
    List<Stretch> stretches = Stretch.covering(rows.member().design());
    return !stretches.isEmpty()
        && stretches.stream()
            .map(Stretch::section)
            .allMatch(own -> !own.webs().isEmpty() && own.material().strength(true) == 0);
  }

  private static Watched watch(MemberRows rows, Map<List<Object>, ShearStrength> known) {
    List<Section> sections = rows.sections();
    boolean isBeam = Math.abs(rows.member().design().axes().x().z()) < STEEPEST_BEAM;
    Set<Action> hinged = hingedActions(rows.member());
    ShearStrength[] strengths = new ShearStrength[2 * sections.size()];
    double[] weights = new double[strengths.length];
    for (int i = 0; i < strengths.length; i++) {
      Section section = sections.get(i / 2);
      int axis = i % 2;
      strengths[i] =
          known.computeIfAbsent(
              List.of(section, axis, isBeam), key -> new ShearStrength(section, axis, isBeam));
      weights[i] =
          hinged.contains(axis == 0 ? Action.VY : Action.VZ) ? 0 : 1 / strengths[i].least();
    }
    return new Watched(rows, rows.hinges().toArray(new Hinge[0]), strengths, weights);
  }

  /** Returns the forces under which the hinges of a member's connections deform. */
  private static Set<Action> hingedActions(Member member) {
    Set<Action> actions = new HashSet<>();
    // These hinges are only looked at. On so stiff a member, no law is too steep to be made.
    var end = new EndHinges.End(0, member.design().length(), action -> 1e20);
    for (Parameter<?> parameter : FrameParameters.ALL) {
      if (parameter.type() == Connection.class
          && member.arguments().get(parameter) instanceof List<?> given) {
        for (Object each : given) {
          if (each instanceof Connection connection) {
            connection.hinges().make(end).forEach(hinge -> actions.addAll(List.of(hinge.actions)));
          }
        }
      }
    }
    return actions;
  }

  @Override
  public void observe(double progress, double[][] values) {
    double[] forces = values[field];
    for (int m = 0; m < watched.length; m++) {
      double[] weights = watched[m].weights();
      for (int station = 0; 2 * station < weights.length; station++) {
        int at = watched[m].rows().at(station);
        double y = forces[at + MemberRows.VY] * weights[2 * station];
        double z = forces[at + MemberRows.VZ] * weights[2 * station + 1];
        if (y * y + z * z > 1) {
          judge(m, station, forces, progress);
        }
      }
    }
  }

  private void judge(int member, int station, double[] forces, double progress) {
    double y = ratio(member, station, 0, forces);
    double z = ratio(member, station, 1, forces);
    int at = watched[member].rows().at(station);
    double shear =
        Math.hypot(y > 0 ? forces[at + MemberRows.VY] : 0, z > 0 ? forces[at + MemberRows.VZ] : 0);
    double ductility = ductilities[2 * member + (y > z ? 0 : 1)];
    excesses.note(member, Math.hypot(y, z), progress, shear, forces[at + MemberRows.N], ductility);
  }

  /** The shear span is the member's largest moment over the shear at the station. */
  private double ratio(int member, int station, int axis, double[] forces) {
    Watched own = watched[member];
    int at = own.rows().at(station);
    double shear = Math.abs(forces[at + MemberRows.VY + axis]);
    if (shear * own.weights()[2 * station + axis] < 1e-6) {
      return 0;
    }
    double moment = 0;
    for (int other = 0; other < own.rows().stations().length; other++) {
      moment = Math.max(moment, Math.abs(forces[own.rows().at(other) + MemberRows.MZ - axis]));
    }
    ShearStrength strength = own.strengths()[2 * station + axis];
    double span = moment / shear;
    double now = strength.ductility(plasticRotation(own, 2 - axis), moment, span);
    int index = 2 * member + axis;
    ductilities[index] = Math.max(ductilities[index], now);
    return shear / strength.at(forces[at + MemberRows.N], span, ductilities[index]);
  }

  /** Returns the larger of the plastic rotations of the member's two halves. */
  private static double plasticRotation(Watched own, int component) {
    double middle = own.rows().member().design().length() / 2;
    double first = 0;
    double second = 0;
    for (Hinge hinge : own.hinges()) {
      first += hinge.distance() < middle ? hinge.plastic(component) : 0;
      second += hinge.distance() > middle ? hinge.plastic(component) : 0;
    }
    return Math.max(Math.abs(first), Math.abs(second));
  }

  @Override
  public List<String> warnings(DoubleFunction<String> when) {
    return excesses
        .warning(
            member -> true,
            "the shear passes the shear strength (Sezen and Moehle 2004), but the member cannot"
                + " fail in shear here, so its strength and ductility are too high",
            when,
            this::account)
        .toList();
  }

  private String account(int member) {
    double shear = excesses.detail(member, 0);
    double ductility = excesses.detail(member, 2);
    return ("carries %s against a strength of %s, a ratio of %s, under N %s%s. %s, or give the"
            + " member a 'shear' connection of that strength")
        .formatted(
            units.format(shear, Dimension.FORCE),
            units.format(shear / excesses.ratio(member), Dimension.FORCE),
            Numbers.brief(excesses.ratio(member)),
            units.format(excesses.detail(member, 1), Dimension.FORCE),
            ductility > 2 ? " and at a ductility of " + Numbers.brief(ductility) : "",
            watched[member].strengths()[0].hasTies()
                ? "Give its section more ties"
                : "Its section has no 'ties': state those that it has");
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(ductilities);
    excesses.transfer(stream);
  }
}
