package org.hingeworks.library.frames.hinges;

import java.util.Arrays;
import java.util.function.Function;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.element.StateStream;

/**
 * The elastic flexibility that a subhinge gains by yielding (Chen and Powell, Eq. E2.9). With its
 * peak deformations D on this side and D' on the other, that is (own D + other D') / 2 Su. Between
 * the two peaks the rules of the two sides are blended.
 */
public final class Degradation {
  private final Rule[] rules;
  private final Action[] actions;

  /** For each action: the positive peak, the size of the negative one, and the flexibility. */
  private final double[] state;

  /**
   * The coefficients of one action.
   *
   * @param coupling the share of own + other with which the peaks of the other bending axis count
   * @param floor the least elastic stiffness, in plastic stiffnesses; above 1
   */
  public record Rule(double own, double other, double coupling, double floor) {
    public static final Rule NONE = new Rule(0, 0, 0, 2);
  }

  public Degradation(Action[] actions, Function<Action, Rule> rules) {
    this.actions = actions;
    this.rules = Arrays.stream(actions).map(rules).toArray(Rule[]::new);
    state = new double[3 * actions.length];
  }

  double flexibility(int index) {
    return state[3 * index + 2];
  }

  /** Follows the deformations of a subhinge that is yielding. */
  void follow(double[] deformation, SurfaceHinge.Level level) {
    double bent = 0;
    for (int i = 0; i < rules.length; i++) {
      state[3 * i] = Math.max(state[3 * i], deformation[i]);
      state[3 * i + 1] = Math.max(state[3 * i + 1], -deformation[i]);
      bent += bends(i) ? range(i) : 0;
    }
    for (int i = 0; i < rules.length; i++) {
      Rule rule = rules[i];
      double up = state[3 * i];
      double down = state[3 * i + 1];
      double share = range(i) > 0 ? (deformation[i] + down) / range(i) : 1;
      double near = share * up + (1 - share) * down;
      double across =
          bends(i) ? rule.coupling() * (rule.own() + rule.other()) * (bent - range(i)) : 0;
      double flexibility =
          (rule.own() * near + rule.other() * (range(i) - near) + across)
              / (2 * level.strengths()[i]);
      state[3 * i + 2] =
          Math.max(0, Math.min(flexibility, 1 / (rule.floor() * level.hardening()[i])));
    }
  }

  private boolean bends(int index) {
    return actions[index] == Action.MY || actions[index] == Action.MZ;
  }

  private double range(int index) {
    return state[3 * index] + state[3 * index + 1];
  }

  void transfer(StateStream stream) {
    stream.transfer(state);
  }
}
