package org.hingeworks.mechanics.section;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.Material;

/** The parameters and checks that most kinds of section share. */
public final class Sizes {
  public static final Parameter<Material> MATERIAL = material("material", "The material");
  public static final Parameter<Integer> FINENESS =
      Parameter.count("fineness", "Multiplies the number of fibres along each direction")
          .between(1, 8)
          .orElse(1);
  public static final Parameter<Double> DEPTH = size("depth", "Overall size along local z");
  public static final Parameter<Double> WIDTH = size("width", "Overall size along local y");
  public static final Parameter<Double> DIAMETER = size("diameter", "Outer diameter");

  private Sizes() {}

  public static Parameter<Material> material(String name, String help) {
    return Parameter.object(name, Category.MATERIAL, Material.class, help);
  }

  public static Parameter<Double> size(String name, String help) {
    return Parameter.quantity(name, Dimension.LENGTH, help).positive().usually(3, 6000, "mm");
  }

  public static Parameter<Double> thickness(String name, String help) {
    return Parameter.quantity(name, Dimension.LENGTH, help).positive().usually(0.4, 300, "mm");
  }

  /** Returns an empty grid of the fineness that the arguments ask for. */
  public static FibreGrid grid(Arguments arguments) {
    return new FibreGrid(arguments.get(FINENESS));
  }

  /** Refuses one or two plates that fill the size within which they lie. */
  public static void requireRoom(
      Arguments arguments, Parameter<Double> thickness, int plates, Parameter<Double> size) {
    if (plates * arguments.get(thickness) >= arguments.get(size)) {
      String limit = (plates == 2 ? "half the " : "the ") + size.name();
      throw arguments.refuse(
          thickness,
          "the "
              + thickness.name()
              + " must be less than "
              + limit
              + ". Check the two values and their units.");
    }
  }
}
