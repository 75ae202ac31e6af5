package org.hingeworks.solver.strategy;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.Snapshot;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * Takes an analysis from one output point to the next. Where a step fails it escalates: a fresh
 * tangent with a line search, then shorter steps, then {@link Detours}.
 */
public final class Stepper implements Stateful {
  /** Detours are tried once a step has been halved this often, and again at the last halving. */
  private static final int DETOUR_HALVINGS = 5;

  /**
   * A long step can pass a bend of the stable path and land on an unstable one, as in a nearly
   * straight strut. So a step that loses stability counts only once it has been halved this often.
   */
  private static final int WARY_HALVINGS = 6;

  /** A frame with this share of its stiffness left is at its limit. */
  private static final double LIMP = 1e-2;

  /** What to do when a static state has a negative stiffness. */
  public enum Instability {
    /** Refuse the step: loads alone cannot hold that state. */
    REFUSE,
    /** Go on, and remember where it first happened. */
    NOTE,
    /** Go on: the path is meant to lead through such states, and has no rest to jump to. */
    IGNORE
  }

  /** How an advance ended. */
  public enum Result {
    REACHED,
    REJECTED,
    FAILED,
    COLLAPSED
  }

  private final Solving solving;
  private final Structure structure;
  private final Strategy strategy;
  private final LoadingPath path;
  private final Instability instability;
  private final Equilibrium equilibrium;
  private final Detours detours;
  private final double[] committedUnbalance;
  private final Removals removals;
  private double position;
  private int halvings;
  private double firstUnstable = Double.NaN;
  private double firstJump = Double.NaN;
  private boolean refusedAsUnstable;
  private boolean stable = true;
  private boolean trialStable = true;
  private Fault fault = Fault.NONE;

  /** Takes the value of the path's parameter at the committed state. */
  public Stepper(Solving solving, LoadingPath path, double start, Instability instability) {
    this.solving = solving;
    this.path = path;
    this.instability = instability;
    structure = solving.structure();
    strategy = solving.strategy();
    position = start;
    equilibrium = new Equilibrium(solving, path);
    detours = new Detours(solving, path, equilibrium);
    removals = new Removals(solving, path, instability);
    committedUnbalance = equilibrium.unbalance().clone();
    path.subtractAtStart(committedUnbalance);
    solving.work().observe(path, committedUnbalance);
  }

  /** Goes to a target, or only as far as {@link #position}. */
  public Result advance(double target, StepControl control, boolean last) {
    equilibrium.setLast(last);
    Result result = Result.REACHED;
    for (int events = 0; result == Result.REACHED && position != target; events++) {
      boolean stops = strategy.stopsAtEvents && !path.isDynamic() && events < strategy.substeps;
      double share = stops ? equilibrium.shareToEvent(position, target) : 1;
      if (share < 1 - 1e-7) {
        solving.tally().add(Tally.Item.EVENTS);
      }
      result = reach(share < 1 - 1e-7 ? position + share * (target - position) : target, control);
    }
    return result;
  }

  private Result reach(double target, StepControl control) {
    detours.beginStep();
    double start = position;
    int whole = 1 << strategy.halvings;
    for (int done = 0; done < whole; ) {
      int next = done + (whole >> halvings);
      double to = next == whole ? target : start + (target - start) * next / whole;
      if (solving.cancelled().getAsBoolean()) {
        return Result.FAILED;
      }
      if (!solve(to)) {
        if (!halve()) {
          structure.evaluate();
          return detours.ranAway() && instability == Instability.NOTE
              ? Result.COLLAPSED
              : Result.FAILED;
        }
        continue;
      }
      Result result = keep(to, halvings > 0 || control.accepts(to - position));
      if (result != Result.REACHED) {
        return result;
      }
      done = next;
      int fewer = Math.max(0, halvings - strategy.cut);
      halvings = done % (whole >> fewer) == 0 ? fewer : halvings;
    }
    return Result.REACHED;
  }

  private boolean halve() {
    boolean allowed =
        halvings < strategy.halvings
            && (strategy.failure == Strategy.Failure.ESCALATE
                || strategy.failure == Strategy.Failure.CUT);
    if (allowed) {
      halvings = Math.min(strategy.halvings, halvings + strategy.cut);
      solving.tally().add(Tally.Item.CUTS);
    }
    return allowed;
  }

  private Result keep(double to, boolean accepted) {
    if (!accepted) {
      solving.tally().add(Tally.Item.REJECTIONS);
      equilibrium.revert();
      return Result.REJECTED;
    }
    equilibrium.commit(to - position);
    Vectors.copy(equilibrium.unbalance(), committedUnbalance);
    position = to;
    stable = trialStable;
    return removals.removeFractured(position) ? afterRelease() : Result.REACHED;
  }

  /** Takes forces that are out of balance off the frame, while it stays where it is on its path. */
  public Result release() {
    removals.release(position);
    return afterRelease();
  }

  private Result afterRelease() {
    if (path.isDynamic()) {
      // The last step is no guide to the next, once members have gone.
      equilibrium.goOn(0);
    } else {
      equilibrium.revert();
      structure.evaluate();
      structure.unbalance(committedUnbalance);
    }
    equilibrium.expire();
    fault = removals.fault();
    return removals.result();
  }

  /** Leaves a solved trial state, or else the committed one. */
  private boolean solve(double to) {
    boolean escalates = strategy.failure == Strategy.Failure.ESCALATE;
    if (strategy.stateEvery > 0
        ? undoable(to, () -> equilibrium.solve(position, to, false))
        : attempt(to, false)) {
      return true;
    }
    if (!escalates || attempt(to, true)) {
      return escalates;
    }
    boolean due =
        halvings == strategy.halvings
            || halvings / strategy.cut == DETOUR_HALVINGS / strategy.cut
                && instability == Instability.NOTE;
    return due && instability != Instability.IGNORE && !refusedAsUnstable && detour(to);
  }

  private boolean attempt(double to, boolean careful) {
    boolean solved = equilibrium.solve(position, to, careful);

    refusedAsUnstable = solved && !isAcceptable(to);
    if (!solved) {
      fault = equilibrium.fault();
    }
    if (!solved || refusedAsUnstable) {
      equilibrium.revert();
    }
    return solved && !refusedAsUnstable;
  }

  private boolean detour(double to) {
    double reach = structure.model().size() * (instability == Instability.REFUSE ? 0.02 : 0.25);
    boolean byArc =
        path instanceof DisplacementControl
            && undoable(to, () -> detours.byArcLength(position, to));
    if (!byArc && !undoable(to, () -> detours.byRelaxation(position, to, reach))) {
      return false;
    }
    solving.tally().add(byArc ? Tally.Item.DETOURS : Tally.Item.JUMPS);
    firstJump = Double.isNaN(firstJump) ? to : firstJump;
    return true;
  }

  /** Tries a way that commits states, and takes them all back if it fails. */
  private boolean undoable(double to, BooleanSupplier way) {
    Stateful state =
        stream -> {
          structure.transfer(stream);
          solving.work().transfer(stream);
        };
    Snapshot before = Snapshot.of(state);
    equilibrium.expire();
    if (way.getAsBoolean() && isAcceptable(to)) {
      return true;
    }
    before.restore(state);
    equilibrium.expire();
    return false;
  }

  /** Factors the tangent of a solved static state, which the next step then starts with. */
  private boolean isAcceptable(double to) {
    if (path.isDynamic() || !equilibrium.renewsAtEnd()) {
      return true;
    }
    if (!equilibrium.refactor()) {
      return false;
    }
    Tangent tangent = solving.tangent();
    trialStable = tangent.negativePivots() == 0;
    if (!trialStable && (instability == Instability.REFUSE || isWary())) {
      fault =
          Fault.at(
              structure, tangent.softest().freedom(), "the frame loses its stability, first at ");
      return false;
    }
    firstUnstable = !trialStable && Double.isNaN(firstUnstable) ? to : firstUnstable;
    return true;
  }

  private boolean isWary() {
    return instability == Instability.NOTE
        && stable
        && strategy.failure == Strategy.Failure.ESCALATE
        && halvings < Math.min(WARY_HALVINGS, strategy.halvings);
  }

  public Solving solving() {
    return solving;
  }

  public boolean isDynamic() {
    return path.isDynamic();
  }

  public List<Dashpot> dashpots() {
    return path.dashpots();
  }

  public Equilibrium equilibrium() {
    return equilibrium;
  }

  public Removals removals() {
    return removals;
  }

  /** Returns the committed value of the path's parameter. */
  public double position() {
    return position;
  }

  /** Returns the live unbalance of the committed state, on all freedoms. */
  public double[] unbalance() {
    return committedUnbalance;
  }

  /** Returns where the path first had a negative stiffness, or NaN. */
  public double firstUnstable() {
    return firstUnstable;
  }

  /** Returns where a detour was first taken, or NaN. */
  public double firstJump() {
    return firstJump;
  }

  /** Returns the stiffness of the softest mode just ahead of the committed state, or 0. */
  public double leastStiffness() {
    if (structure.constraints().size() == 0) {
      return 1;
    }
    boolean sound = equilibrium.refactorAt(Modes.PROBE) && solving.tangent().negativePivots() == 0;
    equilibrium.expire();
    structure.evaluate();
    return sound ? solving.tangent().softest().stiffness() : 0;
  }

  /** Returns whether a step has failed for the frame's sake, and not only for the iteration's. */
  public boolean isAtLimit(double firstStiffness) {
    return refusedAsUnstable || detours.ranAway() || leastStiffness() < LIMP * firstStiffness;
  }

  /** Returns why the last step that failed did so. */
  public Fault fault() {
    return fault;
  }

  /** Saves or restores all but the structure. */
  @Override
  public void transfer(StateStream stream) {
    position = stream.transfer(position);
    halvings = (int) stream.transfer(halvings);
    firstUnstable = stream.transfer(firstUnstable);
    firstJump = stream.transfer(firstJump);
    stable = stream.transfer(stable ? 1 : 0) > 0;
    trialStable = stable;
    stream.transfer(committedUnbalance);
    Stream.of(equilibrium, path, removals, solving.tally(), solving.work())
        .forEach(part -> part.transfer(stream));
  }
}
