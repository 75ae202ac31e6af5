package org.hingeworks.solver.analyses.statics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.integrator.ArcLength;
import org.hingeworks.solver.integrator.LoadControl;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.GeneralisedDisplacement;
import org.hingeworks.solver.structure.Structure;

/** The path of equilibrium under one pattern of loads, traced by distance. */
public final class PathKind extends AbstractKind<Analysis> {
  private static final Parameter<Movement> STEP =
      Parameter.movement("step", "The size of a step; by default a hundredth of the frame's")
          .positive()
          .optional();
  private static final Parameter<Integer> STEPS =
      Parameter.count("steps", "How many to take; with a target, the most, by default 10000")
          .between(1, CommonParameters.MAX_STEPS)
          .orElse(200);
  private static final Parameter<Movement> TARGET =
      Parameter.movement("to", "Ends the analysis once the control has passed it").optional();
  private static final Parameter<String> SIZE =
      Parameter.choice(
              "by",
              "The size of a step is the norm of all translations, the largest one, or the largest"
                  + " measure",
              "arc",
              "largest",
              "measures")
          .orElse("arc");
  private static final Parameter<String> HOLD =
      Parameter.choice(
              "hold",
              "What iterations keep: the arc, the loads' work, what set the size, loads, or held",
              "arc",
              "work",
              "critical",
              "load",
              "measure")
          .orElse("arc");
  private static final Parameter<String> SENSE =
      Parameter.choice(
              "direction",
              "The sense of a step: as the last step went, up in load, by Bergan's stiffness, or up"
                  + " in a measure",
              "onward",
              "load",
              "stiffness",
              "measure")
          .orElse("onward");
  private static final Parameter<List<String>> MEASURES =
      Parameter.name(
              "measures", Category.MEASURE, "The measures that set the size with 'by measures'")
          .optional()
          .list();
  private static final Parameter<String> HELD =
      Parameter.name(
              "held",
              Category.MEASURE,
              "The measure that iterations leave alone with 'hold measure'")
          .optional();
  private static final Parameter<String> RISING =
      Parameter.name(
              "rising",
              Category.MEASURE,
              "The measure that rises with 'direction measure'; by default what set the size")
          .optional();

  public PathKind() {
    super(
        "path",
        "Traces equilibrium by arc length, through limit points and snap-back",
        Controls.after(
            CommonParameters.APPLY,
            STEP,
            STEPS,
            ControlledDisplacement.NODE,
            ControlledDisplacement.MEASURE,
            TARGET,
            SIZE,
            HOLD,
            SENSE,
            MEASURES,
            HELD,
            RISING));
  }

  @Override
  public Analysis create(Arguments arguments) {
    if (!ControlledDisplacement.isGiven(arguments) && arguments.has(TARGET)) {
      throw arguments.refuse(TARGET, "a target needs a control or a measure. Add one.");
    }
    requireTogether(arguments, MEASURES, SIZE, "measures");
    requireTogether(arguments, HELD, HOLD, "measure");
    if (arguments.has(RISING) || !arguments.has(MEASURES)) {
      requireTogether(arguments, RISING, SENSE, "measure");
    }
    return new Trace(arguments, new Controls(arguments));
  }

  private static void requireTogether(
      Arguments arguments, Parameter<?> named, Parameter<String> choice, String word) {
    if (arguments.has(named) != arguments.get(choice).equals(word)) {
      throw arguments.refuse(
          named,
          "give "
              + named.name()
              + " if, and only if, you write '"
              + choice.name()
              + " "
              + word
              + "'.");
    }
  }

  private record Trace(Arguments arguments, Controls controls) implements Analysis {
    private List<PreparedModel.Measure> measures(PreparedModel model) {
      return arguments.get(MEASURES).stream()
          .map(name -> CommonParameters.measure(name, model))
          .toList();
    }

    private Optional<GeneralisedDisplacement> generalised(
        Parameter<String> measure, PreparedModel model) {
      return arguments.has(measure)
          ? Optional.of(
              GeneralisedDisplacement.of(CommonParameters.measure(arguments.get(measure), model)))
          : Optional.empty();
    }

    private boolean stepsByLength(PreparedModel model) {
      return !arguments.get(SIZE).equals("measures")
          || !measures(model).get(0).dimension().isNone();
    }

    private double step(PreparedModel model) {
      Movement step = arguments.getOr(STEP, new Movement(model.size() / 100, 0.01));
      return stepsByLength(model) ? step.metres() : step.radians();
    }

    private double target(PreparedModel model) {
      return arguments.has(TARGET)
          ? ControlledDisplacement.of(arguments, model)
              .along(arguments.get(TARGET), arguments, TARGET)
          : Double.NaN;
    }

    @Override
    public void check(PreparedModel model, Problems problems) {
      CommonParameters.pattern(arguments, model);
      if (Double.isNaN(step(model))
          || target(model) == 0
          || measures(model).stream().map(PreparedModel.Measure::dimension).distinct().count()
              > 1) {
        throw arguments.refuse(
            STEP,
            "the step and its measures must be all lengths or all angles, and a target not 0.");
      }
    }

    private <E extends Enum<E>> E word(Class<E> type, Parameter<String> parameter) {
      return Enum.valueOf(type, arguments.get(parameter).toUpperCase(Locale.ROOT));
    }

    @Override
    public void run(AnalysisRun run) {
      Structure structure = run.structure();
      PreparedModel model = structure.model();
      if (!run.comeToRest(controls)) {
        return;
      }
      LoadControl loading = new LoadControl(structure, CommonParameters.pattern(arguments, model));
      var rules =
          new ArcLength.Rules(
              word(ArcLength.Size.class, SIZE),
              word(ArcLength.Hold.class, HOLD),
              word(ArcLength.Sense.class, SENSE),
              measures(model).stream().map(GeneralisedDisplacement::of).toList(),
              generalised(HELD, model),
              generalised(RISING, model));
      Stepper stepper =
          run.stepper(
              new ArcLength(structure, loading, rules, false),
              controls,
              0,
              Stepper.Instability.IGNORE);
      Columns columns =
          run.columns()
              .add(
                  Variable.PATH_DISTANCE,
                  model.units().unit(stepsByLength(model) ? Dimension.LENGTH : Dimension.NONE))
              .add(Variable.LOAD_FACTOR);
      Optional<ControlledDisplacement> control =
          ControlledDisplacement.isGiven(arguments)
              ? Optional.of(ControlledDisplacement.of(arguments, model))
              : Optional.empty();
      control.ifPresent(given -> columns.add(Variable.DISPLACEMENT, given.unit(model.units())));
      GeneralisedDisplacement generalised =
          control.map(ControlledDisplacement::generalised).orElse(GeneralisedDisplacement.of(0));
      double origin = generalised.of(structure.motion().committed());
      DoubleSupplier moved = () -> generalised.of(structure.motion().committed()) - origin;
      int width = columns.list().size();
      int steps = arguments.getOr(STEPS, arguments.has(TARGET) ? 10_000 : arguments.get(STEPS));
      double size = step(model);
      double target = target(model);
      run.follow(
          stepper,
          controls,
          new AnalysisRun.Course(
              StepControl.points(
                  steps, step -> moved.getAsDouble() / target >= 1 ? Double.NaN : step * size),
              columns,
              position ->
                  Arrays.copyOf(
                      new double[] {position, loading.factor(), moved.getAsDouble()}, width),
              "Take shorter steps, or hold something else."));
      if (moved.getAsDouble() / target < 1) {
        run.warn("The target was not reached. Allow more steps, or longer ones.");
      }
    }
  }
}
