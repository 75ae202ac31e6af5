package org.hingeworks.elements.steel;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;

/** The solid round bar. */
public final class RoundSectionKind implements Kind<Section> {
  @Override
  public String name() {
    return "round";
  }

  @Override
  public String help() {
    return "A solid round bar; 144 fibres, elastic in torsion";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Shape.DIAMETER, Shape.MATERIAL, Shape.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    return new Shape(arguments)
        .ring(0, arguments.get(Shape.DIAMETER) / 2, 24, 6, false)
        .roundSection(0.9);
  }
}
