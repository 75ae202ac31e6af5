package org.hingeworks.elements.steel;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;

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
    return List.of(Shape.DEPTH, Shape.WIDTH, Shape.MATERIAL, Shape.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    double depth = arguments.get(Shape.DEPTH);
    double width = arguments.get(Shape.WIDTH);
    double shearArea = depth * width * 5 / 6;
    return new Shape(arguments)
        .plate(new Shape.Rectangle(0, 0, width, depth), 12, 12, 0, 0)
        .section(torsion(Math.max(depth, width), Math.min(depth, width)), 0, shearArea, shearArea);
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
