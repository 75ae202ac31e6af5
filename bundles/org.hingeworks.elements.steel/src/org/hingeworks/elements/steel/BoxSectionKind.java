package org.hingeworks.elements.steel;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;

/** The rectangular hollow section with square corners. Torsion follows Bredt's formulas. */
public final class BoxSectionKind implements Kind<Section> {
  private static final Parameter<Double> THICKNESS =
      Shape.thickness("thickness", "Thickness of the walls");
  private static final Parameter<Double> FLANGE =
      Shape.thickness("flange", "Thickness of the two walls along the width, if it differs")
          .optional();

  @Override
  public String name() {
    return "box";
  }

  @Override
  public String help() {
    return "A rectangular tube with square corners; 72 fibres, which also yield under torsion";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Shape.DEPTH, Shape.WIDTH, THICKNESS, FLANGE, Shape.MATERIAL, Shape.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    Parameter<Double> flangeParameter = arguments.has(FLANGE) ? FLANGE : THICKNESS;
    Shape.requireRoom(arguments, flangeParameter, 2, Shape.DEPTH);
    Shape.requireRoom(arguments, THICKNESS, 2, Shape.WIDTH);
    double width = arguments.get(Shape.WIDTH);
    double web = arguments.get(THICKNESS);
    double flange = arguments.get(flangeParameter);
    double meanDepth = arguments.get(Shape.DEPTH) - flange;
    double meanWidth = width - web;
    // The shear flow is G times this, times the rate of twist.
    double flow = meanDepth * meanWidth / (meanDepth / web + meanWidth / flange);
    Shape shape = new Shape(arguments);
    for (int side = -1; side <= 1; side += 2) {
      var top = new Shape.Rectangle(0, side * meanDepth / 2, width, flange);
      var wall = new Shape.Rectangle(side * meanWidth / 2, 0, web, meanDepth - flange);
      shape.plate(top, 10, 2, 0, flow / flange).plate(wall, 2, 8, 0, flow / web);
    }
    return shape.section(
        2 * meanDepth * meanWidth * flow, 0, 2 * meanWidth * flange, 2 * meanDepth * web);
  }
}
