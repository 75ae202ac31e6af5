package org.hingeworks.solver.analyses.modal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.structure.Structure;

/** Notices a member whose mass, lumped at its two ends, hides a mode below the first one found. */
final class SpanVibration {
  /** The first root of a beam with both ends clamped, (beta L) squared. */
  private static final double CLAMPED = 22.37;

  private SpanVibration() {}

  static Optional<String> caution(Structure structure, Modes modes) {
    Map<PreparedModel.Member, double[]> masses = new LinkedHashMap<>();
    for (PreparedModel.SpanMass mass : structure.model().spanMasses()) {
      PreparedModel.Member member = mass.member();
      if (structure.activation().elementsOf(member).size() == 1
          && structure.activation().has(member)
          && structure.activation().elementsOf(member).get(0).stations().length > 1
          && !structure.model().held().contains(mass.direction())) {
        Vector3 along = Vector3.axis(mass.direction().ordinal());
        masses.computeIfAbsent(member, key -> new double[1])[0] +=
            (mass.lumpedAt(0) + mass.lumpedAt(1))
                * Math.pow(along.dot(member.design().axes().z()), 2);
      }
    }
    return masses.entrySet().stream()
        .filter(own -> modes.count() > 0)
        .filter(own -> frequency(own.getKey(), own.getValue()[0]) < modes.circularFrequency(0))
        .findFirst()
        .map(
            own ->
                own.getKey().name()
                    + " has its mass at its two ends, and would vibrate more slowly between them"
                    + " than the first mode here. Give it divisions.");
  }

  /**
   * Returns the circular frequency about its y with clamped ends, which is the highest there is.
   */
  private static double frequency(PreparedModel.Member member, double mass) {
    return member
        .design()
        .crossSection()
        .map(section -> section.material().modulus() * section.constants().inertiaY())
        .map(
            rigidity ->
                CLAMPED * Math.sqrt(rigidity / mass / Math.pow(member.design().length(), 3)))
        .orElse(Double.POSITIVE_INFINITY);
  }
}
