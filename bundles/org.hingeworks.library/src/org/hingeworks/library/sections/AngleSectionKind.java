package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.Sizes;

/** The equal or unequal angle. */
public final class AngleSectionKind implements Kind<Section> {
  private static final Parameter<Double> THICKNESS =
      Sizes.thickness("thickness", "Thickness of the legs");

  @Override
  public String name() {
    return "angle";
  }

  @Override
  public String help() {
    return "An angle whose legs point along +y and +z";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Sizes.DEPTH,
        Sizes.WIDTH,
        THICKNESS,
        OpenShape.FILLET,
        OpenShape.TOE,
        Residual.PARAMETER,
        Sizes.MATERIAL,
        Sizes.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    var leg = new OpenShape.Flange(0, arguments.get(Sizes.WIDTH) - arguments.get(THICKNESS));
    return new OpenShape(arguments, THICKNESS, THICKNESS, leg, OpenShape.Flange.NONE)
        .builder()
        .build();
  }
}
