package org.hingeworks.library.joints;

import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodalElement;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.hysteresis.Strands;

/**
 * The cruciform joint of Krishnan and Hall (2006), in its column's axes. The node turns with the
 * edges that carry beams. Two more freedoms are the shear strains: the further turn about y, and
 * about z, of the edges that carry columns.
 */
final class PanelZone extends AnalyticalMember implements NodeKind.Design {
  /** A member meets a face within 20 degrees of its normal. One that is steeper is a brace. */
  static final double ALIGNED = Math.cos(Math.toRadians(20));

  static final double LEVEL = Math.sin(Math.toRadians(20));
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("panel-zones")
          .with("moment", Dimension.MOMENT)
          .with("stress", Dimension.STRESS)
          .withAngles("strain plastic_strain")
          .linearIn("moment stress strain");

  /** The joint's height, width and depth. */
  private final Vector3 size;

  /** Makes a joint whose two panels have given thicknesses, and one curve of shear stress. */
  PanelZone(Axes axes, Vector3 size, double web, double flanges, Law curve) {
    super(0, axes, () -> panels(size, web, flanges, curve));
    this.size = size;
  }

  static List<Freedom> shears(int node) {
    return List.of(
        new Freedom(node, "web shear", Vector3.ZERO),
        new Freedom(node, "flange shear", Vector3.ZERO));
  }

  /** Returns the axis along which a member arrives, or -1. */
  static int face(Axes axes, NodeKind.Arrival arrival) {
    return IntStream.range(0, 3)
        .filter(i -> Math.abs(arrival.design().axes().x().dot(axes.get(i))) > ALIGNED)
        .findFirst()
        .orElse(-1);
  }

  @Override
  public double zone(NodeKind.Arrival arrival) {
    Axes axes = axes();
    int face = face(axes, arrival);
    return face < 0
        ? 0
        : size.get(face) / 2 / Math.abs(arrival.design().axes().x().dot(axes.get(face)));
  }

  /** A beam's face is carried round by its own panel's strain, and turns by half of the other's. */
  @Override
  public MemberDesign attach(NodeKind.Arrival shortened, boolean finite) {
    Axes axes = axes();
    int face = face(axes, shortened);
    Vector3[] turns = new Vector3[2];
    Vector3[] swings = new Vector3[2];
    for (int i = 0; i < 2; i++) {
      boolean own = face == 2 - i;
      turns[i] = axes.get(1 + i).times(face == 0 ? 1 : own ? 0 : 0.5);
      swings[i] = axes.get(1 + i).times(own ? 1 : 0);
    }
    var seat = new PanelFace(shortened.design().arm(shortened.end()), turns, swings);
    int node = shortened.end();
    return AnalyticalMember.of(shortened.design())
        .decorated(
            element ->
                element.freedoms().stream().anyMatch(freedom -> freedom.node() == node)
                    ? new AttachedEnd(element, node, seat, finite)
                    : element);
  }

  private static FiniteElement panels(Vector3 size, double web, double flanges, Law curve) {
    Strands panels = new Strands();
    for (int i = 0; i < 2; i++) {
      double volume = size.x() * (i == 0 ? web * size.z() : flanges * size.y());
      Spring panel = panels.addLaw(curve, volume, new int[] {i}, 1);
      panels.countYield(panel);
      panels.addReadout(
          new Readout(
              LAYOUT,
              i == 0 ? "web" : "flanges",
              (values, at) -> {
                values[at] = volume * panel.response.force;
                values[at + 1] = panel.response.force;
                values[at + 2] = panel.deformation();
                values[at + 3] = panel.plastic();
              }));
    }
    return new NodalElement(shears(0), panels, 0);
  }
}
