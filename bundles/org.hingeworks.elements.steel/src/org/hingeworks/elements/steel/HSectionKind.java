package org.hingeworks.elements.steel;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;

/** The H or I shape, without fillets. Torsion and warping constants are the thin-wall ones. */
public final class HSectionKind implements Kind<Section> {
  private static final Parameter<Double> WEB = Shape.thickness("web", "Thickness of the web");
  private static final Parameter<Double> FLANGE =
      Shape.thickness("flange", "Thickness of a flange");

  @Override
  public String name() {
    return "H";
  }

  @Override
  public String help() {
    return "An H or I shape without fillets; 64 fibres, which also yield under the bimoment";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Shape.DEPTH, Shape.WIDTH, WEB, FLANGE, Shape.MATERIAL, Shape.FINENESS);
  }

  @Override
  public Section create(Arguments arguments) {
    Shape.requireRoom(arguments, FLANGE, 2, Shape.DEPTH);
    Shape.requireRoom(arguments, WEB, 1, Shape.WIDTH);
    double depth = arguments.get(Shape.DEPTH);
    double width = arguments.get(Shape.WIDTH);
    double web = arguments.get(WEB);
    double flange = arguments.get(FLANGE);
    double arm = (depth - flange) / 2;
    double clear = depth - 2 * flange;
    return new Shape(arguments)
        .plate(new Shape.Rectangle(0, arm, width, flange), 12, 2, arm, 0)
        .plate(new Shape.Rectangle(0, -arm, width, flange), 12, 2, -arm, 0)
        .plate(new Shape.Rectangle(0, 0, web, clear), 1, 16, 0, 0)
        .section(
            (2 * width * Math.pow(flange, 3) + clear * Math.pow(web, 3)) / 3,
            flange * Math.pow(width, 3) * arm * arm / 6,
            5 / 3.0 * width * flange,
            depth * web);
  }
}
