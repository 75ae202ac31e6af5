package org.hingeworks.prepare.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel.Node;

/** A surface load with beams along its edges, which it passes by on its way to the corners. */
final class SurfaceOnBeams {
  private SurfaceOnBeams() {}

  static void check(List<Written.Surface> surfaces, Topology topology, Problems problems) {
    Set<Location> warned = new HashSet<>();
    for (Written.Surface surface : surfaces) {
      List<Node> corners = surface.corners();
      List<String> beams = new ArrayList<>();
      for (int i = 0; i < corners.size(); i++) {
        Node from = corners.get(i);
        Node to = corners.get((i + 1) % corners.size());
        if (!isInSpan(from, to, surface, topology) && !isInSpan(to, from, surface, topology)) {
          topology
              .beamBetween(from, to)
              .or(() -> topology.beamBetween(to, from))
              .ifPresent(beam -> beams.add(beam.name()));
        }
      }
      if (!beams.isEmpty()
          && surface.force().length() > 0
          && warned.add(surface.source().location())) {
        problems.warning(
            ProblemCode.BYPASSED_BEAMS,
            surface.source(),
            ("Load %s: this surface load goes to its corner nodes, so the beams along its edges"
                    + " (%s) get none of it. To bend them, replace it by 'line' loads on them.")
                .formatted(surface.load().name(), String.join(", ", beams)));
      }
    }
  }

  /**
   * Returns whether an edge's beam runs on through a corner that nothing holds across the panel.
   * The corner's force then does bend the beam.
   */
  private static boolean isInSpan(
      Node corner, Node other, Written.Surface surface, Topology topology) {
    Vector3 normal = surface.normal();
    return topology.beamFrom(corner, corner.position().minus(other.position()).unit()).isPresent()
        && !topology.isSupported(corner)
        && topology.at(corner).stream()
            .noneMatch(member -> Math.abs(member.design().axes().x().dot(normal)) > 0.5);
  }
}
