package org.hingeworks.library.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.FibreGrid;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;

/** A web with a flange at one or both of its ends: the outline, fibres and residual stress. */
final class OpenShape {
  static final Parameter<Double> WEB = Sizes.thickness("web", "Thickness of the web");
  static final Parameter<Double> FLANGE = Sizes.thickness("flange", "Thickness of a flange");
  static final Parameter<Double> FILLET = radius("fillet", "Radius between the web and a flange");
  static final Parameter<Double> TOE = radius("toe", "Radius at the inner edge of a flange's tip");
  static final Parameter<Double> TAPER =
      Parameter.quantity(
              "taper",
              Dimension.NONE,
              "Slope of a flange's inner face; its thickness is then the mean")
          .between(0, 0.25)
          .orElse(0.0);
  static final List<Parameter<?>> PARAMETERS =
      List.of(
          Sizes.DEPTH,
          Sizes.WIDTH,
          WEB,
          FLANGE,
          FILLET,
          TOE,
          TAPER,
          Residual.PARAMETER,
          Sizes.MATERIAL,
          Sizes.FINENESS);

  /** How far a flange stands out from the web, to the left and to the right. */
  record Flange(double left, double right) {
    static final Flange NONE = new Flange(0, 0);

    double reach() {
      return Math.max(left, right);
    }
  }

  private final Arguments arguments;
  private final double depth;
  private final double web;
  private final double thickness;
  private final Flange bottom;
  private final Flange top;

  /** The web's middle. The shape is drawn about the centre of the rectangle round it. */
  private final double middle;

  OpenShape(
      Arguments arguments,
      Parameter<Double> webSize,
      Parameter<Double> flangeSize,
      Flange bottom,
      Flange top) {
    this.arguments = arguments;
    this.bottom = bottom;
    this.top = top;
    Sizes.requireRoom(arguments, webSize, 1, Sizes.WIDTH);
    Sizes.requireRoom(
        arguments, flangeSize, bottom.reach() > 0 && top.reach() > 0 ? 2 : 1, Sizes.DEPTH);
    depth = arguments.get(Sizes.DEPTH);
    web = arguments.get(webSize);
    thickness = arguments.get(flangeSize);
    middle = (Math.max(bottom.left(), top.left()) - Math.max(bottom.right(), top.right())) / 2;
    requireRoomForArcs();
  }

  static Parameter<Double> radius(String name, String help) {
    return Parameter.quantity(name, Dimension.LENGTH, help).notNegative().orElse(0.0);
  }

  private void requireRoomForArcs() {
    double outstand = Math.max(bottom.reach(), top.reach());
    double rise = arguments.get(TAPER) * outstand / 2;
    double fillet = arguments.get(FILLET);
    if (thickness - rise < arguments.get(TOE) || rise >= thickness) {
      throw arguments.refuse(
          rise > 0 ? TAPER : TOE, "the flange's tip is too thin for this. Make it smaller.");
    }
    if (fillet + arguments.get(TOE) > outstand
        || 2 * (fillet + rise) > inner(top, 1) - inner(bottom, -1)) {
      throw arguments.refuse(FILLET, "the fillet does not fit beside the web. Make it smaller.");
    }
  }

  /** Returns z of the inner face of a flange, which may be absent. */
  private double inner(Flange flange, int side) {
    return side * (depth / 2 - (flange.reach() > 0 ? thickness : 0));
  }

  SectionBuilder builder() {
    List<PlanePoint> corners = new ArrayList<>();
    List<Double> radii = new ArrayList<>();
    addQuarter(1, -1, bottom.right(), bottom, corners, radii);
    addQuarter(1, 1, top.right(), top, corners, radii);
    addQuarter(-1, 1, top.left(), top, corners, radii);
    addQuarter(-1, -1, bottom.left(), bottom, corners, radii);
    Region region =
        new Region(new Polygon(corners).rounded(radii::get), arguments.get(Sizes.MATERIAL));
    return new SectionBuilder().add(region, grid(), Residual.of(arguments, this::remoteness));
  }

  /**
   * Adds the corners of one quarter, given by the signs of its y and z, going round from y to z.
   */
  private void addQuarter(
      int across,
      int up,
      double outstand,
      Flange flange,
      List<PlanePoint> corners,
      List<Double> radii) {
    double face = middle + across * web / 2;
    double rise = up * arguments.get(TAPER) * outstand / 2;
    int at = corners.size();
    corners.add(new PlanePoint(face + across * outstand, up * depth / 2));
    // The free leg of an angle has a toe on its inner side too.
    radii.add(flange.reach() == 0 && across > 0 && middle < 0 ? arguments.get(TOE) : 0.0);
    if (outstand > 0) {
      corners.add(new PlanePoint(face + across * outstand, inner(flange, up) + rise));
      corners.add(new PlanePoint(face, inner(flange, up) - rise));
      radii.addAll(List.of(arguments.get(TOE), arguments.get(FILLET)));
    }
    if (across == up) {
      Collections.reverse(corners.subList(at, corners.size()));
      Collections.reverse(radii.subList(at, radii.size()));
    }
  }

  private FibreGrid grid() {
    double left = middle - web / 2;
    double right = middle + web / 2;
    double low = inner(bottom, -1);
    double high = inner(top, 1);
    double reach = Math.max(bottom.reach(), top.reach());
    // The neutral axis may lie within a lone flange.
    int layers = bottom.reach() > 0 && top.reach() > 0 ? 2 : 4;
    return Sizes.grid(arguments)
        .block(new Extent(left - top.left(), right + top.right(), high, depth / 2), 12, layers)
        .block(
            new Extent(left - bottom.left(), right + bottom.right(), -depth / 2, low), 12, layers)
        .block(new Extent(left, right, low, high), middle == 0 ? 1 : 2, layers == 2 ? 16 : 24)
        .block(new Extent(left - reach, left, low, high), 2, 2)
        .block(new Extent(right, right + reach, low, high), 2, 2);
  }

  private double remoteness(PlanePoint point) {
    double low = inner(bottom, -1);
    double high = inner(top, 1);
    if (point.z() < low || point.z() > high || Math.abs(point.y() - middle) > web / 2) {
      return Math.abs(point.y() - middle) / (Math.max(bottom.reach(), top.reach()) + web / 2);
    }
    double up = (point.z() - low) / (high - low);
    return top.reach() == 0 ? up : bottom.reach() == 0 ? 1 - up : 2 * Math.min(up, 1 - up);
  }
}
