package org.hingeworks.solver.stepping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.algorithm.Fault;
import org.hingeworks.solver.algorithm.SolverContext;
import org.hingeworks.solver.fallback.Fall;
import org.hingeworks.solver.integrator.ForwardingPath;
import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * Removes fractured members. In a time history inertia takes up their forces. In statics these stay
 * as loads at first, and are then taken off in steps while the path stands still.
 */
public final class Removals implements Stateful {
  private static final int STEPS = 4;

  /** A member that broke, and the value of the path's parameter then. */
  public record Fracture(PreparedModel.Member member, double position) {}

  private final SolverContext context;
  private final Structure structure;
  private final LoadingPath path;
  private final Stepper.Instability instability;

  /** Pairs of a member's index and a position. */
  private double[] fractures = {};

  private Stepper.Result result = Stepper.Result.REACHED;
  private Fault fault = Fault.NONE;
  private Optional<Fall> fall = Optional.empty();

  Removals(SolverContext context, LoadingPath path, Stepper.Instability instability) {
    this.context = context;
    this.path = path;
    this.instability = instability;
    structure = context.structure();
  }

  /** Puts loads on the nodes that make up for whatever is out of balance, as the release case. */
  public static void standIn(Structure structure) {
    double[] forces = new double[structure.freedoms().size()];
    structure.loads().setRelease(forces);
    structure.evaluate();
    structure.unbalance(forces);
    Arrays.setAll(forces, i -> structure.constraints().isFree(i) ? -forces[i] : 0);
    structure.loads().setRelease(forces);
    structure.commit();
  }

  /** Returns whether any member was removed. One release may break the next member. */
  boolean removeFractured(double position) {
    int before = fractures.length;
    result = Stepper.Result.REACHED;
    while (!(path instanceof Releasing) && result == Stepper.Result.REACHED) {
      List<PreparedModel.Member> broken = structure.fractured();
      if (broken.isEmpty()) {
        break;
      }
      fractures =
          DoubleStream.concat(
                  Arrays.stream(fractures),
                  broken.stream().flatMapToDouble(m -> DoubleStream.of(m.index(), position)))
              .toArray();
      structure.activation().breakOff(broken);
      if (path.isDynamic()) {
        structure.evaluate();
      } else {
        release(position);
      }
    }
    return fractures.length > before;
  }

  void release(double position) {
    standIn(structure);
    Stepper stepper =
        new Stepper(context, new Releasing(path, structure, position), 0, instability);
    StepControl control = StepControl.points(STEPS, step -> (double) step / STEPS);
    result = Stepper.Result.REACHED;
    for (int step = 1; step <= STEPS && result == Stepper.Result.REACHED; step++) {
      result = stepper.advance(control.next(step, 0), control, true);
    }
    fault = stepper.fault();
    fall = stepper.fall();
    if (result == Stepper.Result.REACHED) {
      structure.loads().setRelease(new double[structure.freedoms().size()]);
    }
  }

  /** Returns whether the last release came to its end. */
  public boolean isComplete() {
    return result == Stepper.Result.REACHED;
  }

  Stepper.Result result() {
    return result;
  }

  Fault fault() {
    return fault;
  }

  Optional<Fall> fall() {
    return fall;
  }

  public List<Fracture> fractures() {
    return IntStream.range(0, fractures.length / 2)
        .mapToObj(
            i ->
                new Fracture(
                    structure.model().members().get((int) fractures[2 * i]), fractures[2 * i + 1]))
        .toList();
  }

  @Override
  public void transfer(StateStream stream) {
    fractures = Stateful.resizing(fractures, stream);
  }

  /** Lowers the factor of the release case from 1 to 0, at one point of another path. */
  private static final class Releasing extends ForwardingPath {
    private final Structure structure;
    private final double position;

    Releasing(LoadingPath path, Structure structure, double position) {
      super(path);
      this.structure = structure;
      this.position = position;
    }

    @Override
    public void begin(double from, double to) {
      super.begin(position, position);
      structure.loads().factors()[structure.loads().releaseCase()] = 1 - to;
      structure.applyLoads();
    }
  }
}
