package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;

/**
 * The load cases under their present factors. Two more cases follow the model's: a pattern that an
 * analysis makes up, and the forces that stand in for something while it is released.
 */
public final class Loads implements Stateful {
  final TrialVector factors;

  /** What ground motion adds to the displacement of each support. */
  final TrialVector shifts;

  final Followers followers;

  private final List<PreparedModel.LoadCase> cases;
  private final Constraints constraints;
  private final double[] displacements;
  private final int[][] settled;

  /** The nodal forces of the two last cases, and what earlier patterns have left. */
  private final double[][] made;

  private final double[] left;

  private final double[] fixedNodal;
  private final double[] nodal;
  private final LoadTotals totals;
  private final SpanLoads spans;

  Loads(PreparedModel model, Meshing meshing, Constraints constraints, Problems problems) {
    cases = model.loads();
    this.constraints = constraints;
    displacements = meshing.motion.displacements();
    factors = new TrialVector(cases.size() + 2);
    shifts = new TrialVector(constraints.imposed.length);
    followers = new Followers(model);
    made = new double[2][displacements.length];
    left = new double[displacements.length];
    fixedNodal = new double[displacements.length];
    nodal = followers.isEmpty() ? fixedNodal : new double[displacements.length];
    totals = new LoadTotals(model);
    spans = new SpanLoads(model);
    settled = new int[cases.size()][];
    for (PreparedModel.LoadCase load : cases) {
      requireCarried(load, meshing.freedoms, problems);
      settled[load.index()] =
          load.settlements().stream()
              .mapToInt(shift -> support(shift, model, constraints))
              .toArray();
    }
  }

  private static void requireCarried(
      PreparedModel.LoadCase load, Freedoms freedoms, Problems problems) {
    for (PreparedModel.NodalForce force : load.nodal()) {
      if (force.value() != 0 && !freedoms.isUsed(freedomOf(force))) {
        problems.error(
            force.source(),
            "No member carries this at "
                + freedoms.describe(freedomOf(force))
                + ". Move the load.");
      }
    }
  }

  private static int support(
      PreparedModel.NodalForce shift, PreparedModel model, Constraints constraints) {
    int variable = constraints.supportOf(shift.node().index(), shift.direction());
    if (variable < 0 || variable == freedomOf(shift) && model.held().contains(shift.direction())) {
      throw new InputException(
          shift.source(),
          "No support holds "
              + shift.node().name()
              + " in "
              + shift.direction().word()
              + ". Add one for this to move.");
    }
    return variable;
  }

  private static int freedomOf(PreparedModel.NodalForce force) {
    return Freedoms.of(force.node().index(), force.direction());
  }

  /** Returns the live factor of each case. */
  public double[] factors() {
    return factors.trial;
  }

  /** Returns the live displacement that ground motion adds to each support. */
  public double[] shifts() {
    return shifts.trial;
  }

  /** Returns the live forces on the nodes. */
  public double[] nodal() {
    return nodal;
  }

  public int patternCase() {
    return cases.size();
  }

  public int releaseCase() {
    return cases.size() + 1;
  }

  /** Replaces the pattern, at a factor of 0. What the old one had come to stays on the frame. */
  public void setPattern(double[] forces) {
    Vectors.addScaled(factors.committed[patternCase()], made[0], left);
    set(patternCase(), forces, 0);
  }

  /** Sets the forces to be released, at a factor of 1. */
  public void setRelease(double[] forces) {
    set(releaseCase(), forces, 1);
  }

  private void set(int index, double[] forces, double factor) {
    Vectors.copy(forces, made[index - cases.size()]);
    factors.trial[index] = factor;
    factors.committed[index] = factor;
    factors.lastChange[index] = 0;
    apply();
    follow();
  }

  /** Brings the forces on the nodes and the places of the supports up to date. */
  void apply() {
    fixed(factors.trial, fixedNodal);
    Vectors.addScaled(1, left, fixedNodal);
    Vectors.copy(shifts.trial, constraints.imposed);
    for (int c = 0; c < settled.length; c++) {
      for (int i = 0; i < settled[c].length; i++) {
        constraints.imposed[settled[c][i]] +=
            factors.trial[c] * cases.get(c).settlements().get(i).value();
      }
    }
  }

  /** Turns the follower forces with the frame. */
  void follow() {
    if (nodal != fixedNodal) {
      Vectors.copy(fixedNodal, nodal);
      followers.add(factors.trial, displacements, nodal);
    }
  }

  private void fixed(double[] weights, double[] forces) {
    Arrays.fill(forces, 0);
    for (int c = 0; c < weights.length; c++) {
      if (weights[c] != 0 && c >= cases.size()) {
        Vectors.addScaled(weights[c], made[c - cases.size()], forces);
      } else if (weights[c] != 0) {
        List<PreparedModel.NodalForce> own = cases.get(c).nodal();
        for (int i = 0; i < own.size(); i++) {
          forces[freedomOf(own.get(i))] += weights[c] * own.get(i).value();
        }
      }
    }
  }

  /** Gives the forces on the nodes under any factors. */
  public void nodal(double[] weights, double[] forces) {
    fixed(weights, forces);
    followers.add(weights, displacements, forces);
  }

  /** Returns whether a case changes the elements' forces, and not only those on the nodes. */
  public boolean actsOnElements(int index) {
    return index < cases.size()
        && !(cases.get(index).spans().isEmpty()
            && cases.get(index).strains().isEmpty()
            && settled[index].length == 0);
  }

  /** Returns the sums of the loads, taken from the model and not from the elements. */
  public LoadTotals totals() {
    return totals;
  }

  public SpanLoads spans() {
    return spans;
  }

  @Override
  public void transfer(StateStream stream) {
    factors.transfer(stream);
    shifts.transfer(stream);
    stream.transfer(made[0]);
    stream.transfer(made[1]);
    stream.transfer(left);
  }
}
