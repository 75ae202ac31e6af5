package org.hingeworks.solver.algorithm;

import java.util.List;
import java.util.Locale;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.solver.convergence.Settings;

/**
 * What follows a step that does not converge.
 *
 * @param halvings how often a step may be halved
 * @param cut the halvings at a time
 */
public record FailureRule(Remedy remedy, int halvings, int cut) {
  /** Every remedy in turn, halving alone, the end of the analysis, or the step as it is. */
  public enum Remedy {
    ESCALATE,
    CUT,
    STOP,
    CONTINUE
  }

  private static final Parameter<String> FAILURE =
      Parameter.choice(
              "failure",
              "If a step does not converge: try every remedy, only halve the step, stop, or accept"
                  + " the step",
              "escalate",
              "cut",
              "stop",
              "continue")
          .orElse("escalate");
  private static final Parameter<Integer> HALVINGS =
      Parameter.count("halvings", "How often a step may be halved").between(1, 20).orElse(12);
  private static final Parameter<Integer> CUT =
      Parameter.count("cut", "Halvings at a time, and doublings on the way back; ANSR-III takes 2")
          .between(1, 4)
          .orElse(1);

  public static final List<Parameter<?>> PARAMETERS = List.of(FAILURE, HALVINGS, CUT);

  public static FailureRule of(Arguments given) {
    var rule =
        new FailureRule(
            Remedy.valueOf(given.get(FAILURE).toUpperCase(Locale.ROOT)),
            given.get(HALVINGS),
            given.get(CUT));
    Settings.requireEffect(given, rule.halves(), "failure escalate or cut", HALVINGS, CUT);
    return rule;
  }

  public boolean escalates() {
    return remedy == Remedy.ESCALATE;
  }

  public boolean halves() {
    return escalates() || remedy == Remedy.CUT;
  }

  /** Returns whether a step passes once its iterations are used up. */
  boolean accepts(int iterations) {
    return remedy == Remedy.CONTINUE || iterations == 0 && escalates();
  }
}
