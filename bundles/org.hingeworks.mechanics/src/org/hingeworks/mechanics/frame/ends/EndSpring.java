package org.hingeworks.mechanics.frame.ends;

import java.util.function.DoubleFunction;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.hysteresis.Kink;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * A connection or a release on one basic component. Its unknown is t = rotation + moment / k, for a
 * spring k that is softer than the beam. That is finite on rigid and on free branches, and keeps
 * Newton's method from jumping across a rigid one.
 */
public final class EndSpring {
  private static final double SOFTNESS = 0.005;

  public final int component;
  private final Law law;
  private final boolean isRelease;
  private final double stiffness;
  private final double compliance;
  private final double firstCompliance;
  private final LawResponse response = new LawResponse();
  private final double[] committed;
  private double committedUnknown;
  private double hasYielded;
  private double unknown;
  private double residual;
  private double change;
  private double start;

  /** The slope of the moment over that of the series spring: 1 if rigid, 0 if free. */
  private double rigidity;

  EndSpring(int component, DoubleFunction<Law> inSeries, double beamStiffness) {
    this.component = component;
    isRelease = inSeries == Connection.RELEASED;
    stiffness = beamStiffness;
    compliance = 1 / (SOFTNESS * beamStiffness);
    law = inSeries.apply(compliance);
    committed = new double[law.stateSize()];
    respond(1e-12);
    firstCompliance = response.tangent > 0 ? 1 / response.tangent - compliance : 0;
    revert();
  }

  private void respond(double newUnknown) {
    unknown = newUnknown;
    law.follow(unknown, committed, 0, false, response);
  }

  public double storedEnergy() {
    return response.force * response.force * firstCompliance / 2;
  }

  public double rotation() {
    return unknown - response.force * compliance;
  }

  /** Returns the rotation beyond that of the law's first slope. */
  public double plasticRotation() {
    return hasYielded * (rotation() - response.force * firstCompliance);
  }

  /** Subtracts the rotation from the gap, and returns the energy of the residual. */
  public double measure(double[] q, double[] gap) {
    gap[component] -= rotation();
    residual = q[component] - response.force;
    return residual * residual / stiffness;
  }

  /** Blends the row of compatibility with that of equilibrium, by the present rigidity. */
  public void linearize(double[] jacobian, int size, double[] elastic) {
    rigidity = response.tangent * compliance;
    for (int j = 0; j < size; j++) {
      int at = component * Basic.SIZE + j;
      jacobian[at] = rigidity * jacobian[at] + (1 - rigidity) * compliance * elastic[at];
    }
  }

  /** Blends a right-hand side likewise; the factor says how much of the residual it takes. */
  public void blend(double[] gap, double residualFactor) {
    gap[component] =
        rigidity * gap[component] - (1 - rigidity) * compliance * residual * residualFactor;
  }

  public void aim(double rotationChange, double forceChange) {
    start = unknown;
    change = rotationChange + (residual + forceChange) * compliance;
  }

  /** Returns the share of the step that ends just past the first corner of the law, or 1. */
  public double shareToCorner() {
    move(0);
    double moment = response.force;
    double rise = response.tangent * change;
    double rounding = (1e-9 * Math.abs(change) + 1e-12 * Math.abs(start)) / compliance;
    double low = 0;
    double high = 1;
    for (double share = 1; high - low > 1e-4; share = (low + high) / 2) {
      move(share);
      if (Math.abs(response.force - moment - share * rise) <= rounding) {
        low = share;
      } else {
        high = share;
      }
    }
    return high;
  }

  public void move(double share) {
    respond(start + share * change);
  }

  /** Moves just off a corner of the law, to whichever side is stiffer. */
  public void takeStifferSide() {
    double present = unknown;
    double reach = Kink.REACH * response.force * compliance;
    respond(present + reach);
    double ahead = response.tangent;
    respond(present - reach);
    if (ahead > response.tangent) {
      respond(present + reach);
    }
  }

  public void commit() {
    law.follow(unknown, committed, 0, true, response);
    committedUnknown = unknown;
    hasYielded = response.yielding ? 1 : hasYielded;
  }

  public void revert() {
    respond(committedUnknown);
  }

  public void transfer(StateStream stream) {
    stream.transfer(committed);
    committedUnknown = stream.transfer(committedUnknown);
    hasYielded = stream.transfer(hasYielded);
    revert();
  }

  public boolean isRelease() {
    return isRelease;
  }

  public double hasYielded() {
    return hasYielded;
  }
}
