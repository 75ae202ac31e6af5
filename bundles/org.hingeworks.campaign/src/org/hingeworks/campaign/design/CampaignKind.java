package org.hingeworks.campaign.design;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;

/** The kinds of campaign. They differ in how they choose the levels of their earthquakes. */
public abstract class CampaignKind extends AbstractKind<ExperimentDesign> {
  private static final Parameter<String> RUN =
      Parameter.name(
          "run",
          Category.ANALYSIS,
          "The analysis of each case. Those that it follows are run once for each variant");

  CampaignKind(String name, String help, Parameter<?>... own) {
    super(
        name,
        help,
        Stream.of(List.of(RUN), Earthquake.AXES, List.of(own), Variants.PARAMETERS)
            .<Parameter<?>>flatMap(List::stream)
            .toList());
  }

  private static ExperimentDesign design(
      Arguments arguments, IntensityMeasure measure, List<Ladder> ladders) {
    List<Earthquake> suite = Earthquake.of(arguments);
    if (suite.isEmpty()) {
      throw arguments.refuse(RUN, "it has no records. Add them, as in x NorthSouth, EastWest.");
    }
    return new ExperimentDesign(
        arguments.get(RUN), new Variants(arguments), suite, measure, ladders, arguments.source());
  }

  private static List<Ladder> rungs(Arguments arguments, Parameter<List<Double>> levels) {
    if (Set.copyOf(arguments.get(levels)).size() < arguments.get(levels).size()) {
      throw arguments.refuse(levels, "a value is there twice. Remove one.");
    }
    return arguments.get(levels).stream().sorted().<Ladder>map(Ladder.Rung::new).toList();
  }

  private static Parameter<Double> level(String name, String help) {
    return Parameter.quantity(name, Dimension.ACCELERATION, help)
        .positive()
        .usually(0.001, 20, "g");
  }

  /** A sweep. */
  public static final class Sweep extends CampaignKind {
    private static final Parameter<List<Double>> SCALES =
        Parameter.quantity("scales", Dimension.NONE, "Factors on the records; by default 1")
            .positive()
            .optional()
            .list();

    public Sweep() {
      super("sweep", "Every combination of parameters, records and scales", SCALES);
    }

    @Override
    public ExperimentDesign create(Arguments arguments) {
      if (arguments.has(SCALES)) {
        return design(arguments, IntensityMeasure.SCALE, rungs(arguments, SCALES));
      }
      ExperimentDesign design =
          new ExperimentDesign(
              arguments.get(RUN),
              new Variants(arguments),
              Earthquake.of(arguments),
              IntensityMeasure.SCALE,
              List.of(new Ladder.Rung(1)),
              arguments.source());
      if (design.suite().isEmpty() && design.variants().factors().isEmpty()) {
        throw arguments.refuse(
            RUN, "nothing changes from case to case. Add vary, sample or records.");
      }
      return design;
    }
  }

  /** A suite of records. */
  public static final class Suite extends CampaignKind {
    private static final Parameter<Double> SCALE =
        Parameter.quantity("scale", Dimension.NONE, "One factor on all records")
            .positive()
            .orElse(1.0);
    private static final Parameter<Double> LEVEL =
        level("level", "The intensity to which each earthquake is scaled").optional();

    public Suite() {
      super(
          "suite",
          "Earthquakes at one level, with the mean and the maximum of their results",
          SCALE,
          LEVEL,
          IntensityMeasure.BY,
          IntensityMeasure.PERIOD);
    }

    @Override
    public ExperimentDesign create(Arguments arguments) {
      arguments.requireNotBoth(SCALE, LEVEL);
      if (arguments.has(LEVEL)) {
        return design(
            arguments,
            IntensityMeasure.of(arguments),
            List.of(new Ladder.Rung(arguments.get(LEVEL))));
      }
      if (arguments.has(IntensityMeasure.BY) || arguments.has(IntensityMeasure.PERIOD)) {
        throw arguments.refuse(
            IntensityMeasure.BY, "by and period say what a level is. Add one, as in level 0.5 g.");
      }
      return design(
          arguments, IntensityMeasure.SCALE, List.of(new Ladder.Rung(arguments.get(SCALE))));
    }
  }

  /** Multiple stripes. */
  public static final class Stripes extends CampaignKind {
    private static final Parameter<List<Double>> LEVELS = level("levels", "The intensities").list();

    public Stripes() {
      super(
          "stripes",
          "Earthquakes at several levels, with fragility curves",
          LEVELS,
          IntensityMeasure.BY,
          IntensityMeasure.PERIOD);
    }

    @Override
    public ExperimentDesign create(Arguments arguments) {
      return design(arguments, IntensityMeasure.of(arguments), rungs(arguments, LEVELS));
    }
  }

  /** Incremental dynamic analysis. */
  public static final class Ida extends CampaignKind {
    private static final Parameter<Double> FIRST =
        level("first", "The first intensity").orElse(0.1 * Unit.GRAVITY);
    private static final Parameter<Double> STEP =
        level("step", "The first rise; by default twice the first intensity").optional();
    private static final Parameter<Double> GROWTH =
        Parameter.quantity(
                "growth",
                Dimension.ACCELERATION,
                "What each rise adds to the one before; by default the step")
            .notNegative()
            .optional();
    private static final Parameter<Double> RESOLUTION =
        Parameter.quantity("resolution", Dimension.NONE, "How closely collapse is found")
            .between(0.001, 1)
            .orElse(0.1);
    private static final Parameter<Integer> RUNS =
        Parameter.count("runs", "The cases of each earthquake").between(2, 200).orElse(15);

    public Ida() {
      super(
          "ida",
          "Incremental dynamic analysis: hunts for each earthquake's collapse, and fills in below",
          IntensityMeasure.BY,
          IntensityMeasure.PERIOD,
          FIRST,
          STEP,
          GROWTH,
          RESOLUTION,
          RUNS);
    }

    @Override
    public ExperimentDesign create(Arguments arguments) {
      double step = arguments.getOr(STEP, 2 * arguments.get(FIRST));
      return design(
          arguments,
          IntensityMeasure.of(arguments),
          List.of(
              new HuntAndFill(
                  arguments.get(FIRST),
                  step,
                  arguments.getOr(GROWTH, step),
                  arguments.get(RESOLUTION),
                  arguments.get(RUNS))));
    }
  }
}
