package org.hingeworks.solver.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.SpanLoads;
import org.hingeworks.solver.structure.Structure;

/**
 * Turns the forces that one beam or bar reports at its stations into forces on its nodes, by
 * statics alone. It knows nothing of the element but its place, its theory and its span loads.
 */
final class ReportedEnds {
  private final Structure structure;
  private final ElementInstance element;
  private final Geometry geometry;
  private final double[] stations;
  private final int[] nodes;
  private final Vector3[] arms;
  private final Vector3 span;
  private final Axes axes;
  private final PlanePoint shearCentre;

  /** For each end, the span loads between its node and its station. */
  private final List<List<SpanLoads.Lump>> outerLoads;

  private ReportedEnds(Structure structure, ElementInstance element) {
    this.structure = structure;
    this.element = element;
    PreparedModel.Member member = element.member();
    MemberDesign design = member.design();
    Geometry stated = Geometry.of(member.arguments());
    boolean inPlaneFrame = design.frameNormal().length() > 0 && stated == Geometry.COROTATIONAL;
    geometry = inPlaneFrame ? Geometry.PDELTA : stated;
    stations = element.stations();
    nodes = new int[] {element.span().startNode(), element.span().endNode()};
    arms =
        new Vector3[] {
          nodes[0] == member.start().index() ? design.arm(0) : Vector3.ZERO,
          nodes[1] == member.end().index() ? design.arm(1) : Vector3.ZERO
        };
    span = position(1).plus(arms[1]).minus(position(0)).minus(arms[0]);
    axes = Axes.of(span, design.axes().z());
    Section section = Stretch.fibresAt(design, stations[0]).orElseThrow();
    shearCentre = section.constants().shearCentre().turned(section.axes().angle());
    SpanLoads loads = structure.loads().spans();
    double margin = 1e-9 * span.length();
    outerLoads =
        stations.length == 1
            ? IntStream.range(0, 2)
                .mapToObj(
                    e -> loads.on(element).stream().filter(l -> l.node() == nodes[e]).toList())
                .toList()
            : List.of(
                loads.between(element, Double.NEGATIVE_INFINITY, stations[0] + margin),
                loads.between(
                    element, stations[stations.length - 1] - margin, Double.POSITIVE_INFINITY));
  }

  /**
   * Returns nothing for an element whose stations do not tell the forces on its nodes: one with
   * initial forces or frozen geometry, a spring, a panel, or a beam with freedoms of its own kind.
   */
  static Optional<ReportedEnds> of(Structure structure, ElementInstance element) {
    PreparedModel.Member member = element.member();
    boolean plain =
        member.isFrameMember()
            && member.design().crossSection().isPresent()
            && element.stations().length > 0
            && element.span().to() > element.span().from()
            && !member.arguments().has(FrameKind.INITIAL)
            && Geometry.of(member.arguments()) != Geometry.FROZEN;
    return plain ? Optional.of(new ReportedEnds(structure, element)) : Optional.empty();
  }

  ElementInstance element() {
    return element;
  }

  private Vector3 position(int end) {
    return structure.points().get(nodes[end]).position();
  }

  private Vector3 moved(int end) {
    double[] u = structure.motion().displacements();
    int at = Freedoms.PER_NODE * nodes[end];
    return geometry.tilts() ? new Vector3(u[at], u[at + 1], u[at + 2]) : Vector3.ZERO;
  }

  private Vector3 turned(int end, Vector3 vector) {
    return geometry.tilts() ? structure.motion().turned(nodes[end], vector) : vector;
  }

  /** Adds the forces that the nodes must exert on the element, to an array over all freedoms. */
  void addTo(double[] sums) {
    double[] values = new double[Capability.Stations.VALUES * stations.length];
    element.stationForces(values, 0);
    Vector3[] levers = {turned(0, arms[0]), turned(1, arms[1])};
    Vector3 sway =
        moved(1).plus(levers[1].minus(arms[1])).minus(moved(0)).minus(levers[0].minus(arms[0]));
    Axes local = geometry == Geometry.COROTATIONAL ? turnedAxes(span.plus(sway)) : axes;
    int last = values.length - Capability.Stations.VALUES;
    // Under small rotations the axes stay, and the axial force tilts with the chord.
    Vector3 tilted =
        geometry == Geometry.COROTATIONAL
            ? Vector3.ZERO
            : sway.across(axes.x()).times((values[0] + values[last]) / 2 / span.length());
    for (int end = 0; end < 2; end++) {
      int at = end * last;
      double torque =
          values[at + 3] + shearCentre.y() * values[at + 2] - shearCentre.z() * values[at + 1];
      Vector3 force = global(local, values[at], values[at + 1], values[at + 2]).plus(tilted);
      Vector3 moment =
          global(local, torque, values[at + 4], values[at + 5]).plus(levers[end].cross(force));
      int first = Freedoms.PER_NODE * nodes[end];
      for (int axis = 0; axis < 3; axis++) {
        sums[first + axis] += (2 * end - 1) * force.get(axis);
        sums[first + 3 + axis] += (2 * end - 1) * moment.get(axis);
      }
      subtractOuterLoads(end, sums, first);
    }
  }

  private void subtractOuterLoads(int end, double[] sums, int first) {
    for (SpanLoads.Lump lump : outerLoads.get(end)) {
      Vector3 force = lump.force().times(structure.loads().factors()[lump.loadCase()]);
      Vector3 moment = turned(end, lump.position().minus(position(end))).cross(force);
      for (int axis = 0; axis < 3; axis++) {
        sums[first + axis] -= force.get(axis);
        sums[first + 3 + axis] -= moment.get(axis);
      }
    }
  }

  /** The y axis lies in the plane of the chord and the mean of the two ends' y axes. */
  private Axes turnedAxes(Vector3 chord) {
    Vector3 depth = chord.cross(turned(0, axes.y()).plus(turned(1, axes.y())));
    return Axes.of(chord, depth);
  }

  private static Vector3 global(Axes axes, double x, double y, double z) {
    return axes.x().times(x).plus(axes.y().times(y)).plus(axes.z().times(z));
  }
}
