package org.hingeworks.library.joints;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.Section;

/** The cruciform panel zone of FRAME3D. */
public final class PanelZoneKind implements NodeKind {
  private static final Parameter<Double> WEB =
      Parameter.quantity(
              "web",
              Dimension.LENGTH,
              "Thickness of the panel along the column's depth; by default its webs'")
          .positive()
          .optional();
  private static final Parameter<Double> DOUBLER =
      Parameter.quantity(
              "doubler", Dimension.LENGTH, "Thickness of the doubler plates, which add to the web")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Double> FLANGES =
      Parameter.quantity(
              "flanges",
              Dimension.LENGTH,
              "Thickness of the panel along its width; by default all its flanges'")
          .positive()
          .optional();

  @Override
  public String name() {
    return "panelzone";
  }

  @Override
  public String help() {
    return "A joint of two shear panels, sized by the column and the beams that meet there"
        + " (Krishnan and Hall 2006). A joint statement places it";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(WEB, DOUBLER, FLANGES, PanelCurve.MODULI, PanelCurve.STRAINS);
  }

  /** A panel zone fits where a column and a beam meet. */
  @Override
  public boolean fits(List<Arrival> arrivals) {
    return column(arrivals)
        .filter(column -> arrivals.stream().anyMatch(other -> isBeam(other, column)))
        .isPresent();
  }

  /** Returns the column below, or else the one above. */
  private static Optional<Arrival> column(List<Arrival> arrivals) {
    return arrivals.stream()
        .filter(arrival -> Math.abs(outward(arrival)) > PanelZone.ALIGNED)
        .min(Comparator.comparingDouble(PanelZoneKind::outward));
  }

  private static boolean isBeam(Arrival arrival, Arrival column) {
    return Math.abs(arrival.design().axes().x().dot(column.design().axes().x())) < PanelZone.LEVEL;
  }

  private static double outward(Arrival arrival) {
    return (1 - 2 * arrival.end()) * arrival.design().axes().x().z();
  }

  private static Section section(Arrival arrival, Arguments arguments) {
    return arrival
        .design()
        .crossSection()
        .filter(section -> !section.regions().isEmpty())
        .orElseThrow(
            () ->
                new InputException(
                    arguments.source(),
                    "the section of "
                        + arrival.name()
                        + " has no shape to size the joint by. Give it one."));
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    List<Arrival> arrivals = arguments.get(ARRIVALS);
    Arrival column =
        column(arrivals)
            .orElseThrow(
                () ->
                    new InputException(
                        arguments.source(), "no column meets here. Remove this joint."));
    Axes axes = column.design().axes();
    Section section = section(column, arguments);
    double height = 0;
    for (Arrival arrival : arrivals) {
      if (isBeam(arrival, column)) {
        if (PanelZone.face(axes, arrival) < 0) {
          throw new InputException(
              arguments.source(),
              arrival.name()
                  + " meets no face of the column. Turn the column, or remove this joint.");
        }
        Extent extent = section(arrival, arguments).extent();
        height =
            Math.max(
                height,
                Math.abs(arrival.design().axes().z().dot(axes.x())) > Math.sqrt(0.5)
                    ? extent.depth()
                    : extent.width());
      }
    }
    if (height == 0) {
      throw new InputException(arguments.source(), "no beam meets here. Remove this joint.");
    }
    Extent box = section.extent();
    double web =
        arguments.getOr(
                WEB,
                cut(
                    section,
                    new PlanePoint(0, (box.top() + box.bottom()) / 2),
                    new PlanePoint(1, 0)))
            + arguments.get(DOUBLER);
    double flanges =
        arguments.getOr(
            FLANGES,
            cut(section, new PlanePoint(box.left() + box.width() / 4, 0), new PlanePoint(0, 1)));
    if (web * flanges == 0) {
      throw arguments.refuse(WEB, "its column shows no web or no flanges. Give both thicknesses.");
    }
    return new PanelZone(
            axes,
            new Vector3(height, box.width(), box.depth()),
            web,
            flanges,
            PanelCurve.of(arguments, section))
        .withSymbol(MemberDesign.Symbol.PANEL);
  }

  /** Returns the length of material on a line through a section. */
  private static double cut(Section section, PlanePoint origin, PlanePoint along) {
    TreeSet<Double> crossings = new TreeSet<>();
    section.regions().stream()
        .flatMap(region -> region.rings().stream())
        .forEach(
            ring -> {
              for (int i = 0; i < ring.corners().size(); i++) {
                PlanePoint from = ring.corner(i).minus(origin);
                PlanePoint to = ring.corner(i + 1).minus(origin);
                if (along.cross(from) > 0 != along.cross(to) > 0) {
                  crossings.add(from.cross(to) / along.cross(to.minus(from)));
                }
              }
            });
    List<Double> places = List.copyOf(crossings);
    double length = 0;
    for (int i = 1; i < places.size(); i++) {
      PlanePoint middle = origin.plus(along.times((places.get(i) + places.get(i - 1)) / 2));
      length +=
          section.regions().stream().anyMatch(region -> region.contains(middle))
              ? places.get(i) - places.get(i - 1)
              : 0;
    }
    return length;
  }
}
