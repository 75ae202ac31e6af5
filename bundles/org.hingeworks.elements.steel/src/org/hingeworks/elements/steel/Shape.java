package org.hingeworks.elements.steel;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/** Builds a doubly symmetric section from plates and rings: exact constants, and fibres. */
final class Shape {
  static final Parameter<Material> MATERIAL =
      Parameter.object("material", Category.MATERIAL, Material.class, "The material");
  static final Parameter<Integer> FINENESS =
      Parameter.count("fineness", "Multiplies the number of fibres along each direction")
          .between(1, 8)
          .orElse(1);
  static final Parameter<Double> DEPTH = size("depth", "Overall size along local z");
  static final Parameter<Double> WIDTH = size("width", "Overall size along local y");
  static final Parameter<Double> DIAMETER = size("diameter", "Outer diameter");

  private final Material material;
  private final int fineness;
  private final List<Fibre> fibres = new ArrayList<>();
  private double area;
  private double inertiaY;
  private double inertiaZ;
  private double fourthMoment;

  Shape(Arguments arguments) {
    material = arguments.get(MATERIAL);
    fineness = arguments.get(FINENESS);
  }

  private static Parameter<Double> size(String name, String help) {
    return Parameter.quantity(name, Dimension.LENGTH, help).positive().usually(3, 6000, "mm");
  }

  static Parameter<Double> thickness(String name, String help) {
    return Parameter.quantity(name, Dimension.LENGTH, help).positive().usually(0.4, 300, "mm");
  }

  /** Refuses plates that fill the size within which they lie. */
  static void requireRoom(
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

  /**
   * Adds a rectangle about its centre.
   *
   * @param across the number of fibres along y, and down that along z
   * @param warpingArm the warping function per unit of y
   */
  Shape plate(Rectangle plate, int across, int down, double warpingArm, double shearArm) {
    int columns = across * fineness;
    int rows = down * fineness;
    for (int i = 0; i < columns * rows; i++) {
      double y = plate.y() + plate.width() * ((i % columns + 0.5) / columns - 0.5);
      double z = plate.z() + plate.depth() * ((i / columns + 0.5) / rows - 0.5);
      double share = plate.integral(0, 0) / (columns * rows);
      fibres.add(new Fibre(y, z, share, warpingArm * y, shearArm, material));
    }
    area += plate.integral(0, 0);
    inertiaY += plate.integral(0, 2);
    inertiaZ += plate.integral(2, 0);
    fourthMoment += plate.integral(4, 0) + 2 * plate.integral(2, 2) + plate.integral(0, 4);
    return this;
  }

  /** Adds an annulus. Each fibre lies at the centroid of its sector. */
  Shape ring(double inner, double outer, int round, int through, boolean yieldsInShear) {
    int sectors = round * fineness;
    int layers = through * fineness;
    double half = Math.PI / sectors;
    for (int layer = 0; layer < layers; layer++) {
      double a = inner + (outer - inner) * layer / layers;
      double b = inner + (outer - inner) * (layer + 1) / layers;
      double radius = 2 * (b * b * b - a * a * a) / (3 * (b * b - a * a));
      double centroid = radius * Math.sin(half) / half;
      for (int i = 0; i < sectors; i++) {
        double y = centroid * Math.cos((2 * i + 1) * half);
        double z = centroid * Math.sin((2 * i + 1) * half);
        fibres.add(
            new Fibre(y, z, half * (b * b - a * a), 0, yieldsInShear ? radius : 0, material));
      }
    }
    area += Math.PI * (outer * outer - inner * inner);
    double inertia = Math.PI / 4 * (Math.pow(outer, 4) - Math.pow(inner, 4));
    inertiaY += inertia;
    inertiaZ += inertia;
    fourthMoment += Math.PI / 3 * (Math.pow(outer, 6) - Math.pow(inner, 6));
    return this;
  }

  Section section(double torsion, double warping, double shearAreaY, double shearAreaZ) {
    return new Section(
        new SectionConstants(
            area, inertiaY, inertiaZ, torsion, warping, shearAreaY, shearAreaZ, fourthMoment),
        material,
        fibres);
  }

  /** Finishes a round section, whose torsion constant is its polar moment. */
  Section roundSection(double shearShare) {
    return section(inertiaY + inertiaZ, 0, shearShare * area, shearShare * area);
  }

  /** A rectangle by its centre and sizes. */
  record Rectangle(double y, double z, double width, double depth) {
    /** Returns the integral of y^m z^n. */
    double integral(int m, int n) {
      return power(y, width, m + 1) * power(z, depth, n + 1);
    }

    private static double power(double centre, double size, int n) {
      return (Math.pow(centre + size / 2, n) - Math.pow(centre - size / 2, n)) / n;
    }
  }
}
