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

/** The solid rectangle. */
public final class RectangleSectionKind implements Kind<Section> {
  @Override
  public String name() {
    return "rectangle";
  }

  @Override
  public String help() {
    return "A solid rectangle; 144 fibres, elastic in torsion";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Sizes.DEPTH, Sizes.WIDTH, Sizes.MATERIAL, Sizes.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    double depth = arguments.get(Sizes.DEPTH);
    double width = arguments.get(Sizes.WIDTH);
    double shearArea = depth * width * 5 / 6;
    Polygon outline = Polygon.rectangle(width, depth);
    double constant = torsion(Math.max(depth, width), Math.min(depth, width));
    return new SectionBuilder()
        .add(
            new Region(outline, arguments.get(Sizes.MATERIAL)),
            Sizes.grid(arguments).block(outline.extent(), 12, 12))
        .torsion(Torsion.plane(constant, shearArea, shearArea, point -> 0))
        .build();
  }

  /** St Venant's series. */
  private static double torsion(double longer, double shorter) {
    double sum = 0;
    for (int n = 1; n < 40; n += 2) {
      sum += Math.tanh(n * Math.PI * longer / (2 * shorter)) / Math.pow(n, 5);
    }
    double reduction = 192 * shorter / (Math.pow(Math.PI, 5) * longer) * sum;
    return longer * Math.pow(shorter, 3) / 3 * (1 - reduction);
  }
}
