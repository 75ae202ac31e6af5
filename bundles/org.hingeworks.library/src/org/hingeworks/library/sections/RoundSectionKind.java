package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;
import org.hingeworks.mechanics.section.Torsion;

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
    return List.of(Sizes.DIAMETER, Sizes.MATERIAL, Sizes.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    double radius = arguments.get(Sizes.DIAMETER) / 2;
    double area = Math.PI * radius * radius;
    return new SectionBuilder()
        .add(
            new Region(Polygon.circle(2 * radius), arguments.get(Sizes.MATERIAL)),
            Sizes.grid(arguments).ring(0, radius, 24, 6))
        .torsion(Torsion.plane(area * radius * radius / 2, 0.9 * area, 0.9 * area, point -> 0))
        .build();
  }
}
