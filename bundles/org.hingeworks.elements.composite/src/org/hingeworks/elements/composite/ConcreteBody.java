package org.hingeworks.elements.composite;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Bar;
import org.hingeworks.mechanics.section.FibreGrid;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;

/** A rectangle or a circle of concrete about the origin, with its confined core and its slab. */
final class ConcreteBody {
  static final Parameter<Material> CONCRETE =
      Sizes.material("concrete", "The material of the concrete");
  private static final Parameter<Double> DEPTH =
      Sizes.size("depth", "Along local z, without any slab").optional();
  private static final Parameter<Double> WIDTH = Sizes.WIDTH.optional();
  private static final Parameter<Double> DIAMETER =
      Sizes.size("diameter", "In place of depth and width").optional();
  static final List<Parameter<?>> PARAMETERS =
      List.of(
          DEPTH,
          WIDTH,
          DIAMETER,
          CONCRETE,
          Slab.PARAMETER.optional(),
          Reinforcement.CAGE,
          Confinement.TIES);

  final Polygon outline;
  final SectionBuilder builder = new SectionBuilder();
  private final Arguments arguments;
  private final boolean round;

  ConcreteBody(Arguments arguments) {
    this.arguments = arguments;
    arguments.requireNotBoth(DEPTH, DIAMETER);
    arguments.requireNotBoth(WIDTH, DIAMETER);
    arguments.requireNotBoth(DIAMETER, Slab.PARAMETER);
    round = arguments.has(DIAMETER);
    if (!round && !(arguments.has(DEPTH) && arguments.has(WIDTH))) {
      throw arguments.refuse(DIAMETER, "give a depth and a width, or a diameter.");
    }
    outline =
        round
            ? Polygon.circle(arguments.get(DIAMETER))
            : Polygon.rectangle(arguments.get(WIDTH), arguments.get(DEPTH));
    builder.add(new Region(outline, arguments.get(CONCRETE)), grid(outline, 16));
    if (arguments.has(Confinement.TIES)) {
      addCore();
    }
    if (arguments.has(Slab.PARAMETER)) {
      Slab.add(arguments, outline.extent(), builder);
    }
  }

  private FibreGrid grid(Polygon region, int count) {
    return round
        ? Sizes.grid(arguments).ring(0, region.extent().right(), 2 * count, count / 2)
        : Sizes.grid(arguments).block(region.extent(), count, count);
  }

  private void addCore() {
    List<Bar> held =
        Reinforcement.bars(arguments, outline).stream()
            .filter(bar -> outline.contains(bar.at()))
            .toList();
    Confinement ties = Confinement.of(arguments.get(Confinement.TIES), held, round);
    if (!ties.core().corners().stream().allMatch(outline::contains)) {
      throw arguments.refuse(
          Confinement.TIES, "the ties lie outside the concrete. Move the bars inwards.");
    }
    Optional<Concrete> confined =
        arguments.get(CONCRETE) instanceof Concrete plain ? plain.confined(ties) : Optional.empty();
    Material core =
        confined.orElseThrow(
            () ->
                arguments.refuse(
                    Confinement.TIES,
                    "ties do nothing to this concrete. Use mander or kentpark, or remove them."));
    builder.add(new Region(ties.core(), core), grid(ties.core(), 12));
  }

  Section finish() {
    return Reinforcement.finish(arguments, builder, outline);
  }
}
