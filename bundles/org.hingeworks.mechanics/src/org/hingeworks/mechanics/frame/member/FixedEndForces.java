package org.hingeworks.mechanics.frame.member;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.element.FrameElement;
import org.hingeworks.mechanics.frame.element.MemberLine;
import org.hingeworks.mechanics.frame.ends.EndCompliance;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.numerics.dense.Quadrature;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The loads under which a member with clamped ends has given end forces.
 *
 * <p>In each plane the shears and the moments have V = dM / dx. A linear line load makes up the
 * shears that the end moments leave, and a free curvature, linear too, cancels the end rotations.
 * For the forces of a uniform or a linear load, that curvature is zero.
 */
public final class FixedEndForces {

  private static final Parameter<List<Double>> AXIAL =
      atEnds("axial", Dimension.FORCE, "N, positive in tension");
  private static final List<Parameter<List<Double>>> SHEARS =
      List.of(
          atEnds("Vy", Dimension.FORCE, "The shear"), atEnds("Vz", Dimension.FORCE, "The shear"));
  private static final List<Parameter<List<Double>>> MOMENTS =
      List.of(
          atEnds("Mz", Dimension.MOMENT, "The moment"),
          atEnds("My", Dimension.MOMENT, "The moment"));

  public static final List<Parameter<?>> PARAMETERS =
      List.of(AXIAL, SHEARS.get(0), SHEARS.get(1), MOMENTS.get(1), MOMENTS.get(0));

  /** The line loads. */
  public final List<SpanLoad> loads = new ArrayList<>();

  /** The free strain, the curvatures about y and z at the member's start, and their rise. */
  public final double strain;

  public final PlanePoint curvature;
  public final PlanePoint rise;

  /** The force on the start that the loads' lever rule leaves out. The end has its opposite. */
  public final Vector3 pair;

  private final MemberDesign design;
  private final Arguments member;
  private final boolean shears;
  private final double from;
  private final double length;

  private static Parameter<List<Double>> atEnds(String name, Dimension dimension, String what) {
    return Parameter.quantity(
            name,
            dimension,
            what + ": at both ends, or at the start and the end, with the signs of the results")
        .optional()
        .list();
  }

  /** Finds the loads for a member's arguments, and for forces given by {@link #PARAMETERS}. */
  public FixedEndForces(MemberDesign design, Arguments member, Arguments forces, int loadCase) {
    this.design = design;
    this.member = member;
    shears =
        AnalyticalMember.of(design)
            .element()
            .capability(FrameElement.class)
            .filter(FrameElement::deformsInShear)
            .isPresent();
    double[] ends = flexiblePart(design);
    from = ends[0];
    length = ends[1] - from;
    requireFit(forces);
    double[] axial = LawParameters.bothSides(forces, AXIAL, 0);
    double pull = (axial[0] - axial[1]) / length;
    addLoad(loadCase, 0, pull, pull);
    strain = -stretching(design, x -> axial[0] - pull * (x - from)) / length;
    Vector3 unbalanced = design.axes().x().times((axial[0] + axial[1]) / 2);
    double[][] bends = new double[2][];
    for (int plane = 0; plane < 2; plane++) {
      // Vy goes with -Mz, and Vz with My.
      int sign = 2 * plane - 1;
      double[] v = LawParameters.bothSides(forces, SHEARS.get(plane), 0);
      double[] m = LawParameters.bothSides(forces, MOMENTS.get(plane), 0);
      Vectors.scale(sign, m);
      double chord = (m[1] - m[0]) / length;
      double[] w = {
        (4 * v[0] + 2 * v[1] - 6 * chord) / length, (6 * chord - 2 * v[0] - 4 * v[1]) / length
      };
      addLoad(loadCase, 1 + plane, w[0], w[1]);
      unbalanced = unbalanced.plus(design.axes().get(1 + plane).times(chord));
      bends[plane] = freeCurvatures(plane, m, w);
      Vectors.scale(sign, bends[plane]);
    }
    pair = unbalanced;
    PlanePoint atStart = new PlanePoint(bends[1][0], bends[0][0]);
    rise = new PlanePoint(bends[1][1], bends[0][1]).minus(atStart).times(1 / length);
    curvature = atStart.minus(rise.times(from));
  }

  /** Returns the distances between which a member's free strains act. */
  public static double[] flexiblePart(MemberDesign design) {
    double[] stations = AnalyticalMember.of(design).stations();
    return stations.length > 1
        ? new double[] {stations[0], stations[stations.length - 1]}
        : new double[] {0, design.length()};
  }

  /** Returns the free strain that gives a member a tension between fixed ends. */
  public static double axialStrain(MemberDesign design, double tension) {
    double[] ends = flexiblePart(design);
    return -stretching(design, x -> tension) / (ends[1] - ends[0]);
  }

  /** Returns the elongation under a force that is linear in the distance. */
  private static double stretching(MemberDesign design, DoubleUnaryOperator force) {
    double sum = 0;
    for (Stretch own : design.stretches()) {
      double rigidity = Rigidities.of(own.section(), false, false).shared(design.sharers()).axial();
      sum += force.applyAsDouble((own.from() + own.to()) / 2) * own.length() / rigidity;
    }
    return sum;
  }

  private void requireFit(Arguments forces) {
    if (forces.given().isEmpty()) {
      throw forces.refuse(AXIAL, "it has no forces. Give some, as in { Vz -30, 30  My 30 }.");
    }
    if (member.get(MemberLine.CAMBER) != 0
        || member.get(MemberLine.SWEEP) != 0
        || !isBar() && Math.abs(design.crossSection().orElseThrow().axes().angle()) > 1e-3) {
      throw new InputException(
          forces.source(), "it is bowed, or has inclined principal axes. Use line or point loads.");
    }
    for (Parameter<List<Double>> moment : MOMENTS) {
      if (isBar() && forces.get(moment).stream().anyMatch(value -> value != 0)) {
        throw forces.refuse(moment, "a bar has no moments. Remove this.");
      }
    }
  }

  private boolean isBar() {
    return AnalyticalMember.of(design).stations().length < 2;
  }

  private void addLoad(int loadCase, int axis, double atStart, double atEnd) {
    if (atStart != 0 || atEnd != 0) {
      loads.add(
          new SpanLoad(loadCase, design.axes().get(axis), from, from + length, atStart, atEnd));
    }
  }

  /** Returns the free curvatures at the ends, for the end moments m and line load w of a plane. */
  private double[] freeCurvatures(int plane, double[] m, double[] w) {
    if (isBar()) {
      return new double[2];
    }
    double[] turns =
        turns(
            plane,
            x ->
                m[0]
                    + x * (m[1] - m[0])
                    + length * length / 6 * x * (1 - x) * (w[0] * (2 - x) + w[1] * (1 + x)));
    List<Double> factors = EndConditions.factors(member);
    if (factors.size() > 3 * (1 - plane)) {
      addTaper(plane, factors.subList(3 * (1 - plane), 3 * (2 - plane)), turns);
    }
    return new double[] {2 * turns[1] - 4 * turns[0], 2 * turns[0] - 4 * turns[1]};
  }

  /** Returns, over the length, the end rotations that go with the unit moments 1 - x and x. */
  private double[] turns(int plane, DoubleUnaryOperator moment) {

    double[] turns = new double[2];
    for (Stretch own : design.stretches().stream().filter(s -> s.length() > 0).toList()) {
      Rigidities r = Rigidities.of(own.section(), false, shears);
      double low = (own.from() - from) / length;
      double high = (own.to() - from) / length;
      double slip =
          (plane == 0 ? r.shearFlexibilityY() : r.shearFlexibilityZ())
              * (moment.applyAsDouble(high) - moment.applyAsDouble(low))
              / (length * length);
      double whole = Quadrature.GAUSS_3.integrate(moment, low, high);
      double first = Quadrature.GAUSS_3.integrate(x -> x * moment.applyAsDouble(x), low, high);
      turns[0] += (whole - first) / bending(plane, r) - slip;
      turns[1] += first / bending(plane, r) + slip;
    }
    return turns;
  }

  private static double bending(int plane, Rigidities r) {
    return plane == 0 ? r.bendingZ() : r.bendingY();
  }

  /** Stiffness factors act on the moments beyond the load's own, which those turns stand for. */
  private void addTaper(int plane, List<Double> k, double[] turns) {
    double[] start = turns(plane, x -> 1 - x);
    double[] end = turns(plane, x -> x);
    double determinant = start[0] * end[1] - start[1] * end[0];
    double[] excess = {
      (end[1] * turns[0] - end[0] * turns[1]) / determinant,
      (start[0] * turns[1] - start[1] * turns[0]) / determinant
    };
    double rigidity =
        bending(plane, Rigidities.of(design.crossSection().orElseThrow(), false, false));
    double[] change = EndCompliance.taperFlexibility(k);
    turns[0] += (change[0] * excess[0] - change[1] * excess[1]) / rigidity;
    turns[1] += (change[3] * excess[1] - change[2] * excess[0]) / rigidity;
  }
}
