package org.hingeworks.elements.steel;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;

/** The circular hollow section. */
public final class PipeSectionKind implements Kind<Section> {
  private static final Parameter<Double> THICKNESS =
      Shape.thickness("thickness", "Thickness of the wall");

  @Override
  public String name() {
    return "pipe";
  }

  @Override
  public String help() {
    return "A round tube; 64 fibres, which also yield under torsion";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Shape.DIAMETER, THICKNESS, Shape.MATERIAL, Shape.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    Shape.requireRoom(arguments, THICKNESS, 2, Shape.DIAMETER);
    double radius = arguments.get(Shape.DIAMETER) / 2;
    return new Shape(arguments)
        .ring(radius - arguments.get(THICKNESS), radius, 32, 2, true)
        .roundSection(0.5);
  }
}
