package org.hingeworks.solver.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Source;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/** Why a step failed, and where. */
public record Fault(Source source, String reason) {
  public static final Fault NONE = new Fault(Location.of(""), "");

  private static final int MAX_NAMED = 4;

  /** Returns a fault whose words end in a freedom and the members that meet there. */
  public static Fault at(Structure structure, int freedom, String words) {
    Freedoms freedoms = structure.freedoms();
    List<String> members =
        elementsAt(structure, freedom)
            .map(element -> element.member().name())
            .distinct()
            .limit(MAX_NAMED)
            .toList();
    String held =
        members.isEmpty() ? ", which no member holds" : " (" + String.join(", ", members) + ")";
    return new Fault(freedoms.source(freedom), words + freedoms.describe(freedom) + held);
  }

  private static Stream<ElementInstance> elementsAt(Structure structure, int freedom) {
    return structure.elements().stream()
        .filter(
            element ->
                element.isPresent()
                    && Arrays.stream(element.freedoms()).anyMatch(i -> i == freedom));
  }

  /** Returns the fault of an unbalance that stays, with what the last factors say of its cause. */
  static Fault unbalanced(Structure structure, Tangent tangent, int freedom) {
    Fault place = at(structure, freedom, "the largest unbalance stays at ");
    boolean yielded =
        elementsAt(structure, freedom)
            .flatMap(element -> element.hinges().stream())
            .anyMatch(hinge -> hinge.yieldedShare() >= Hinge.HINGE_SHARE);
    String cause = "The stiffness there changes abruptly, as at a gap or a crack";
    if (tangent.negativePivots() > 0) {
      cause = "The stiffness is negative, so something buckles or softens";
    } else if (tangent.softest().stiffness() < 1e-8) {
      cause = "Almost no stiffness is left, so a mechanism has formed";
    } else if (yielded) {
      cause = "A hinge has formed there";
    }
    return new Fault(place.source(), place.reason() + ". " + cause);
  }
}
