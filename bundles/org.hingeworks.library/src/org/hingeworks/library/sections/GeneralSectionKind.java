package org.hingeworks.library.sections;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.mechanics.section.Sizes;

/** A doubly symmetric section that is known by its constants alone. */
public final class GeneralSectionKind implements Kind<Section> {
  private static final Parameter<Double> AREA = constant("A", Dimension.AREA, "Area");
  private static final Parameter<Double> INERTIA_Y =
      constant("Iy", Dimension.SECOND_MOMENT, "Second moment about y, usually the strong axis");
  private static final Parameter<Double> INERTIA_Z =
      constant("Iz", Dimension.SECOND_MOMENT, "Second moment about z");
  private static final Parameter<Double> TORSION =
      constant("J", Dimension.SECOND_MOMENT, "St Venant's torsion constant");
  private static final Parameter<Double> WARPING =
      constant("Cw", Dimension.LENGTH.power(6), "Warping constant").notNegative().orElse(0.0);
  private static final Parameter<Double> SHEAR_Y =
      constant("Ay", Dimension.AREA, "Shear area along y").optional();
  private static final Parameter<Double> SHEAR_Z =
      constant("Az", Dimension.AREA, "Shear area along z").optional();

  private static Parameter<Double> constant(String name, Dimension dimension, String help) {
    return Parameter.quantity(name, dimension, help).positive();
  }

  @Override
  public String name() {
    return "general";
  }

  @Override
  public String help() {
    return "Constants without a shape, for elastic beams and truss bars";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(AREA, INERTIA_Y, INERTIA_Z, TORSION, WARPING, SHEAR_Y, SHEAR_Z, Sizes.MATERIAL);
  }

  @Override
  public Section create(Arguments arguments) {
    return new Section(
        new SectionConstants(
            arguments.get(AREA),
            arguments.get(INERTIA_Y),
            arguments.get(INERTIA_Z),
            arguments.get(TORSION),
            arguments.get(WARPING),
            arguments.getOr(SHEAR_Y, 0.0),
            arguments.getOr(SHEAR_Z, 0.0),
            0,
            PlanePoint.ORIGIN,
            PlanePoint.ORIGIN),
        arguments.get(Sizes.MATERIAL));
  }
}
