package org.hingeworks.verification.drivers;

import java.util.Random;
import java.util.SplittableRandom;

/**
 * The frames of {@link HardModel}, made of the element library: hinges without hardening, hinges
 * that deteriorate, joints that pull out, walls that fail, dampers, and bearings that may lift off.
 */
final class HardLibraryModel extends HardModel {
  private final String kind;

  /** Options are drawn apart, so that one more leaves each seed its frame. */
  private final Random options;

  HardLibraryModel(int seed) {
    super(seed);
    options = new Random(new SplittableRandom(-seed).nextLong());
    kind =
        oneOf(
            "planar",
            "parallel",
            "lumped",
            "degrading",
            "distributed",
            "fibrehinge",
            "segmented",
            "takeda",
            "imk");
  }

  /** Returns the words in one model of three. */
  private String perhaps(String words) {
    return options.nextInt(3) == 0 ? "  " + words : "";
  }

  @Override
  String girder() {
    String ratio = oneOf("0", "0.1 %", "2 %");
    String curves =
        "bending 260 kN*m, 330 kN*m { about y, z }  axial 4000, 5000 "
            + (concrete ? "{ compression 7000 }" : "")
            + "  hardening 30 %, "
            + ratio
            + "  surface "
            + oneOf(
                "elliptic",
                "parabolic",
                "power  powers 1.3",
                "power  powers 1.5, 1.5",
                "separate  powers 2, 1.5, 2, 1.2");
    String ownOrGiven = concrete || chance(0.5) ? curves : "";
    String hinge = "strength 330 kN*m, 300 kN*m  about y, z  ";
    add(
        "connection takeda takeda { %s ratio %s  alpha %s  beta %s }",
        hinge, ratio, oneOf("0", "0.4"), oneOf("0", "0.3"));
    add(
        "connection imk imk { %s plastic 0.02 rad  postcap %s rad  lambda 1 rad  ultimate 0.2"
            + " rad  %s }",
        hinge, oneOf("0.08", "0.2"), oneOf("", "loop peak", "loop peak  pinch 0.4, 0.4"));
    add(
        """
        law Bar pinching { stiffness 1500, 100, 5  strength 330, 420  softening 0.3  pinch 0.6 }
        law Face gap { stiffness 8000, 500  strength 2500  acts compression }
        law Slip pinching { stiffness 500, 50, 2  strength 130, 170  weakening 0.3  saturation 60
        pinch 0.5 }
        connection V shear { law Slip }
        connection Pull fibres {
          springs (-150, -170), (150, -170), (-150, 170), (150, 170) law Bar
          springs (-150, -190), (150, -190), (-150, 190), (150, 190) law Face }""");
    add(
        "members as %s",
        switch (kind) {
          case "planar" ->
              "planar { "
                  + (concrete
                      ? "bending 250 kN*m { about y, z  interaction concrete  squash 900, 6900 "
                          + " balance 1.7, 0.35 }"
                      : "")
                  + " hardening "
                  + ratio
                  + " }";
          case "parallel", "lumped" -> kind + " { " + ownOrGiven + " }";
          case "degrading" -> "lumped { " + curves + "  degrading { coupling 0.1 } }";
          case "distributed" ->
              "distributed { "
                  + ownOrGiven
                  + oneOf(
                      "",
                      "  rate { rates 0.01 Hz, 1 Hz  increases 5 %, 20 %  strain 0.2 %"
                          + perhaps("rule trapezoidal")
                          + " }")
                  + perhaps("form displacement")
                  + " }";
          case "takeda", "imk" -> "elastic { start " + kind + "  end " + kind + " }";
          default -> kind;
        });
    return kind.matches("fibrehinge|segmented")
        ? oneOf("", "start Pull  end Pull", "start V") + otherSections()
        : "";
  }

  private String otherSections() {
    add(
        concrete
            ? "section Heavy rc { depth 550  width 300  concrete K  cage 3, 2 inset 55"
                + " size 25 of S }"
            : "section Heavy H { depth 600  width 200  web 9  flange 16  material S }");
    return perhaps(
        kind.equals("fibrehinge")
            ? "ultimate Heavy"
            : "segments 0.05, 0.1, 0.7, 0.1, 0.05  sections Heavy, Girder, Girder, Girder, Heavy");
  }

  @Override
  String column() {
    return (kind.matches("fibrehinge|segmented") && chance(0.3) ? "start Pull" : "")
        + (kind.matches("planar|parallel")
            ? perhaps(options.nextBoolean() ? "geometry chord" : "geometry frozen")
            : "");
  }

  @Override
  String supports() {
    String bearing =
        oneOf(
            "",
            "",
            "",
            "",
            "",
            "isolator { strength 120  hardening 1.5  axial 2000  loop "
                + oneOf("smooth", "sharp")
                + " }",
            "slider { friction 0.05, 0.1  velocity 30  radius 2500  stiffness 200  axial 3000 }",
            "slider { friction 0.15  hardening 0.5  stiffness 200  axial 3000"
                + perhaps("surface octagon")
                + " }",
            "spring { x Soil  y Soil  z Pad }");
    if (bearing.isEmpty()) {
      return super.supports();
    }
    return """
        law Soil yielding { stiffness 100  strength 400  ratio 2 %%  unloading %s }
        law Pad gap { stiffness 2000  acts compression }
        for j in 0..rows, i in 0..bays {
          node Ground[i, j] at (6000 * i, 5000 * j, 0)
          member Foot[i, j] from Ground[i, j] to N[i, j, 0] as %s
          if i > 0 { member TieX[i, j] from N[i - 1, j, 0] to N[i, j, 0] section Girder }
          if j > 0 { member TieY[i] from N[i, 0, 0] to N[i, 1, 0] section Girder }
        }
        support Ground[*, *] fixed"""
        .formatted(oneOf("inelastic", "gap"), bearing);
  }

  @Override
  String brace() {
    add(
        """
        material Buckles yielding { E 200 GPa  strength 325 MPa, 60 MPa  ratio %s
        unloading buckling }
        section Strut pipe { diameter 114  thickness 4.5  material Buckles }
        law Cable gap { stiffness 60, 10, 0  strength 200, 280  clearance 8 }
        law Wall takeda { stiffness 80  strength 150  ratio 1 %%  alpha 0.4 }""",
        oneOf("0", "1 %"));
    if (chance(0.2)) {
      add(
          """
          for k in 1..n { member W[k] from N[0, 0, k - 1] to N[1, 0, k] as infill {
            corners N[1, 0, k - 1], N[0, 0, k]  thickness 120  G 500 MPa  strength 0.5 MPa
            ratio 1 %%  failure 6  remains %s } }""",
          oneOf("nothing", "hardening"));
    }
    return oneOf(
        "",
        "",
        "section Strut as truss {" + perhaps("strain green") + " }",
        "as link { law " + oneOf("Cable", "Wall") + " }",
        "as damper { force 300  velocity 300  stiffness 200  exponent "
            + oneOf("0.15", "0.4", "1")
            + " }");
  }
}
