package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.library.materials.Confinement;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Bar;
import org.hingeworks.mechanics.section.ConcreteWeb;
import org.hingeworks.mechanics.section.Extent;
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
  private final double grossArea;

  /** The outline, drawn up through any slab. */
  private final Polygon stem;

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
    if (arguments.has(Slab.PARAMETER)) {
      Slab.add(arguments, outline.extent(), builder);
    }
    List<Region> plain = builder.regions();
    grossArea = plain.stream().mapToDouble(region -> region.boundary().area()).sum();
    Extent beam = outline.extent();
    double top = plain.get(plain.size() - 1).boundary().extent().top();
    stem = round ? outline : Polygon.rectangle(beam.left(), beam.right(), beam.bottom(), top);
    if (arguments.has(Confinement.TIES)) {
      addCore();
    }
  }

  private FibreGrid grid(Polygon region, int count) {
    return round
        ? Sizes.grid(arguments).ring(0, region.extent().right(), 2 * count, count / 2)
        : Sizes.grid(arguments).block(region.extent(), count, count);
  }

  /** Ties reach up into a slab for the top bars there, unless a cage gives the beam its own. */
  private void addCore() {
    Arguments given = arguments.get(Confinement.TIES);
    Polygon room = arguments.has(Reinforcement.CAGE) ? outline : stem;
    List<Bar> held =
        Reinforcement.bars(arguments, outline).stream()
            .filter(bar -> outline.contains(bar.at()) || Confinement.canHold(given, bar, room))
            .toList();
    Confinement ties = Confinement.of(given, held, room.extent(), round);
    if (!ties.core().corners().stream().allMatch(stem::contains)) {
      throw arguments.refuse(
          Confinement.TIES, "the ties lie outside the concrete. Move the bars inwards.");
    }
    if (arguments.get(CONCRETE).strength(true) > 0) {
      throw arguments.refuse(
          Confinement.TIES, "ties do nothing to this material. Use a concrete, or remove them.");
    }
    Polygon core = Slab.hasGap(arguments) ? ties.core().within(outline) : ties.core();
    if (Confinement.confines(given)) {
      ties.confine(arguments.get(CONCRETE), given)
          .ifPresent(confined -> builder.add(new Region(core, confined), grid(core, 12)));
    }
  }

  /** Returns what resists shear along z or along y. A circle's effective depth is 0.8 D. */
  ConcreteWeb web(boolean alongZ) {
    Extent box = stem.extent();
    double low = alongZ ? box.bottom() : box.left();
    double high = alongZ ? box.top() : box.right();
    double height = round ? arguments.get(DIAMETER) : high - low;
    double depth =
        Reinforcement.bars(arguments, outline).stream()
            .filter(bar -> !round)
            .mapToDouble(bar -> alongZ ? bar.at().z() : bar.at().y())
            .filter(at -> at > low && at < high)
            .map(at -> Math.max(at - low, high - at))
            .max()
            .orElse(0.8 * height);
    double area = alongZ ? stem.area() : grossArea;
    if (!arguments.has(Confinement.TIES)) {
      return new ConcreteWeb(area, height, depth, 0, Double.POSITIVE_INFINITY);
    }
    Arguments ties = arguments.get(Confinement.TIES);
    return new ConcreteWeb(
        area, height, depth, Confinement.yieldForce(ties, alongZ), ties.get(Confinement.SPACING));
  }

  Section finish() {
    return Reinforcement.finish(arguments, builder, outline);
  }
}
