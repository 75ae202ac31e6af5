package org.hingeworks.verification.library;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.verification.Sample;

/** A sample of each kind of the element library, for the contracts. */
public final class LibrarySamples {
  private static final List<Double> TWO_RATIOS = List.of(0.2, 0.02);

  private LibrarySamples() {}

  /** Takes a stiffness, and a force and a deformation of the usual size. */
  private static Stream<Sample> families(double k, double force, double reach) {
    Sample imk =
        Sample.of(
            "imk",
            "stiffness",
            k,
            "strength",
            List.of(force, 0.8 * force),
            "plastic",
            List.of(0.3 * reach),
            "postcap",
            List.of(1.5 * reach),
            "lambda",
            List.of(8 * reach));
    Sample pinching =
        Sample.of(
            "pinching",
            "stiffness",
            List.of(k, k / 3, k / 30),
            "strength",
            List.of(force, 1.4 * force));
    return Stream.concat(
        Stream.of("inelastic", "elastic", "gap", "buckling")
            .map(
                rule ->
                    Sample.of(
                        "yielding",
                        "stiffness",
                        k,
                        "strength",
                        List.of(force, force / 2),
                        "ratio",
                        0.05,
                        "unloading",
                        rule)),
        Stream.of(
            pinching,
            pinching.and(
                "negative",
                List.of(0.7 * force, force),
                "softening",
                0.4,
                "weakening",
                List.of(0.3),
                "saturation",
                List.of(2 * reach),
                "pinch",
                0.7,
                "plateau",
                0.8),
            Sample.of(
                "takeda",
                "stiffness",
                k,
                "strength",
                List.of(force, 0.7 * force),
                "ratio",
                0.05,
                "alpha",
                0.3,
                "beta",
                0.2),
            imk,
            imk.and("ultimate", List.of(0.7 * reach)),
            imk.and("loop", "peak"),
            imk.and("loop", "peak", "pinch", List.of(0.4, 0.3)),
            imk.and("loop", "imkbilin")));
  }

  public static Stream<Sample> laws() {
    Sample gap =
        Sample.of("gap", "stiffness", List.of(1e7, 2e6, -1e5), "strength", List.of(2e4, 3e4));
    return Stream.concat(
        families(1e7, 2e4, 0.02),
        Stream.of(
            Sample.of("linear", "stiffness", 1e7),
            gap.and("clearance", 0.002, "softening", 0.5),
            gap.and("acts", "compression", "preload", 1e4),
            gap.and("unloading", "elastic")));
  }

  private static Law law(int index) {
    return laws().toList().get(index).create(Category.LAW, Law.class);
  }

  public static Stream<Sample> materials() {
    Sample crushing =
        Sample.of(
            "crushing",
            "strains",
            List.of(0.001, 0.002, 0.006),
            "stresses",
            List.of(24e6, 30e6, 10e6),
            "softening",
            0.4);
    return Stream.of(
        Sample.of(
            "yielding",
            "E",
            200e9,
            "strength",
            List.of(300e6, 100e6),
            "ratio",
            0.02,
            "unloading",
            "buckling"),
        Sample.of(
            "pinching",
            "E",
            List.of(200e9, 20e9, 2e9),
            "strength",
            List.of(300e6, 350e6),
            "pinch",
            0.5),
        crushing,
        crushing.and(
            "tension",
            Sample.of("", "strains", List.of(1e-4, 1e-3), "stresses", List.of(2.4e6, 0.0))));
  }

  public static Stream<Sample> connections() {
    List<PlanePoint> corners =
        List.of(
            new PlanePoint(0.1, 0.2),
            new PlanePoint(-0.1, 0.2),
            new PlanePoint(0.1, -0.2),
            new PlanePoint(-0.1, -0.2));
    Law face =
        Sample.of(
                "gap",
                "stiffness",
                List.of(1e8, 1e7),
                "strength",
                List.of(1e5),
                "acts",
                "compression")
            .create(Category.LAW, Law.class);
    return Stream.concat(
        families(2e7, 1e5, 0.05),
        Stream.of(
            Sample.of(
                "takeda", "strength", List.of(1e5), "ratio", 0.03, "about", List.of("y", "z")),
            Sample.of(
                "imk",
                "strength",
                List.of(1e5),
                "plastic",
                List.of(0.01),
                "postcap",
                List.of(0.1),
                "lambda",
                List.of(0.5)),
            Sample.of("shear", "law", law(5), "along", List.of("y", "z")),
            Sample.of(
                "fibres",
                "springs",
                List.of(
                    Sample.of("", "points", corners, "law", law(5)),
                    Sample.of("", "points", corners, "law", face)))));
  }

  /** Returns the beams and bars, which follow finite rotations. */
  public static Stream<Sample> members(Section section, Section open, Section ofLaw) {
    Sample bending = Sample.of("", "strength", List.of(1e5, 1.4e5), "ratio", TWO_RATIOS);
    Sample curves =
        Sample.of(
            "",
            "section",
            section,
            "bending",
            List.of(bending),
            "torque",
            Sample.of("", "strength", List.of(2e4, 3e4), "ratio", TWO_RATIOS),
            "axial",
            Sample.of(
                "", "strength", List.of(1e6, 1.5e6), "ratio", TWO_RATIOS, "compression", 2e6));
    Function<String, Sample> curved = kind -> new Sample(kind, curves.pairs());
    Stream<Sample> plain =
        Stream.of("planar", "parallel", "lumped", "distributed", "fibrehinge", "segmented")
            .map(kind -> Sample.of(kind, "section", section));
    return Stream.concat(
        plain,
        Stream.of(
            Sample.of(
                "planar",
                "section",
                section,
                "factors",
                List.of(5.0, 3.5, 2.2),
                "bending",
                List.of(
                    Sample.of(
                        "",
                        "strength",
                        List.of(2e5, 1e5),
                        "interaction",
                        "concrete",
                        "squash",
                        List.of(2e7, 6e7),
                        "balance",
                        List.of(1.4, 0.3)))),
            curved.apply("parallel").and("surface", "elliptic", "release", List.of("end.z")),
            curved.apply("lumped").and("surface", "parabolic", "rigid", List.of(0.2)),
            curved
                .apply("lumped")
                .and(
                    "surface",
                    "power",
                    "powers",
                    List.of(1.5, 1.2),
                    "degrading",
                    List.of(Sample.of("", "coupling", 0.1))),
            curved
                .apply("lumped")
                .and("surface", "separate", "powers", List.of(2.0, 1.5, 3.0, 1.2)),
            curved
                .apply("distributed")
                .and(
                    "points",
                    2,
                    "rate",
                    Sample.of("", "rates", List.of(0.01, 1.0), "increases", List.of(0.05, 0.3))),
            curved.apply("distributed").and("form", "displacement", "shear", "flexible"),
            curved
                .apply("distributed")
                .and(
                    "form",
                    "displacement",
                    "points",
                    3,
                    "rate",
                    Sample.of(
                        "",
                        "rates",
                        List.of(1.0),
                        "increases",
                        List.of(0.3),
                        "rule",
                        "trapezoidal")),
            Sample.of("truss", "section", ofLaw, "strain", "green"),
            Sample.of(
                "planar",
                "section",
                section,
                "geometry",
                "frozen",
                "initial",
                Sample.of("", "axial", -5e5)),
            Sample.of("fibrehinge", "section", section, "at", List.of(0.1, 0.5, 1.0)),
            Sample.of(
                "fibrehinge",
                "section",
                section,
                "yield",
                List.of(open),
                "ultimate",
                List.of(section)),
            Sample.of(
                "segmented",
                "section",
                section,
                "segments",
                List.of(0.2, 0.2, 0.6),
                "sections",
                List.of(open, open, section)),
            Sample.of("truss", "section", ofLaw),
            Sample.of("link", "law", law(6)),
            Sample.of("damper", "force", 1e5, "velocity", 0.5, "exponent", 0.3, "stiffness", 1e8),
            Sample.of("damper", "force", 1e5, "velocity", 0.5, "exponent", 1.5, "stiffness", 1e8)));
  }

  /** Returns the springs and bearings, which are for small rotations. */
  public static Stream<Sample> joints() {
    Connection turning =
        connections().findFirst().orElseThrow().create(Category.CONNECTION, Connection.class);
    Connection flag =
        Sample.of("flag", "strength", 1e5, "stiffness", 2e7, "recentring", 3e4)
            .create(Category.CONNECTION, Connection.class);
    Sample isolator =
        Sample.of(
            "isolator",
            "strength",
            1e4,
            "hardening",
            1e6,
            "axial",
            1e8,
            "rocking",
            1e6,
            "torsion",
            1e5);
    Sample spring = Sample.of("spring", "x", law(0), "z", law(6), "ry", turning, "rz", flag);
    Sample slider = Sample.of("slider", "friction", List.of(0.1), "stiffness", 1e7, "axial", 1e8);
    return Stream.of(
        spring,
        spring.and("initial", Sample.of("", "x", 1e4, "z", -5e3, "ry", 4e4, "rz", -4e4)),
        slider.and("surface", "octagon", "preload", 1e6),
        slider.and("clearance", 1e-3),
        slider.and("hardening", 1e5, "tension", 1e7, "preload", -1e4),
        isolator,
        isolator.and("loop", "sharp", "geometry", "linear"),
        slider.and("hardening", 1e5, "tension", 1e7),
        Sample.of(
            "slider",
            "friction",
            List.of(0.04, 0.1),
            "velocity",
            0.3,
            "radius",
            2.0,
            "stiffness",
            1e8,
            "axial",
            1e8,
            "preload",
            3e5));
  }

  public static Sample panel() {
    return Sample.of("infill", "thickness", 0.1, "G", 1e9, "strength", 3e5, "ratio", 0.05);
  }
}
