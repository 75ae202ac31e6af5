package org.hingeworks.library.research.tubular;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Spring;

/** Three springs, each by itself, with two checks of their forces together. A joint fails at 1. */
final class TubularJoint extends SeriesHinge {
  private static final String EXCEEDED =
      "a tubular joint has passed its strength under combined forces, which its springs do not"
          + " feel. Strengthen the joint";
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("tubular-joints")
          .with("axial in_plane out_of_plane power_check arcsine_check", Dimension.NONE);
  private final Spring[] springs;
  private final double[] capacities;
  private double worst;

  /** Arrays hold the axial force, and the moments in and out of the joint's plane, in turn. */
  TubularJoint(int end, Action[] actions, List<Law> laws, double[] capacities) {
    super(end, actions, new double[3]);
    this.capacities = capacities;
    springs = laws.stream().map(Spring::new).toArray(Spring[]::new);
  }

  @Override
  public void respond(double[] t, int from) {
    for (int i = 0; i < 3; i++) {
      LawResponse response = springs[i].respond(t[from + i]);
      force[i] = response.force;
      tangent[4 * i] = response.tangent;
    }
  }

  private double share(int i) {
    return Math.abs(force[i]) / capacities[i];
  }

  /** The paper's Eq. 6. Beyond the plastic moment it goes on in proportion. */
  private double arcsine() {
    double moment = Math.hypot(share(1), share(2));
    return share(0) + (moment < 1 ? 2 / Math.PI * Math.asin(moment) : moment);
  }

  @Override
  public void commit() {
    for (Spring spring : springs) {
      spring.commit();
    }
    worst = Math.max(worst, arcsine());
  }

  @Override
  public void transfer(StateStream stream) {
    for (Spring spring : springs) {
      spring.transfer(stream);
    }
    worst = stream.transfer(worst);
  }

  @Override
  public double yieldedShare() {
    return Arrays.stream(springs).mapToDouble(Spring::yieldedShare).max().orElse(0)
        * Math.min(1, worst);
  }

  @Override
  public double storedEnergy() {
    return Arrays.stream(springs).mapToDouble(spring -> spring.response.stored).sum();
  }

  @Override
  public Optional<String> caution() {
    return worst > 1.001 ? Optional.of(EXCEEDED) : Optional.empty();
  }

  @Override
  public List<Readout> readouts() {
    return List.of(
        new Readout(
            LAYOUT,
            at == 0 ? "start" : "end",
            (values, first) -> {
              for (int i = 0; i < 3; i++) {
                values[first + i] = share(i);
              }
              // The paper's Eq. 5.
              values[first + 3] = share(0) + Math.pow(share(1), 2.1) + Math.pow(share(2), 1.2);
              values[first + 4] = arcsine();
            }));
  }
}
