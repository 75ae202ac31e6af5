package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;

/** The steel beam with a slab. */
public final class CompositeSectionKind implements Kind<Section> {
  private static final Parameter<Section> BEAM =
      SteelPart.parameter("beam", "The steel section, about whose centre bars are placed");

  @Override
  public String name() {
    return "composite";
  }

  @Override
  public String help() {
    return "A steel beam with a concrete slab, fully connected";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Reinforcement.parameters(List.of(BEAM, ConcreteBody.CONCRETE, Slab.PARAMETER));
  }

  @Override
  public Section create(Arguments arguments) {
    Section beam = SteelPart.of(arguments, BEAM);
    SectionBuilder builder = new SectionBuilder().add(beam);
    Slab.add(arguments, beam.extent(), builder);
    return Reinforcement.finish(arguments, builder, Polygon.of());
  }
}
