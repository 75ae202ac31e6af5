package org.hingeworks.library.materials;

import java.util.List;
import java.util.function.Function;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;
import org.hingeworks.mechanics.material.Material;

/** The kinds that make a law out of other laws. */
public final class WrapperKinds {
  private WrapperKinds() {}

  private static Parameter<Double> tearing(String help) {
    return Parameter.quantity("tearing", Dimension.NONE, help).between(0.001, 10).orElse(0.1);
  }

  /** Adds the parameter that names the parts, and returns what reads two or more of them. */
  private static Function<Arguments, List<Law>> addSeveral(LawParameters parameters) {
    Function<Arguments, List<Law>> parts = parameters.addParts("Two or more parts, defined above");
    return arguments -> {
      List<Law> laws = parts.apply(arguments);
      if (laws.size() < 2) {
        throw new InputException(
            arguments.source(), "name two or more parts after of, with commas between them.");
      }
      return laws;
    };
  }

  /** Laws side by side. */
  public static final class Parallel extends LawKind {
    public Parallel() {
      super("parallel", "Parts side by side, which deform alike and add their forces");
    }

    @Override
    protected Maker declare(Measure measure, LawParameters parameters) {
      return addSeveral(parameters).andThen(Laws::parallel)::apply;
    }
  }

  /** Laws in series. */
  public static final class Series extends LawKind {
    public Series() {
      super("series", "Parts in series, which carry one force and add their deformations");
    }

    @Override
    protected Maker declare(Measure measure, LawParameters parameters) {
      Function<Arguments, List<Law>> parts = addSeveral(parameters);
      return arguments -> {
        List<Law> laws = parts.apply(arguments);
        if (laws.stream().filter(Law::softens).count() > 1) {
          throw new InputException(
              arguments.source(),
              "two of the parts soften, so it would be arbitrary which one fails. Let only the"
                  + " weaker soften.");
        }
        return Laws.series(laws);
      };
    }
  }

  /** A law with limits of deformation. */
  public static final class Limited extends LawKind {
    public Limited() {
      super(
          "limited",
          "A part that tears beyond a limit of deformation, for good and in both senses");
    }

    @Override
    protected Maker declare(Measure measure, LawParameters parameters) {
      String word = measure.deformationWord();
      Function<Arguments, Law> part = parameters.addPart("The part that tears, defined above");
      Parameter<Double> positive =
          parameters.add(
              measure
                  .deformation("positive", "The positive " + word + " at which tearing starts")
                  .positive()
                  .optional());
      Parameter<Double> negative =
          parameters.add(
              measure
                  .deformation(
                      "negative", "The size of the negative " + word + " at which tearing starts")
                  .positive()
                  .optional());
      Parameter<Double> tearing =
          parameters.add(
              tearing("The further " + word + " that tears all, as a share of the limit"));
      return arguments -> {
        if (!arguments.has(positive) && !arguments.has(negative)) {
          throw arguments.refuse(positive, "it has no limit. Give positive, negative or both.");
        }
        double none = Double.POSITIVE_INFINITY;
        return Laws.limited(
            part.apply(arguments),
            -arguments.getOr(negative, none),
            arguments.getOr(positive, none),
            arguments.get(tearing));
      };
    }
  }

  /** A law with low-cycle fatigue. */
  public static final class Fatigue extends LawKind {
    public Fatigue() {
      super(
          "fatigue",
          "A part that tears by low-cycle fatigue: Coffin and Manson's life, Miner's sum and"
              + " rainflow counting");
    }

    @Override
    protected Maker declare(Measure measure, LawParameters parameters) {
      Function<Arguments, Law> part = parameters.addPart("The part that tears, defined above");
      Parameter<Double> range =
          parameters.add(
              measure
                  .deformation(
                      "range",
                      "The "
                          + measure.deformationWord()
                          + " from peak to peak whose life is one cycle")
                  .positive());
      Parameter<Double> exponent =
          parameters.add(
              Parameter.quantity(
                      "exponent",
                      Dimension.NONE,
                      "The size of the slope of log range against log life")
                  .between(0.05, 1)
                  .orElse(0.5));
      Parameter<Double> tearing = parameters.add(tearing("The damage beyond 1 that tears all"));
      return arguments ->
          Laws.fatigue(
              part.apply(arguments),
              arguments.get(range),
              arguments.get(exponent),
              arguments.get(tearing));
    }
  }

  /** A law with an initial deformation. */
  public static final class Initial extends LawKind {
    public Initial() {
      super(
          "initial",
          "A part that is deformed at first. Its force acts on the structure from the first step");
    }

    @Override
    protected Maker declare(Measure measure, LawParameters parameters) {
      String word = measure.deformationWord();
      Function<Arguments, Law> part =
          parameters.addPart("The part that is deformed, defined above");
      Parameter<Double> initial =
          parameters.add(
              measure.deformation(
                  word, "The part's " + word + " while the structure is undeformed"));
      return arguments -> Laws.initial(part.apply(arguments), arguments.get(initial));
    }
  }

  /** A material as a spring, and a material or a spring as a connection. */
  public static final class Scaled extends LawKind {
    private static final Parameter<Material> MATERIAL =
        Parameter.object(
            "material",
            Category.MATERIAL,
            Material.class,
            "The material of a bar that acts as the spring");
    private static final Parameter<Double> AREA =
        Parameter.quantity("area", Dimension.AREA, "The area of the material's bar").positive();
    private static final Parameter<Double> LENGTH =
        Parameter.quantity("length", Dimension.LENGTH, "The length of the material's bar")
            .positive();
    private static final Parameter<Law> LAW =
        Parameter.object(
                "law", Category.LAW, Law.class, "The law of the spring, in place of a material")
            .optional();
    private static final Parameter<Double> ARM =
        Parameter.quantity(
                "arm",
                Dimension.LENGTH,
                "The lever arm of the spring, which a positive moment stretches")
            .positive();

    public Scaled() {
      super(
          "scaled",
          "Any material as a spring, by an area and a length; as a connection, a spring on a lever"
              + " arm");
    }

    @Override
    protected boolean isMaterial() {
      return false;
    }

    @Override
    protected Maker declare(Measure measure, LawParameters parameters) {
      List<Parameter<?>> sizes = List.of(MATERIAL, AREA, LENGTH);
      if (measure == Measure.FORCE) {
        sizes.forEach(size -> parameters.add(size));
        return Scaled::bar;
      }
      sizes.forEach(size -> parameters.add(size.optional()));
      parameters.add(LAW);
      parameters.add(ARM);
      return arguments -> {
        if (sizes.stream().anyMatch(size -> arguments.has(size) == arguments.has(LAW))) {
          throw arguments.refuse(LAW, "give a law, or else a material with an area and a length.");
        }
        double arm = arguments.get(ARM);
        return Laws.scaled(arguments.has(LAW) ? arguments.get(LAW) : bar(arguments), arm, 1 / arm);
      };
    }

    private static Law bar(Arguments arguments) {
      return Laws.scaled(
          LawParameters.lawOf(arguments.get(MATERIAL), arguments, MATERIAL),
          arguments.get(AREA),
          arguments.get(LENGTH));
    }
  }
}
