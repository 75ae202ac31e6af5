package org.hingeworks.solver.damping;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * Tells which members are so stiff that a dashpot in their first direction would resist their
 * turning. A turn t shortens a member along that direction by L t^2 / 2, so its dashpot a1 EA / L
 * acts on the turn as a1 EA L t^2. That is compared with the a1 12 EI / L of the frame's bending.
 */
final class StiffMembers {
  /**
   * A member is stiff above this ratio of EA L to 12 EI / L. Usual beams and columns have 100 to
   * 200. At the limit, a sway of 2 % adds a twentieth to one member's damping by stiffness.
   */
  private static final double RATIO = 500;

  /** In a frame of bars alone, each counts as resisting sway with this share of its EA L. */
  private static final double OF_BARS = 0.01;

  private StiffMembers() {}

  /**
   * Returns the test for stiff members, from each member as one element with its unloaded tangent.
   */
  static Predicate<ElementInstance> among(Structure structure, List<ElementInstance> undivided) {
    List<ElementInstance> lines = undivided.stream().filter(StiffMembers::isLine).toList();
    boolean bends = lines.stream().anyMatch(element -> largest(structure, element, 1) > 0);
    DoubleStream ofLines =
        lines.stream()
            .mapToDouble(
                element ->
                    bends
                        ? 3 * largest(structure, element, 1)
                        : OF_BARS * turning(structure, element));
    // Springs and other undamped members may be all that holds a stiff one against turning.
    List<ElementInstance> undamped =
        structure.elements().stream()
            .filter(element -> element.isPresent() && !element.member().design().isDamped())
            .toList();
    undamped.forEach(ElementInstance::findTangent);
    DoubleStream ofSprings =
        undamped.stream().mapToDouble(element -> 3 * largest(structure, element, 1));
    double usual = Math.min(lowerQuartile(ofLines), lowerQuartile(ofSprings));
    return element ->
        isLine(element)
            && Geometry.of(element.member().arguments()).tilts()
            && turning(structure, element) > RATIO * usual;
  }

  /** Counts the positive ones, and returns infinity without any. */
  private static double lowerQuartile(DoubleStream stiffnesses) {
    double[] sorted = stiffnesses.filter(stiffness -> stiffness > 0).sorted().toArray();
    return sorted.length == 0 ? Double.POSITIVE_INFINITY : sorted[(sorted.length - 1) / 4];
  }

  /** Returns whether an element has a section, and no law by which its stiffness can change. */
  static boolean staysElastic(ElementInstance element) {
    return element.hinges().isEmpty()
        && element.actsOneWay() == 0
        && element.member().design().crossSection().isPresent();
  }

  private static boolean isLine(ElementInstance element) {
    return element.member().isFrameMember() && element.member().design().length() > 0;
  }

  private static double turning(Structure structure, ElementInstance element) {
    return largest(structure, element, 0) * Math.pow(element.member().design().length(), 2);
  }

  /** Returns the largest stiffness of one translation (0) or of one rotation (1). */
  private static double largest(Structure structure, ElementInstance element, int sort) {
    int[] freedoms = element.freedoms();
    return IntStream.range(0, freedoms.length)
        .filter(i -> structure.freedoms().direction(freedoms[i]) / 3 == sort)
        .mapToDouble(i -> element.stiffness()[i * (freedoms.length + 1)])
        .max()
        .orElse(0);
  }
}
