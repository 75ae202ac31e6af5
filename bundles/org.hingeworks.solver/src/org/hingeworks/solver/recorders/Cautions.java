package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.Peak;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** Reasons why the results of an analysis may be unsafe. */
public final class Cautions {
  private static final double LARGEST_IMBALANCE = 1e-3;
  private static final double LARGEST_ENERGY_ERROR = 0.02;
  private static final double LARGEST_DRIFT = 0.1;
  private static final int MAX_NAMED = 4;
  private static final String RESTRAINED =
      "cracking or yielding lengthens a beam, and a rigid floor stops that, which adds axial"
          + " force and strength. To leave it out, give the beams 'release axial'";

  private Cautions() {}

  public static List<String> of(Structure structure, List<Peak> peaks, Outcome.Effort effort) {
    double balanceError = effort.balanceError();
    Map<String, Set<String>> members = new LinkedHashMap<>();
    List<Set<PreparedModel.Node>> floors = new ArrayList<>();
    structure
        .model()
        .restraints()
        .rigidFloors()
        .forEach(floor -> floors.add(Set.copyOf(floor.nodes())));
    for (ElementInstance element : structure.elements()) {
      element
          .caution()
          .or(() -> isRestrained(element, floors) ? Optional.of(RESTRAINED) : Optional.empty())
          .ifPresent(
              text ->
                  members
                      .computeIfAbsent(text, key -> new LinkedHashSet<>())
                      .add(element.member().name()));
    }
    List<String> cautions = new ArrayList<>();
    members.forEach((text, names) -> cautions.add("In " + listed(names) + ": " + text + "."));
    if (balanceError > LARGEST_IMBALANCE) {
      cautions.add(
          "Loads and reactions differ by "
              + Units.of("%").format(balanceError)
              + " of the forces. Give the analysis a smaller tolerance.");
    }
    if (effort.energyError() > LARGEST_ENERGY_ERROR) {
      cautions.add(
          "The balance of energy is out by "
              + Units.of("%").format(effort.energyError())
              + ". Unless the rule of integration is meant to damp, take shorter steps.");
    }
    if (peaks.stream()
        .anyMatch(
            p -> p.column().name().startsWith("drift") && Math.abs(p.value()) > LARGEST_DRIFT)) {
      cautions.add(
          "A storey drifts by over 10 %. Sections here keep their shape, however far they bend.");
    }
    return cautions;
  }

  private static boolean isRestrained(
      ElementInstance element, List<Set<PreparedModel.Node>> floors) {
    PreparedModel.Member member = element.member();
    if (floors.stream()
        .noneMatch(floor -> floor.contains(member.start()) && floor.contains(member.end()))) {
      return false;
    }
    double[] forces = new double[Capability.Stations.VALUES * element.stations().length];
    element.stationForces(forces, 0);
    return element.hinges().stream().anyMatch(hinge -> hinge.plastic(0) != 0)
        && !member.arguments().get(EndConditions.RELEASE).contains("axial")
        && Math.abs(forces[0]) > 1e-3 * Math.hypot(forces[1], forces[2]);
  }

  private static String listed(Set<String> names) {
    String more = names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "";
    return names.stream().limit(MAX_NAMED).collect(Collectors.joining(", ")) + more;
  }
}
