package org.hingeworks.solver.checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * Checks that the joints balance under the reported member forces. That costs as much as several
 * iterations, so it looks at the first steps, at ever fewer later ones, and at the last.
 */
public final class JointCheck implements StepCheck {
  private static final int FIRST_STEPS = 2;

  private final Structure structure;
  private final double[] unbalance;
  private final JointBalance joints;

  /** The largest sizes so far, against which a frame that has been unloaded is judged. */
  private final double[] sizes;

  /** The first miss: its freedom, its share and the progress. */
  private final double[] miss = {-1, 0, 0};

  private int step;
  private double progress;

  /** Makes the check, which reads the live unbalance of the committed state. */
  public JointCheck(Structure structure, double[] unbalance) {
    this.structure = structure;
    this.unbalance = unbalance;
    joints = new JointBalance(structure);
    sizes = new double[2 * structure.points().size()];
  }

  @Override
  public void observe(double newProgress, double[][] values) {
    progress = newProgress;
    // The start may hold forces that the first step releases.
    if (step > 0 && (step <= FIRST_STEPS || Integer.bitCount(step) == 1)) {
      check();
    }
    step++;
  }

  private void check() {
    double[] present = joints.sizes(ElementInstance::forces);
    Arrays.setAll(sizes, i -> Math.max(sizes[i], present[i]));

    if (miss[0] < 0) {
      joints
          .worst(joints.leftOver(unbalance), sizes)
          .ifPresent(
              own -> Vectors.copy(new double[] {own.freedom(), own.share(), progress}, miss));
    }
  }

  /** Looks at the last step too. The structure must still be in its state. */
  public void finish() {
    if (step > 1) {
      check();
    }
  }

  @Override
  public List<String> warnings(DoubleFunction<String> when) {
    return miss[0] < 0
        ? List.of()
        : List.of(
            new JointBalance.Miss((int) miss[0], miss[1])
                .describe(structure, "at " + when.apply(miss[2])));
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(sizes);
    stream.transfer(miss);
    step = (int) stream.transfer(step);
    progress = stream.transfer(progress);
  }
}
