package org.hingeworks.solver.stepping;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.algorithm.Counters;
import org.hingeworks.solver.algorithm.Equilibrium;
import org.hingeworks.solver.algorithm.EventRule;
import org.hingeworks.solver.algorithm.FailureRule;
import org.hingeworks.solver.algorithm.Fault;
import org.hingeworks.solver.algorithm.SolverContext;
import org.hingeworks.solver.damping.Dashpot;
import org.hingeworks.solver.fallback.Fall;
import org.hingeworks.solver.fallback.Fallbacks;
import org.hingeworks.solver.fallback.Struts;
import org.hingeworks.solver.integrator.DisplacementControl;
import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Snapshot;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * Advances an analysis from one output point to the next. Where a step fails it escalates: a fresh
 * tangent with a line search, then shorter steps, then {@link Fallbacks}.
 */
public final class Stepper implements Stateful {
  /** Fallbacks are tried once a step has been halved this often, and again at the last halving. */
  private static final int FALLBACK_HALVINGS = 5;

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

  private final SolverContext context;
  private final Structure structure;
  private final FailureRule failure;
  private final EventRule eventRule;
  private final LoadingPath path;
  private final Instability instability;
  private final Equilibrium equilibrium;
  private final Fallbacks fallbacks;
  private final double[] committedUnbalance;
  private final Removals removals;
  private final Optional<Struts> struts;
  private double position;
  private int halvings;
  private double firstUnstable = Double.NaN;
  private double firstJump = Double.NaN;
  private boolean refusedAsUnstable;
  private boolean stable = true;
  private boolean trialStable = true;
  private Fault fault = Fault.NONE;
  private Optional<Fall> fall = Optional.empty();

  /** Starts at the value that the path's parameter has at the committed state. */
  public Stepper(SolverContext context, LoadingPath path, double start, Instability instability) {
    this.context = context;
    this.path = path;
    this.instability = instability;
    structure = context.structure();
    failure = context.strategy().failure();
    eventRule = context.strategy().events();
    position = start;
    equilibrium = new Equilibrium(context, path);
    fallbacks = new Fallbacks(context, path, equilibrium);
    removals = new Removals(context, path, instability);
    struts = path.isDynamic() ? Optional.of(new Struts(structure)) : Optional.empty();
    committedUnbalance = equilibrium.unbalance().clone();
    path.subtractAtStart(committedUnbalance);
    context.work().observe(path, committedUnbalance);
  }

  /** Goes to a target, or only as far as {@link #position}. */
  public Result advance(double target, StepControl control, boolean last) {
    equilibrium.setLast(last);
    Result result = Result.REACHED;
    for (int events = 0; result == Result.REACHED && position != target; events++) {
      boolean stops = eventRule.splitsSteps() && !path.isDynamic() && events < eventRule.substeps();
      double share = stops ? equilibrium.shareToEvent(position, target) : 1;
      if (share < 1 - 1e-7) {
        context.counters().add(Counters.Item.EVENTS);
      }
      result = reach(share < 1 - 1e-7 ? position + share * (target - position) : target, control);
    }
    return result;
  }

  private Result reach(double target, StepControl control) {
    fallbacks.beginStep();
    double start = position;
    int whole = 1 << failure.halvings();
    for (int done = 0; done < whole; ) {
      int next = done + (whole >> halvings);
      double to = next == whole ? target : start + (target - start) * next / whole;
      if (context.cancelled().getAsBoolean()) {
        return Result.FAILED;
      }
      if (!solve(to)) {
        if (!halve(Counters.Item.CUTS)) {
          return giveUp(target);
        }
      } else if (control.wantsHalved(to - position, halvings, mayHalve())) {
        equilibrium.revert();
        halve(Counters.Item.REJECTIONS);
      } else {
        Result result = keep(to, halvings > 0 || control.accepts(to - position));
        if (result != Result.REACHED) {
          return result;
        }
        done = next;
        lengthen(done, control);
      }
    }
    return Result.REACHED;
  }

  private Result giveUp(double target) {
    structure.evaluate();
    fall = fallbacks.fallAhead(position, target);
    return fall.isPresent() && instability == Instability.NOTE ? Result.COLLAPSED : Result.FAILED;
  }

  private boolean mayHalve() {
    return halvings < failure.halvings() && failure.halves();
  }

  private boolean halve(Counters.Item cause) {
    boolean allowed = mayHalve();
    if (allowed) {
      halvings = Math.min(failure.halvings(), halvings + failure.cut());
      context.counters().add(cause);
    }
    return allowed;
  }

  /**
   * Doubles the part of a step again, if a longer one fits the rest. What is done counts in the
   * smallest parts.
   */
  private void lengthen(int done, StepControl control) {
    int fewer = Math.max(0, halvings - failure.cut());
    if (done % (1 << (failure.halvings() - fewer)) == 0 && !control.staysHalved(halvings)) {
      halvings = fewer;
    }
  }

  private Result keep(double to, boolean accepted) {
    if (!accepted) {
      context.counters().add(Counters.Item.REJECTIONS);
      equilibrium.revert();
      return Result.REJECTED;
    }
    equilibrium.commit(to - position);
    Vectors.copy(equilibrium.unbalance(), committedUnbalance);
    position = to;
    stable = trialStable;
    return removals.removeFractured(position) ? afterRelease() : Result.REACHED;
  }

  /**
   * Releases the forces that are out of balance from the frame, while it stays where it is on its
   * path.
   */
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
    fall = removals.fall();
    return removals.result();
  }

  /** Leaves a solved trial state, or else the committed one. */
  private boolean solve(double to) {
    boolean escalates = failure.escalates();
    if (attempt(to, false)) {
      return true;
    }
    if (!escalates || attempt(to, true)) {
      return escalates;
    }
    if (refusedAsUnstable) {
      return mayLean() && lean(to);
    }
    boolean due =
        halvings == failure.halvings()
            || halvings / failure.cut() == FALLBACK_HALVINGS / failure.cut()
                && instability == Instability.NOTE;
    return due && instability != Instability.IGNORE && fallBack(to);
  }

  /**
   * Returns whether a stable state may lie close by the unstable one that short steps have reached:
   * a strut bows out, and a frame whose bars are slack sways until one is taut.
   */
  private boolean mayLean() {
    boolean closeBy =
        path.isDynamic()
            || instability == Instability.REFUSE
                && structure.elements().stream().anyMatch(element -> element.actsOneWay() != 0);
    return closeBy && halvings >= waryHalvings();
  }

  /** A strut for which no stable state is found stays straight, and the run warns of it. */
  private boolean lean(double to) {
    Fault unstable = fault;
    if (undoable(to, () -> fallbacks.byRelaxation(position, to, reach(), true))) {
      context.counters().add(Counters.Item.BIFURCATIONS);
      refusedAsUnstable = false;
      return true;
    }
    fault = unstable;
    if (path.isDynamic()) {
      firstUnstable = to;
      return attempt(to, true);
    }
    return false;
  }

  /** Returns how far a fallback may take any node. */
  private double reach() {
    return structure.model().size() * (instability == Instability.REFUSE ? 0.02 : 0.25);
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

  private boolean fallBack(double to) {

    boolean byArc =
        path instanceof DisplacementControl
            && undoable(to, () -> fallbacks.byArcLength(position, to));
    if (!byArc && !undoable(to, () -> fallbacks.byRelaxation(position, to, reach(), false))) {
      return false;
    }
    context.counters().add(byArc ? Counters.Item.DETOURS : Counters.Item.JUMPS);
    firstJump = Double.isNaN(firstJump) ? to : firstJump;
    return true;
  }

  /** Tries a way that commits states, and takes them all back if it fails. */
  private boolean undoable(double to, BooleanSupplier way) {
    Stateful state =
        stream -> {
          structure.transfer(stream);
          context.work().transfer(stream);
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
    if (path.isDynamic()) {
      return strutsStand(to);
    }
    if (!equilibrium.renewsAtEnd()) {
      return true;
    }
    if (!equilibrium.refactor()) {
      return false;
    }
    Tangent tangent = context.tangent();
    trialStable = tangent.isStable();
    if (!trialStable && (instability == Instability.REFUSE || isWary())) {
      fault =
          Fault.at(
              structure, tangent.softest().freedom(), "the frame loses its stability, first at ");
      return false;
    }
    firstUnstable = !trialStable && Double.isNaN(firstUnstable) ? to : firstUnstable;
    return true;
  }

  /** A strategy that does not escalate takes the state as it is, and the run warns of it. */
  private boolean strutsStand(double to) {
    if (!Double.isNaN(firstUnstable)
        || struts.filter(all -> all.anyUnstable(to - position)).isEmpty()
        || !equilibrium.refactor()
        || context.tangent().isStable()) {
      return true;
    }
    if (!failure.escalates()) {
      firstUnstable = to;
      return true;
    }
    fault = Fault.at(structure, context.tangent().softest().freedom(), "a strut buckles at ");
    return false;
  }

  private boolean isWary() {
    return instability == Instability.NOTE
        && stable
        && failure.escalates()
        && halvings < waryHalvings();
  }

  private int waryHalvings() {
    return Math.min(WARY_HALVINGS, failure.halvings());
  }

  public SolverContext context() {
    return context;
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

  /** Returns where the path first had a negative stiffness, or a strut in a history had; or NaN. */
  public double firstUnstable() {
    return firstUnstable;
  }

  /** Returns where a fallback was first taken, or NaN. */
  public double firstJump() {
    return firstJump;
  }

  /**
   * Returns the stiffness of the softest mode just ahead of the committed state: 0 if that state is
   * unstable, and NaN if its elements find none.
   */
  public double leastStiffness() {
    if (structure.constraints().size() == 0) {
      return 1;
    }
    boolean sound = equilibrium.refactorAt(Modes.PROBE);
    equilibrium.expire();
    structure.evaluate();
    Tangent tangent = context.tangent();
    return !sound ? Double.NaN : tangent.isStable() ? tangent.softest().stiffness() : 0;
  }

  /** Returns what shows that the last step failed for the frame's sake, and not the iteration's. */
  public Optional<String> evidenceOfLimit(double firstStiffness) {
    if (refusedAsUnstable || fall.isPresent()) {
      return refusedAsUnstable ? Optional.of(fault.reason()) : evidenceOfFall();
    }
    double left = leastStiffness() / firstStiffness;
    if (!(left < LIMP)) {
      return Optional.empty();
    }
    String words =
        "the frame has " + Units.of("%").format(left) + " of its first stiffness left, at ";
    return Optional.of(Fault.at(structure, context.tangent().softest().freedom(), words).reason());
  }

  /** Returns what shows that the frame falls, if the last step has failed for that reason. */
  public Optional<String> evidenceOfFall() {
    return fall.map(shown -> shown.describe(structure));
  }

  Optional<Fall> fall() {
    return fall;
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
    Stream.of(equilibrium, path, removals, context.counters(), context.work())
        .forEach(part -> part.transfer(stream));
  }
}
