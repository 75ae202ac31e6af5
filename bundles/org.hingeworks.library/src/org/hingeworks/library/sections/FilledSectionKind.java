package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;

/** The concrete-filled tube. */
public final class FilledSectionKind implements Kind<Section> {
  private static final Parameter<Section> TUBE = SteelPart.parameter("tube", "A box or a pipe");

  @Override
  public String name() {
    return "cft";
  }

  @Override
  public String help() {
    return "A tube filled with concrete, which it does not confine; a cage is inset from its inner"
        + " face";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Reinforcement.parameters(List.of(TUBE, ConcreteBody.CONCRETE, Reinforcement.CAGE));
  }

  @Override
  public Section create(Arguments arguments) {
    Section tube = SteelPart.of(arguments, TUBE);
    if (tube.regions().size() != 1 || tube.regions().get(0).holes().size() != 1) {
      throw arguments.refuse(TUBE, "the tube must have one hollow. Name a box or a pipe.");
    }
    Polygon hollow = tube.regions().get(0).holes().get(0);
    Extent extent = hollow.extent();
    SectionBuilder builder =
        new SectionBuilder()
            .add(tube)
            .add(
                new Region(hollow, arguments.get(ConcreteBody.CONCRETE)),
                Sizes.grid(arguments).block(extent, 12, 12));
    boolean round =
        hollow.corners().stream()
            .allMatch(corner -> Math.abs(corner.length() / extent.right() - 1) < 1e-6);
    return Reinforcement.finish(
        arguments, builder, round ? hollow : Polygon.rectangle(extent.width(), extent.depth()));
  }
}
