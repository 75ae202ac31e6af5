package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.Interaction;
import org.hingeworks.mechanics.study.MomentCurvature;
import org.hingeworks.mechanics.study.Resultant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Squash loads and plastic moments of every family, against stress blocks worked by hand. */
class SectionStrengthTest {
  private static final double FY = 300;
  private static final double FC = 30;

  /** A strip of a section in mm, with its strengths in MPa. A bar is a thin strip. */
  private record Strip(
      double bottom, double top, double width, double tension, double compression) {}

  private static Strip steel(double bottom, double top, double width) {
    return new Strip(bottom, top, width, FY, FY);
  }

  private static Strip concrete(double bottom, double top, double width) {
    return new Strip(bottom, top, width, 0, FC);
  }

  /** Steel in place of concrete. */
  private static Strip core(double bottom, double top, double width) {
    return new Strip(bottom, top, width, FY, FY - FC);
  }

  private static Strip bars(double z, double area) {
    return new Strip(z - 0.005, z + 0.005, area * 100, 400, 400 - FC);
  }

  private static List<Strip> disc(double diameter, double tension, double compression) {
    return IntStream.range(0, 2000)
        .mapToObj(
            i -> {
              double z = diameter * ((i + 0.5) / 2000 - 0.5);
              return new Strip(
                  z - diameter / 4000,
                  z + diameter / 4000,
                  Math.sqrt(diameter * diameter - 4 * z * z),
                  tension,
                  compression);
            })
        .toList();
  }

  private static List<Strip> with(List<Strip> some, Strip... more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }

  static Stream<Object[]> families() {
    List<Strip> h = List.of(steel(-200, -187, 200), steel(-187, 187, 8), steel(187, 200, 200));
    List<Strip> box = List.of(steel(-150, -141, 300), steel(-141, 141, 18), steel(141, 150, 300));
    List<Strip> channel =
        List.of(steel(-150, -138, 100), steel(-138, 138, 8), steel(138, 150, 100));
    List<Strip> beam = List.of(concrete(-300, 300, 300), bars(-250, 1500));
    List<Strip> encased =
        List.of(
            concrete(-300, 300, 600),
            core(-200, -187, 200),
            core(-187, 187, 8),
            core(187, 200, 200));
    Map<String, List<Strip>> all = new LinkedHashMap<>();
    all.put("H", h);
    all.put("Box", box);
    all.put("Pipe", with(disc(300, FY, FY), disc(280, -FY, -FY).toArray(Strip[]::new)));
    all.put("Round", disc(200, FY, FY));
    all.put("Solid", List.of(steel(-150, 150, 100)));
    all.put("Channel", channel);
    all.put("Zed", channel);
    all.put("Tee", List.of(steel(-100, 88, 8), steel(88, 100, 200)));
    all.put("Angle", List.of(steel(-100, -90, 100), steel(-90, 100, 10)));
    all.put("Girder", List.of(steel(-300, -280, 150), steel(-280, 280, 10), steel(280, 300, 300)));
    all.put("FilledBox", with(box, concrete(-141, 141, 282)));
    all.put("FilledPipe", with(disc(300, FY, FY), disc(280, -FY, FC - FY).toArray(Strip[]::new)));
    all.put("Caged", with(box, concrete(-141, 141, 282), bars(100, 1000), bars(-100, 1000)));
    all.put("Beam", beam);
    all.put("Pile", with(disc(600, 0, FC), bars(250, 1000), bars(0, 2000), bars(-250, 1000)));
    all.put("Wrapped", with(beam, new Strip(-300.15, -299.85, 300, 3000, 0)));
    all.put("Floor", List.of(concrete(-250, 250, 300), concrete(250, 400, 1000), bars(-200, 3000)));
    all.put(
        "Prestressed", List.of(concrete(-300, 300, 300), new Strip(-90.5, -89.5, 600, 1500, 1500)));
    all.put("Encased", encased);
    all.put("Cross", with(encased, core(-100, 100, 26), core(-4, 4, 374 - 8)));
    all.put("EncasedTee", with(encased, core(-100, 100, 13), core(-4, 4, 187 + 100 - 4)));
    all.put("Decked", with(h, concrete(200, 350, 1500)));
    return all.entrySet().stream().map(family -> new Object[] {family.getKey(), family.getValue()});
  }

  /** Returns the force and its moment about z = 0, with compression above a level. */
  private static double[] block(List<Strip> strips, double level) {
    double[] sums = new double[2];
    for (Strip strip : strips) {
      double split = Math.max(strip.bottom(), Math.min(strip.top(), level));
      double pull = strip.tension() * strip.width() * (split - strip.bottom());
      double push = strip.compression() * strip.width() * (strip.top() - split);
      sums[0] += pull - push;
      sums[1] += pull * (split + strip.bottom()) / 2 - push * (strip.top() + split) / 2;
    }
    return sums;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("families")
  void stressBlocks(String name, List<Strip> strips) {
    Interaction plastic = Interaction.plastic(Sections.named(name));
    Reference reference = new Reference("Plastic strength of sections", "stress blocks");
    reference.check(
        name + ": squash load (kN)",
        block(strips, -1000)[0] / 1e3,
        plastic.axialLimit(false) / 1e3,
        1);
    reference.check(
        name + ": sagging moment (kN m)",
        plasticMoment(strips) / 1e6,
        plastic.at(0, Math.PI).momentY() / 1e3,
        1);
  }

  /** The same strengths must come out of a member, through the materials' own laws. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("families")
  void aMemberReachesThem(String name, List<Strip> strips) {
    Run run =
        Run.of(
            Sections.only(name, "H", "Box", "Pipe")
                + """
    plane XZ
    node A at (0, 0, 0)
    node B at (1000, 0, 0)
    member M from A to B section %s { geometry linear  form standard }
    support A fixed
    load Sag { moment B y -1 }
    analysis Bend pushover { apply Sag  control B ry  to -0.4 rad  steps 20 }
    """
                    .formatted(name));

    assertEquals(1, Series.last(run.curve("Bend", "load")) / plasticMoment(strips), 0.01);
  }

  private static double plasticMoment(List<Strip> strips) {
    double level = 0;
    for (double step = 256; step > 1e-9; step /= 2) {
      level -= Math.signum(block(strips, level)[0]) * step;
    }
    return block(strips, level)[1];
  }

  /** A rectangle without hardening: M / Mp = 1 - (N / Np)^2, and 1 - (ky / k)^2 / 3 when N = 0. */
  @Test
  void curvesOfARectangle() {
    Section solid = Sections.named("Solid");
    double plastic = 300e6 * 0.1 * 0.3 * 0.3 / 4;
    for (Resultant point : Interaction.plastic(solid).axialAndMoment(0)) {
      assertEquals(
          1 - Math.pow(point.axial() / 9e6, 2), Math.abs(point.momentY()) / plastic, 0.008);
    }
    List<MomentCurvature.Point> curve = MomentCurvature.of(solid, 0, 0, 0.02, 4);
    assertEquals(1 - 1 / 12.0, curve.get(4).forces().momentY() / plastic, 0.005);
    assertEquals(List.of(), MomentCurvature.of(solid, -9.1e6, 0, 0.02, 4));
  }

  /** A thin tube under N carries Mp cos(pi N / 2 Np) about every axis. */
  @Test
  void twoMomentsOfAPipe() {
    Interaction pipe = Interaction.plastic(Sections.named("Pipe"));
    double expected = 300e6 * (Math.pow(0.3, 3) - Math.pow(0.28, 3)) / 6 * Math.cos(Math.PI / 4);
    for (Resultant point : pipe.twoMoments(pipe.axialLimit(false) / 2)) {
      assertEquals(1, Math.hypot(point.momentY(), point.momentZ()) / expected, 0.01);
    }
  }

  /** At a shortening of 0.35 %, the parabola and rectangle carry 17/21 fc b x, 99/238 x down. */
  @Test
  void crushingOfABeam() {
    Section beam =
        Sections.made(
                Sections.only("Beam")
                    .replace(
                        "concrete { fc 30  E 25000  fct 0 }", "kentpark { fc 30  residual 100 % }"),
                Section.class)
            .get("Beam");
    double depth = 1500 * 400 / (17 / 21.0 * 30 * 300);
    assertEquals(
        1,
        Interaction.crushing(beam, 0.0035).at(0, Math.PI).momentY()
            * 1e3
            / (-1500 * 400 * (550 - 99 / 238.0 * depth)),
        0.01);
  }
}
