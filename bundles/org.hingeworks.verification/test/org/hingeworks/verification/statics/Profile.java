package org.hingeworks.verification.statics;

/**
 * A cross-section, with its constants by closed forms.
 *
 * @param words what follows its name in the model
 * @param mass per length
 * @param rigidities E I about y and about z, with any concrete uncracked
 */
record Profile(String name, Family family, String words, double mass, double[] rigidities) {
  /** What a section is made of, which decides the kinds of member that take it. */
  enum Family {
    STEEL,
    HOT,
    ELASTIC,
    CONCRETE,
    COMPOSITE
  }

  private static final double STEEL_MODULUS = 205e6;
  private static final double STEEL_DENSITY = 7.85;
  private static final double CONCRETE_MODULUS = 28e6;
  private static final double CONCRETE_DENSITY = 2.4;
  private static final double BAR = 0.022;
  private static final double INSET = 0.055;

  /**
   * Returns the statements of the materials, for a kind of steel, and a concrete that softens or
   * not.
   */
  static String materials(String steel, boolean softens) {
    return """
        material STEEL %s { fy 355 MPa }
        material PLATE steel { fy 235 MPa }
        material HOT hot { fy 355 MPa  E 205 GPa  hardening 1 %% }
        material ELASTIC elastic { E 205 GPa  density 7850 kg/m3  expansion 12e-6 / (1 degC) }
        material CONCRETE %s"""
        .formatted(
            steel,
            softens ? "kentpark { fc 28 MPa  strain 0.2 % }" : "concrete { fc 28 MPa  E 28 GPa }");
  }

  /** Returns an H, or with two webs a box whose walls are as thick as those. */
  static Profile plated(String name, Family family, double depth, double width, int webs) {
    double web = 0.01;
    double flange = webs == 1 ? 0.016 : web;
    double clear = depth - 2 * flange;
    double area = 2 * width * flange + webs * web * clear;
    double strong = (width * cube(depth) - (width - webs * web) * cube(clear)) / 12;
    double weak =
        (2 * flange * cube(width)
                + clear * (webs == 1 ? cube(web) : cube(width) - cube(width - 2 * web)))
            / 12;
    String words =
        (webs == 1 ? "H { web 0.01  flange 0.016" : "box { thickness 0.01")
            + "  depth %s  width %s  material %s }".formatted(depth, width, family);
    return new Profile(
        name,
        family,
        words,
        STEEL_DENSITY * area,
        new double[] {STEEL_MODULUS * strong, STEEL_MODULUS * weak});
  }

  /** Returns a rectangle with three bars at the top and three at the bottom. */
  static Profile reinforced(String name, double depth, double width) {
    double bar = Math.PI * BAR * BAR / 4;
    double added = (STEEL_MODULUS - CONCRETE_MODULUS) * bar;
    return new Profile(
        name,
        Family.CONCRETE,
        ("rc { depth %s  width %s  concrete CONCRETE  cage 3, 2 inset %s size %s of STEEL"
                + "  ties 0.01 spacing 0.1 of STEEL confines nothing }")
            .formatted(depth, width, INSET, BAR),
        CONCRETE_DENSITY * depth * width + (STEEL_DENSITY - CONCRETE_DENSITY) * 6 * bar,
        new double[] {
          CONCRETE_MODULUS * width * cube(depth) / 12 + 6 * added * Math.pow(depth / 2 - INSET, 2),
          CONCRETE_MODULUS * depth * cube(width) / 12 + 4 * added * Math.pow(width / 2 - INSET, 2)
        });
  }

  /** Returns this steel beam, of some depth, under a slab. */
  Profile underSlab(String newName, double depth) {
    double thickness = 0.12;
    double breadth = 1.2;
    double slab = CONCRETE_MODULUS * thickness * breadth;
    double beam = STEEL_MODULUS * mass / STEEL_DENSITY;
    double parallelAxes = slab * beam / (slab + beam) * Math.pow((depth + thickness) / 2, 2);
    return new Profile(
        newName,
        Family.COMPOSITE,
        "composite { beam %s  concrete CONCRETE  slab %s breadth %s }"
            .formatted(name, thickness, breadth),
        mass + CONCRETE_DENSITY * thickness * breadth,
        new double[] {
          rigidities[0] + slab * thickness * thickness / 12 + parallelAxes,
          rigidities[1] + slab * breadth * breadth / 12
        });
  }

  private static double cube(double length) {
    return length * length * length;
  }
}
