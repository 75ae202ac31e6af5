package org.hingeworks.solver.procedures;

import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.structure.Structure;

/** Steps that shorten where the frame moves fast. */
final class CautiousSteps implements StepControl {
  /** The shortest step, as a share of the whole range. */
  private static final double SHORTEST = 3e-4;

  /** A step may move a node by this share of the frame's size. */
  private static final double MOTION = 0.002;

  private final Structure structure;
  private final Procedure.Range range;
  private double size;

  CautiousSteps(Structure structure, Procedure.Range range) {
    this.structure = structure;
    this.range = range;
    size = range.step();
  }

  @Override
  public double next(int step, double position) {
    double end = range.end();
    return position >= end ? Double.NaN : position + 1.001 * size < end ? position + size : end;
  }

  @Override
  public double share(int step, double position) {
    return (position - range.start()) / (range.end() - range.start());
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
    if (excess > 1 && size > SHORTEST * (range.end() - range.start())) {
      size /= 2;
      return false;
    }
    size = excess < 0.3 ? Math.min(range.step(), 2 * size) : size;
    return true;
  }

  @Override
  public void transfer(StateStream stream) {
    size = stream.transfer(size);
  }
}
