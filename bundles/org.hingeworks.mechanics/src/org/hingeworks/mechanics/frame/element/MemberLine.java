package org.hingeworks.mechanics.frame.element;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.section.Section;

/** The line of a member in space: its offsets, rigid zones, local axes and initial bow. */
public final class MemberLine {
  public static final Parameter<Vector3> ORIENTATION =
      Parameter.vector(
              "orientation",
              Dimension.NONE,
              "A global direction for the section's depth; by default up, or X in a column")
          .optional();
  public static final Parameter<Double> ROLL =
      Parameter.angle("roll", "A further turn of the section about the member's axis").orElse(0.0);
  public static final Parameter<List<Vector3>> OFFSET =
      Parameter.vector(
              "offset",
              Dimension.LENGTH,
              "Rigid global offsets from the nodes to the member's ends: one for both, or two")
          .optional()
          .list();
  public static final Parameter<List<Double>> RIGID =
      Parameter.quantity(
              "rigid", Dimension.LENGTH, "Lengths of the rigid end zones: one for both, or two")
          .notNegative()
          .optional()
          .list();
  public static final Parameter<Double> CAMBER =
      Parameter.quantity("camber", Dimension.LENGTH, "A stress-free half sine wave along local z")
          .orElse(0.0);
  public static final Parameter<Double> SWEEP =
      Parameter.quantity("sweep", Dimension.LENGTH, "A stress-free half sine wave along local y")
          .orElse(0.0);

  public final Axes axes;
  public final double length;

  /** The distances at which the flexible part starts and ends. */
  public final double from;

  public final double to;

  private final MemberSite site;
  private final double principalAngle;
  private final Vector3 origin;
  private final Vector3 bow;
  private final Vector3 startArm;
  private final Vector3 endArm;

  public MemberLine(Arguments arguments) {
    site = arguments.get(MemberSite.PARAMETER);
    principalAngle = arguments.get(Section.PARAMETER).axes().angle();
    List<Vector3> offsets = bothEnds(arguments, OFFSET, Vector3.ZERO);
    List<Double> zones = bothEnds(arguments, RIGID, 0.0);
    origin = site.start().plus(offsets.get(0));
    Vector3 along = site.end().plus(offsets.get(1)).minus(origin);
    length = along.length();
    from = zones.get(0);
    to = length - zones.get(1);
    if (to - from < 1e-3 * site.end().minus(site.start()).length()) {
      throw arguments.refuse(
          arguments.has(RIGID) ? RIGID : OFFSET,
          "the rigid parts leave no length to deform. Make them shorter.");
    }
    axes = orient(arguments, along).rolled(arguments.get(ROLL));
    startArm = offsets.get(0).plus(axes.x().times(from));
    endArm = offsets.get(1).minus(axes.x().times(zones.get(1)));
    bow = axes.z().times(arguments.get(CAMBER)).plus(axes.y().times(arguments.get(SWEEP)));
    checkBow(arguments);
  }

  private void checkBow(Arguments arguments) {
    Parameter<Double> blamed = arguments.get(SWEEP) != 0 ? SWEEP : CAMBER;
    if (bow.length() > (to - from) / 4) {
      throw arguments
          .refuse(blamed, "the bow is over a quarter of the length. Check its unit, or add nodes.")
          .coded(ProblemCode.SUSPECT_UNIT);
    }
    if (Math.abs(bow.dot(site.planeNormal())) > 1e-6 * bow.length()) {
      throw arguments.refuse(
          blamed, "the bow leaves the plane of the model. Remove it, or remove the plane.");
    }
  }

  private static <T> List<T> bothEnds(Arguments arguments, Parameter<List<T>> parameter, T none) {
    List<T> given = arguments.get(parameter);
    if (given.size() > 2) {
      throw arguments.refuse(
          parameter, parameter.name() + " takes one value for both ends, or one for each.");
    }
    return given.isEmpty()
        ? List.of(none, none)
        : List.of(given.get(0), given.get(given.size() - 1));
  }

  private Axes orient(Arguments arguments, Vector3 along) {
    if (!arguments.has(ORIENTATION)) {
      return Axes.standard(along, site.planeNormal());
    }
    Vector3 depth = arguments.get(ORIENTATION);
    if (depth.across(along.unit()).length() <= 0.01 * depth.length()) {
      Vector3 across = Axes.standard(along, site.planeNormal()).z();
      throw arguments.refuse(
          ORIENTATION,
          "the orientation vector "
              + depth
              + " lies along the member. Give a vector across it, such as "
              + across
              + ".");
    }
    return Axes.of(along, depth);
  }

  /** In a plane model, a member with a principal axis across the plane bends about that alone. */
  public FibreTable.Straining straining(boolean warps) {
    Vector3 normal = site.planeNormal();
    Axes principal = axes.rolled(principalAngle);
    boolean inPlane = startArm.dot(normal) == 0 && endArm.dot(normal) == 0;
    if (inPlane && Math.abs(principal.y().dot(normal)) > 1 - 1e-10) {
      return FibreTable.Straining.ABOUT_Y_ONLY;
    }
    if (inPlane && Math.abs(principal.z().dot(normal)) > 1 - 1e-10) {
      return FibreTable.Straining.ABOUT_Z_ONLY;
    }
    return warps ? FibreTable.Straining.WARPS : FibreTable.Straining.STAYS_PLANE;
  }

  public boolean isBowed() {
    return bow.length() > 0;
  }

  /** Returns the point at a distance within the flexible part. */
  public Vector3 point(double distance) {
    double wave = Math.sin(Math.PI * (distance - from) / (to - from));
    return origin.plus(axes.x().times(distance)).plus(bow.times(wave));
  }

  /** Returns the element between two of the given distances, which cover the flexible part. */
  public ElementPosition position(List<Double> distances, int index) {
    boolean first = index == 0;
    boolean last = index == distances.size() - 2;
    Vector3 chord = point(distances.get(index + 1)).minus(point(distances.get(index)));
    return new ElementPosition(
        first ? 0 : index + 1,
        last ? 1 : index + 2,
        distances.get(index),
        distances.get(index + 1),
        chord.length(),
        Axes.of(chord, axes.z()).rolled(principalAngle),
        first ? startArm : Vector3.ZERO,
        last ? endArm : Vector3.ZERO,
        index,
        distances.size() - 1);
  }
}
