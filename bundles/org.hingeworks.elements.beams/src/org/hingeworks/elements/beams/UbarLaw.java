package org.hingeworks.elements.beams;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;

/**
 * Tension only, beyond a clearance, along a multilinear curve. It unloads on the steepest slope, so
 * that yielding widens the gap.
 */
final class UbarLaw extends BarLaw {
  /**
   * The curve beyond the clearance.
   *
   * @param corners the extension at which each slope but the last ends
   */
  record Curve(double clearance, double[] slopes, double[] corners) {}

  private final Curve curve;
  private final double length;
  private final double steepest;
  private double strain;

  /** The largest extension beyond the clearance so far. */
  private double reached;

  private double hasYielded;

  UbarLaw(Curve curve, double length) {
    this.curve = curve;
    this.length = length;
    steepest = Arrays.stream(curve.slopes()).max().orElseThrow();
  }

  private int branch(double extension) {
    int branch = 0;
    while (branch < curve.corners().length && extension > curve.corners()[branch]) {
      branch++;
    }
    return branch;
  }

  private double envelope(double extension) {
    double sum = 0;
    double from = 0;
    int last = branch(extension);
    for (int i = 0; i < last; i++) {
      sum += curve.slopes()[i] * (curve.corners()[i] - from);
      from = curve.corners()[i];
    }
    return Math.max(0, sum + curve.slopes()[last] * (extension - from));
  }

  @Override
  void respond(double newStrain) {
    strain = newStrain;
    double extension = strain * length - curve.clearance();
    if (extension >= reached) {
      force = envelope(extension);
      tangent = force == 0 && extension > 0 ? 0 : length * curve.slopes()[branch(extension)];
    } else {
      force = Math.max(0, envelope(reached) - steepest * (reached - extension));
      tangent = force > 0 ? length * steepest : 0;
    }
  }

  @Override
  void commit() {
    reached = Math.max(reached, strain * length - curve.clearance());
    hasYielded = branch(reached) > 0 ? 1 : 0;
  }

  @Override
  void transfer(StateStream stream) {
    reached = stream.transfer(reached);
    hasYielded = stream.transfer(hasYielded);
  }

  @Override
  double strain() {
    return strain;
  }

  @Override
  double plasticStrain() {
    return (reached - envelope(reached) / steepest) / length;
  }

  @Override
  double storedEnergy() {
    return force * force / (2 * steepest * length);
  }

  @Override
  double hasYielded() {
    return hasYielded;
  }
}
