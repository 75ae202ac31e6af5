package org.hingeworks.elements.fire;

import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.strategy.StepControl;
import org.hingeworks.solver.structure.Structure;

/** Steps of temperature that shorten where the frame moves fast. */
final class HeatSteps implements StepControl {
  private static final double SHORTEST = 0.25;

  /** A step may move a node by this share of the frame's size. */
  private static final double MOTION = 0.002;

  private final Structure structure;
  private final double start;
  private final double end;
  private final double longest;
  private double size;

  HeatSteps(Structure structure, double start, double end, double longest) {
    this.structure = structure;
    this.start = start;
    this.end = end;
    this.longest = longest;
    size = longest;
  }

  @Override
  public double next(int step, double position) {
    return position >= end ? Double.NaN : position + 1.001 * size < end ? position + size : end;
  }

  @Override
  public double share(int step, double position) {
    return (position - start) / (end - start);
  }

  @Override
  public boolean accepts(double taken) {
    double[] now = structure.motion().displacements();
    double[] before = structure.motion().committed();
    double excess =
        IntStream.range(0, now.length)
                .filter(i -> structure.freedoms().direction(i) < 3)
                .mapToDouble(i -> Math.abs(now[i] - before[i]))
                .max()
                .orElse(0)
            / (MOTION * structure.model().size());
    if (excess > 1 && size > SHORTEST) {
      size /= 2;
      return false;
    }
    size = excess < 0.3 ? Math.min(longest, 2 * size) : size;
    return true;
  }

  @Override
  public void transfer(StateStream stream) {
    size = stream.transfer(size);
  }
}
