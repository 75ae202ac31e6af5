package org.hingeworks.library.frames;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The plastic hinge beam of Krishnan and Hall (2006): an elastic-plastic axial force, elastic
 * torsion, and two planes that feel each other only through the axial force.
 */
final class PlasticHingeSystem implements BasicSystem {
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("kinks").with("My Mz", Dimension.MOMENT).withAngles("kink_y kink_z");
  private final HingePlane[] planes = new HingePlane[2];
  private final Spring axial;
  private final double[] points;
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

  /** Makes the system of one element, which yields at the given shares of its length. */
  PlasticHingeSystem(Strength strength, ElementSite site, double... points) {
    this.points = points;
    double length = site.length();
    axial = new Spring(Laws.bilinear(site.rigidity(Action.N) / length, strength.squash(), 0));
    torsion = site.rigidity(Action.T) / length;
    order = site.isSecondOrder() ? 1 : 0;
    step = 1e-9 * site.rigidity(Action.N);
    for (int p = 0; p < 2; p++) {
      Action moment = p == 0 ? Action.MY : Action.MZ;
      planes[p] =
          new HingePlane(
              site.rigidity(moment),
              site.shearRatio(moment),
              length,
              strength.hardening(),
              strength.moments().get(p));
    }
  }

  @Override
  public double[] points() {
    return points;
  }

  /** The stability functions hold up to the buckling load between fixed ends. */
  @Override
  public double accurateCompression() {
    return 4;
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

  /** Finds one plane's moments and slopes. The slopes by the axial force are differenced. */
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
