package org.hingeworks.elements.links;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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

  SpringSet(Map<Integer, Supplier<Law>> laws) {
    directions = laws.keySet().stream().mapToInt(direction -> direction).toArray();
    springs = laws.values().stream().map(law -> new Spring(law.get())).toArray(Spring[]::new);
  }

  @Override
  boolean acts(int direction) {
    return Arrays.stream(directions).anyMatch(own -> own == direction);
  }

  @Override
  void respond(double[] deformations, double elapsed) {
    for (int i = 0; i < springs.length; i++) {
      LawResponse response = springs[i].respond(deformations[directions[i]]);
      forces[directions[i]] = response.force;
      tangent[directions[i] * (SIZE + 1)] = response.tangent;
    }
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

  @Override
  double storedEnergy() {
    return Arrays.stream(springs).mapToDouble(spring -> spring.response.stored).sum();
  }

  @Override
  double hasYielded() {
    return Arrays.stream(springs).mapToDouble(Spring::hasYielded).max().orElse(0);
  }

  @Override
  double plastic(int direction) {
    int index = Arrays.binarySearch(directions, direction);
    return index < 0 ? 0 : springs[index].plastic();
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
