package org.hingeworks.prepare.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;

/** A pressure that lifts a level panel, in a load that is neither wind nor a fluid's. */
final class UpwardPressure {
  private static final Pattern MEANT = Pattern.compile("(?i)wind|lift|suction|buoy|blast");

  private UpwardPressure() {}

  static void check(List<Written.Surface> surfaces, Problems problems) {
    // A load that presses on walls or slopes too is wind, or the pressure in a vessel.
    Set<Integer> allRound =
        surfaces.stream()
            .filter(
                surface ->
                    !isLevel(surface) && surface.force().z() > -0.5 * surface.force().length())
            .map(surface -> surface.load().index())
            .collect(Collectors.toSet());
    Set<Location> warned = new HashSet<>();
    for (Written.Surface surface : surfaces) {
      if (isLevel(surface)
          && surface.force().z() > 0
          && !surface.isFluid()
          && !allRound.contains(surface.load().index())
          && !MEANT.matcher(surface.load().name()).find()
          && warned.add(surface.source().location())) {
        problems.warning(
            ProblemCode.UPWARD_PRESSURE,
            surface.source(),
            "Load "
                + surface.load().name()
                + ": this pressure acts upwards. For a floor load, give a positive pressure, and"
                + " name the corners anticlockwise as seen from above. If it is meant to lift, put"
                + " Wind or Uplift in the load's name.");
      }
    }
  }

  private static boolean isLevel(Written.Surface surface) {
    return Math.abs(surface.normal().z()) > Topology.ALIGNED;
  }
}
