package org.hingeworks.library.links;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Spring;

/** Springs in some directions, each by itself. */
final class SpringSet extends JointLaw {
  private final int[] directions;
  private final Spring[] springs;

  /** By direction: the force at first, and the deformation that it takes. */
  private final double[] initial;

  private final double[] preset = new double[SIZE];

  /** Each initial force must lie on the first branch of its law. */
  SpringSet(Map<Integer, Law> laws, double[] initial) {
    this.initial = initial;
    laws.forEach((k, law) -> preset[k] = initial[k] == 0 ? 0 : initial[k] / law.stiffness());
    directions = laws.keySet().stream().mapToInt(direction -> direction).toArray();
    springs = laws.values().stream().map(Spring::new).toArray(Spring[]::new);
  }

  @Override
  boolean acts(int direction) {
    return Arrays.stream(directions).anyMatch(own -> own == direction);
  }

  @Override
  void respond(double[] deformations, double elapsed) {
    for (int i = 0; i < springs.length; i++) {
      int k = directions[i];
      LawResponse response = springs[i].respond(deformations[k] + preset[k]);
      forces[k] = response.force - initial[k];
      tangent[k * (SIZE + 1)] = response.tangent;
    }
  }

  @Override
  void linearise(boolean unloads) {
    for (int i = 0; i < springs.length; i++) {
      springs[i].linearise(unloads);
      tangent[directions[i] * (SIZE + 1)] = springs[i].response.tangent;
    }
  }

  @Override
  double initial(int direction) {
    return initial[direction];
  }

  @Override
  void commit() {
    for (Spring spring : springs) {
      spring.commit();
    }
  }

  @Override
  void transfer(StateStream stream) {
    for (Spring spring : springs) {
      spring.transfer(stream);
    }
  }

  /** The energy counts from the start, less the work of what holds the initial forces. */
  @Override
  double storedEnergy() {
    double sum = 0;
    for (int i = 0; i < springs.length; i++) {
      int k = directions[i];
      sum += springs[i].response.stored - initial[k] * (springs[i].deformation() - preset[k] / 2);
    }
    return sum;
  }

  @Override
  double hasYielded() {
    return Arrays.stream(springs).mapToDouble(Spring::yieldedShare).max().orElse(0);
  }

  @Override
  double plastic(int direction) {
    int index = Arrays.binarySearch(directions, direction);
    return index < 0 ? 0 : springs[index].yieldedShare() * springs[index].plastic();
  }

  @Override
  List<Readout> readouts(Axes axes) {
    return IntStream.range(0, springs.length)
        .mapToObj(
            i ->
                springs[i].readout(
                    directions[i] < 3 ? Spring.FORCES : Spring.MOMENTS,
                    Direction.RIGID_MOTIONS.get(directions[i]).word(),
                    1,
                    1))
        .toList();
  }
}
