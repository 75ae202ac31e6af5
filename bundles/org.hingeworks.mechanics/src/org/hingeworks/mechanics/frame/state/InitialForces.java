package org.hingeworks.mechanics.frame.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;

/** Forces that a member has before any load, and that do not act on its nodes. */
public final class InitialForces {
  private static final Parameter<Double> AXIAL =
      Parameter.quantity("axial", Dimension.FORCE, "N, positive in tension").orElse(0.0);
  private static final Parameter<Double> TORQUE =
      Parameter.quantity("torque", Dimension.MOMENT, "T").orElse(0.0);
  private static final Parameter<List<Double>> ABOUT_Y = moments("My");
  private static final Parameter<List<Double>> ABOUT_Z = moments("Mz");

  public static final Parameter<Arguments> PARAMETER =
      Parameter.phrase(
              "initial",
              "Forces that it has at first. They count towards yield and stability, and do not"
                  + " act on its nodes",
              List.of(AXIAL, TORQUE, ABOUT_Y, ABOUT_Z))
          .optional();

  private static final int MOST_ITERATIONS = 30;

  private final Arguments phrase;
  private final double[][] moments;

  public InitialForces(Arguments phrase) {
    this.phrase = phrase;
    moments =
        new double[][] {
          LawParameters.bothSides(phrase, ABOUT_Y, 0), LawParameters.bothSides(phrase, ABOUT_Z, 0)
        };
  }

  private static Parameter<List<Double>> moments(String name) {
    return Parameter.quantity(
            name,
            Dimension.MOMENT,
            "At both ends, or at the start and the end, with the signs of the results")
        .optional()
        .list();
  }

  /** Returns the basic forces of one element. */
  public double[] of(ElementSite site) {
    double[] q = new double[Basic.SIZE];
    q[Basic.U] = phrase.get(AXIAL);
    q[Basic.T] = phrase.get(TORQUE);
    for (int i = 0; i < 4; i++) {
      double[] ends = moments[i / 2];
      q[Basic.YI + i] = (2 * (i % 2) - 1) * (ends[0] + site.along(i % 2) * (ends[1] - ends[0]));
    }
    return q;
  }

  /**
   * Returns the deformations at which an element's series system has those forces, by Newton's
   * method.
   */
  public double[] deformations(double[] wanted, SeriesSystem series) {
    double[] v = new double[Basic.SIZE];
    double[] gap = new double[Basic.SIZE];
    double[] k = new double[Basic.SIZE * Basic.SIZE];
    SmallLu system = new SmallLu(Basic.WI);
    for (int iteration = 0; iteration < MOST_ITERATIONS && series.update(v, 1e-11); iteration++) {
      Arrays.setAll(gap, i -> i < Basic.WI ? wanted[i] - series.forces[i] : 0);
      if (energy(gap, series) <= 1e-20 * energy(wanted, series)) {
        return v;
      }
      series.tangent(k);
      Arrays.setAll(
          system.matrix(),
          i ->
              k[i / Basic.WI * Basic.SIZE + i % Basic.WI]
                  + (i % (Basic.WI + 1) == 0
                      ? 1e-6 * series.elastic.typicalStiffness(i / Basic.WI)
                      : 0));
      system.factor();
      system.solve(gap);
      Vectors.addScaled(1, gap, v);
    }
    throw refusal();
  }

  private static double energy(double[] q, SeriesSystem series) {
    return IntStream.range(0, Basic.WI)
        .mapToDouble(i -> q[i] * q[i] / series.elastic.typicalStiffness(i))
        .sum();
  }

  public InputException refusal() {
    return new InputException(
        phrase.source(),
        "it cannot have these initial forces: they pass its strength, or stand at a release."
            + " Lower them.");
  }
}
