package org.hingeworks.library.frames;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The plastic hinge beam: an elastic-plastic axial force, elastic torsion, and two planes that feel
 * each other only through the axial force.
 */
final class HingeLaw implements BasicLaw {
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("kinks").with("My Mz", Dimension.MOMENT).withAngles("kink_y kink_z");
  private final HingePlane[] planes = new HingePlane[2];
  private final Spring axial;
  private final double torsion;
  private final double order;
  private final double step;
  private final double[] slopes = new double[SIZE * SIZE];
  private final double[] last = new double[SIZE];
  private final double[] yielded = new double[2];

  /** The squash load, the plastic moments about y and z by the axial force, and the hardening. */
  record Strength(double squash, List<DoubleUnaryOperator> moments, double hardening) {
    static final Strength ELASTIC =
        new Strength(
            Double.POSITIVE_INFINITY, Collections.nCopies(2, force -> Double.POSITIVE_INFINITY), 0);
  }

  HingeLaw(Section section, Strength strength, boolean shears, Span span) {
    SectionConstants c = section.constants();
    double e = section.material().modulus();
    double g = section.material().shearModulus();
    axial = new Spring(Laws.bilinear(e * c.area() / span.length(), strength.squash(), 0));
    torsion = g * c.torsion() / span.length();
    order = span.secondOrder() ? 1 : 0;
    step = 1e-9 * e * c.area();
    for (int p = 0; p < 2; p++) {
      double shear =
          shears ? g * (p == 0 ? c.shearAreaZ() : c.shearAreaY()) : Double.POSITIVE_INFINITY;
      planes[p] =
          new HingePlane(
              e * (p == 0 ? c.inertiaY() : c.inertiaZ()),
              shear,
              span.length(),
              strength.hardening(),
              strength.moments().get(p));
    }
  }

  private boolean bend(int plane, double force) {
    return planes[plane].respond(last, YI + 2 * plane, force, order * force);
  }

  @Override
  public boolean respond(double[] v, double[] q) {
    Vectors.copy(v, last);
    q[U] = axial.respond(v[U]).force;
    q[T] = torsion * v[T];
    slopes[0] = axial.response.tangent;
    slopes[T * (SIZE + 1)] = torsion;
    return follow(0, q) && follow(1, q);
  }

  /** What the axial force does to the moments is differenced. */
  private boolean follow(int p, double[] q) {
    int first = YI + 2 * p;
    double[] moments = planes[p].moments;
    boolean near = bend(p, q[U] + step);
    double start = moments[0];
    double end = moments[1];
    near &= bend(p, q[U] - step);
    slopes[first * SIZE] = near ? slopes[0] * (start - moments[0]) / (2 * step) : 0;
    slopes[(first + 1) * SIZE] = near ? slopes[0] * (end - moments[1]) / (2 * step) : 0;
    boolean sound = bend(p, q[U]);
    Vectors.copy(moments, q, first);
    for (int i = 0; i < 4; i++) {
      slopes[(first + i / 2) * SIZE + first + i % 2] = planes[p].tangent[i];
    }
    return sound;
  }

  @Override
  public void tangent(double[] k) {
    Vectors.copy(slopes, k);
  }

  @Override
  public void commit() {
    axial.commit();
    for (int i = 0; i < 4; i++) {
      yielded[i % 2] = planes[i / 2].kinks[i % 2] != 0 ? 1 : yielded[i % 2];
    }
    for (HingePlane plane : planes) {
      Vectors.copy(plane.kinks, plane.committed);
    }
  }

  @Override
  public void transfer(StateStream stream) {
    axial.transfer(stream);
    stream.transfer(yielded);
    stream.transfer(planes[0].committed);
    stream.transfer(planes[1].committed);
  }

  @Override
  public double storedEnergy() {
    double twice = torsion * last[T] * last[T];
    for (int i = 0; i < 4; i++) {
      twice += planes[i / 2].moments[i % 2] * (last[YI + i] - planes[i / 2].kinks[i % 2]);
    }
    return axial.response.stored + twice / 2;
  }

  @Override
  public double yieldedShare(int end) {
    return Math.max(yielded[end], axial.yieldedShare());
  }

  @Override
  public double plastic(int end, int component) {
    return component == 0
        ? axial.plastic() / 2
        : (2 * end - 1) * planes[component - 1].committed[end];
  }

  @Override
  public List<Readout> readouts() {
    return IntStream.range(0, 2)
        .mapToObj(
            end ->
                new Readout(
                    LAYOUT,
                    end == 0 ? "start" : "end",
                    (values, at) -> {
                      for (int p = 0; p < 2; p++) {
                        values[at + p] = (2 * end - 1) * planes[p].moments[end];
                        values[at + 2 + p] = plastic(end, 1 + p);
                      }
                    }))
        .toList();
  }
}
