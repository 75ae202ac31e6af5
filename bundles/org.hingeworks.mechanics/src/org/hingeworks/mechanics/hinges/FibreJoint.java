package org.hingeworks.mechanics.hinges;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.numerics.dense.Vectors;

/** A joint of springs along the member, such as bars that pull out and a face that bears. */
public final class FibreJoint extends SeriesHinge {
  private final Spring[] springs;

  /** For each spring, its extension by a unit of elongation and of each rotation: 1, z and -y. */
  private final double[][] arms;

  /** A spring at a point, measured from the member's axis. */
  public record Strand(PlanePoint at, Law law) {}

  public FibreJoint(double at, List<Strand> strands) {
    super(at, new Action[] {Action.N, Action.MY, Action.MZ}, new double[3]);
    springs = strands.stream().map(strand -> new Spring(strand.law())).toArray(Spring[]::new);
    arms =
        strands.stream()
            .map(strand -> new double[] {1, strand.at().z(), -strand.at().y()})
            .toArray(double[][]::new);
  }

  @Override
  public void respond(double[] t, int from) {
    Arrays.fill(force, 0);
    Arrays.fill(tangent, 0);
    for (int f = 0; f < springs.length; f++) {
      double[] arm = arms[f];
      LawResponse response =
          springs[f].respond(t[from] + arm[1] * t[from + 1] + arm[2] * t[from + 2]);
      Vectors.addScaled(response.force, arm, force);
      for (int i = 0; i < tangent.length; i++) {
        tangent[i] += response.tangent * arm[i / 3] * arm[i % 3];
      }
    }
  }

  @Override
  public void commit() {
    for (Spring spring : springs) {
      spring.commit();
    }
  }

  @Override
  public void transfer(StateStream stream) {
    for (Spring spring : springs) {
      spring.transfer(stream);
    }
  }

  @Override
  public double yieldedShare() {
    double count = 0;
    for (Spring spring : springs) {
      count += spring.yieldedShare();
    }
    return count / springs.length;
  }

  @Override
  public double storedEnergy() {
    double sum = 0;
    for (Spring spring : springs) {
      sum += spring.response.stored;
    }
    return sum;
  }
}
