package org.hingeworks.solver.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * A member with its elements, and its rows in the recorded member forces.
 *
 * @param first the index of the first value of its first station
 * @param stations the distance of each row along the member
 */
record MemberRows(Member member, List<ElementInstance> elements, int first, double[] stations) {
  // Where each force stands within a row.
  static final int N = Action.N.ordinal();
  static final int VY = Action.VY.ordinal();
  static final int VZ = Action.VZ.ordinal();
  static final int MY = Action.MY.ordinal();
  static final int MZ = Action.MZ.ordinal();

  /** Returns all members, in the order of their rows. */
  static List<MemberRows> of(Structure structure) {
    List<MemberRows> all = new ArrayList<>();
    int first = 0;
    for (Member member : structure.model().members()) {
      List<ElementInstance> elements = structure.activation().elementsOf(member);
      double[] stations =
          elements.stream().flatMapToDouble(element -> Arrays.stream(element.stations())).toArray();
      all.add(new MemberRows(member, elements, first, stations));
      first += Capability.Stations.VALUES * stations.length;
    }
    return all;
  }

  /** Returns the index of the first value of a station. */
  int at(int station) {
    return first + Capability.Stations.VALUES * station;
  }

  /** Returns the places where the member can yield. */
  List<Hinge> hinges() {
    return elements.stream().flatMap(element -> element.hinges().stream()).toList();
  }

  boolean hasYielded() {
    return hinges().stream().anyMatch(hinge -> hinge.yieldedShare() > 0);
  }

  /** Returns the section at each station, or none if the member has no section. */
  List<Section> sections() {
    List<Stretch> stretches = Stretch.covering(member.design());
    List<Section> sections = new ArrayList<>();
    for (ElementInstance element : stretches.isEmpty() ? List.<ElementInstance>of() : elements) {
      double[] own = element.stations();
      double middle = Arrays.stream(own).average().orElse(0);
      Stretch stretch =
          stretches.stream().filter(s -> middle <= s.to()).findFirst().orElse(stretches.get(0));
      Arrays.stream(own).forEach(station -> sections.add(stretch.section()));
    }
    return sections;
  }
}
