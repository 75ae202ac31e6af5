package org.hingeworks.library.sections;

import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;
import org.hingeworks.mechanics.section.Torsion;

/**
 * The H or I shape. With plain plates, its torsion and warping constants are the thin-wall ones.
 */
public final class HSectionKind extends OpenSectionKind {
  @Override
  public String name() {
    return "H";
  }

  @Override
  public String help() {
    return "An H or I shape; 64 fibres and the fillets, which also yield under the bimoment";
  }

  @Override
  OpenShape.Flange flange(boolean atTop, double outstand) {
    return new OpenShape.Flange(outstand / 2, outstand / 2);
  }

  @Override
  public Section create(Arguments arguments) {
    SectionBuilder builder = builder(arguments);
    if (arguments.get(OpenShape.FILLET)
            + arguments.get(OpenShape.TOE)
            + arguments.get(OpenShape.TAPER)
        == 0) {
      builder.torsion(thinWalled(arguments));
    }
    return builder.build();
  }

  private static Torsion thinWalled(Arguments arguments) {
    double depth = arguments.get(Sizes.DEPTH);
    double width = arguments.get(Sizes.WIDTH);
    double web = arguments.get(OpenShape.WEB);
    double flange = arguments.get(OpenShape.FLANGE);
    double arm = (depth - flange) / 2;
    double clear = depth - 2 * flange;
    return new Torsion(
        (2 * width * Math.pow(flange, 3) + clear * Math.pow(web, 3)) / 3,
        flange * Math.pow(width, 3) * arm * arm / 6,
        5 / 3.0 * width * flange,
        depth * web,
        PlanePoint.ORIGIN,
        point -> Math.abs(point.z()) > clear / 2 ? Math.copySign(arm, point.z()) * point.y() : 0,
        point -> 0);
  }
}
