package org.hingeworks.solver.analyses.statics;

import java.util.List;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.analyses.CommonParameters;

/** A displacement taken to targets, by a pattern of loads whose factor follows. */
public final class PushoverKind extends AbstractKind<Analysis> {

  static final Parameter<List<Movement>> TARGETS =
      Parameter.movement("to", "The displacements to visit in turn").list();
  static final Parameter<Integer> STEPS =
      Parameter.count("steps", "Steps from zero to the largest target")
          .between(1, CommonParameters.MAX_STEPS)
          .orElse(100);
  static final Parameter<Movement> STEP =
      Parameter.movement("step", "The longest step, in place of steps").positive().optional();
  static final Parameter<String> ORIGIN =
      Parameter.choice(
              "origin",
              "Targets count from where this analysis starts, or from the unloaded frame",
              "start",
              "unloaded")
          .orElse("start");

  public PushoverKind() {
    super(
        "pushover",
        "Prescribes one displacement, monotonic or cyclic, also past the peak load",
        Controls.after(
            CommonParameters.MAY_APPLY,
            LateralPattern.SHAPE,
            LateralPattern.EXPONENT,
            LateralPattern.MODE,
            LateralPattern.KEEP,
            ControlledDisplacement.NODE,
            ControlledDisplacement.MEASURE,
            TARGETS,
            STEPS,
            STEP,
            ORIGIN,
            TargetDisplacement.PARAMETER));
  }

  @Override
  public Analysis create(Arguments arguments) {
    arguments.requireNotBoth(STEPS, STEP);
    LateralPattern.check(arguments);
    if (arguments.has(TargetDisplacement.PARAMETER)) {
      TargetDisplacement.spectrum(arguments);
    }
    if (!ControlledDisplacement.isGiven(arguments)) {
      throw arguments.refuse(
          ControlledDisplacement.NODE, "add control (a node and a direction), or a measure.");
    }
    return new Pushover(arguments, new Controls(arguments));
  }
}
