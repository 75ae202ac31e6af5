package org.hingeworks.library.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.material.Material;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A kind of law has the units of each place, and refuses what would not act there. */
class LawKindsTest {
  private static Kind<?> in(Category category, LawKind kind) {
    return category == Category.LAW ? kind : kind.relatives().get(category);
  }

  private static Parameter<?> parameter(Kind<?> kind, Object name) {
    return kind.parameters().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Object make(Kind<?> kind, Object... pairs) {
    Arguments arguments = new Arguments(Location.of("test"));
    for (int i = 0; i < pairs.length; i += 2) {
      arguments.put(parameter(kind, pairs[i]), pairs[i + 1], arguments.source());
    }
    return kind.create(arguments);
  }

  private static void assertRefused(String words, Kind<?> kind, Object... pairs) {
    String message = assertThrows(InputException.class, () -> make(kind, pairs)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void parametersHaveTheDimensionsOfTheirPlace() {
    LawKind imk = new DeterioratingKind();
    assertEquals(new Form.Quantity(Dimension.LINE_LOAD), parameter(imk, "stiffness").form());
    assertEquals(new Form.Quantity(Dimension.LENGTH), parameter(imk, "plastic").form());
    Kind<?> hinge = in(Category.CONNECTION, imk);
    assertEquals(new Form.Quantity(Dimension.MOMENT), parameter(hinge, "strength").form());
    assertEquals(new Form.Angle(), parameter(hinge, "plastic").form());
    Kind<?> material = in(Category.MATERIAL, imk);
    assertEquals(new Form.Quantity(Dimension.STRESS), parameter(material, "E").form());
    assertEquals(new Form.Quantity(Dimension.NONE), parameter(material, "plastic").form());
  }

  @Test
  void aWrappedSteelKeepsItsWeightAndItsConstantsButIsNotExportedAsPlain() {
    Material steel = (Material) make(new SteelKind(), "fy", 300e6, "poisson", 0.25);
    Kind<?> fatigue = in(Category.MATERIAL, new WrapperKinds.Fatigue());
    Material wrapped = (Material) make(fatigue, "of", steel, "range", 0.2);
    assertEquals(7850, wrapped.density());
    assertEquals(12e-6, wrapped.expansion());
    assertEquals(205e9 / 2.5, wrapped.shearModulus(), 1);
    assertEquals(300 / 205e3, wrapped.yieldStrain(), 1e-15);
    assertTrue(wrapped.standard().isEmpty() && wrapped.softens());
    assertEquals(
        0, ((Material) make(fatigue, "of", steel, "range", 0.2, "density", 0.0)).density());
  }

  @Test
  void aConnectionIsWrappedOnlyIfNothingOfItIsLost() {
    Kind<?> bilinear = in(Category.CONNECTION, new BilinearKind());
    Kind<?> takeda = in(Category.CONNECTION, new TakedaKind());
    Kind<?> limited = in(Category.CONNECTION, new WrapperKinds.Limited());
    assertRefused(
        "first stiffness", limited, "positive", 0.1, "of", make(bilinear, "strength", 1.0));
    assertRefused(
        "first stiffness", limited, "positive", 0.1, "of", make(takeda, "strength", List.of(1.0)));
    assertRefused(
        "other springs",
        limited,
        "positive",
        0.1,
        "of",
        make(bilinear, "strength", 1.0, "stiffness", 9.0, "axial", 5.0));
    assertRefused(
        "turns about z",
        limited,
        "positive",
        0.1,
        "of",
        make(bilinear, "strength", 1.0, "stiffness", 9.0, "about", List.of("z")));
    assertRefused(
        "turns about z",
        limited,
        "positive",
        0.1,
        "of",
        make(takeda, "strength", List.of(1.0), "stiffness", 9.0, "about", List.of("y", "z")));
  }

  @Test
  void wrappersRefuseWhatWouldDoNothingOrBeArbitrary() {
    Law spring = Laws.linear(1);
    Law brittle = Laws.limited(spring, -1, 1, 0.1);
    assertRefused("no limit", new WrapperKinds.Limited(), "of", spring);
    assertRefused("two or more", new WrapperKinds.Parallel(), "of", List.of(spring));
    assertRefused(
        "two of the parts soften",
        new WrapperKinds.Series(),
        "of",
        List.of(brittle, spring, brittle));
    assertRefused(
        "give a law, or else",
        in(Category.CONNECTION, new WrapperKinds.Scaled()),
        "law",
        spring,
        "area",
        1.0,
        "arm",
        1.0);
  }

  static Stream<Law> curves() {
    List<Double> one = List.of(1.0);
    return Stream.of(
            make(new TakedaKind(), "stiffness", 2.0, "strength", one, "ratio", 0.05, "alpha", 0.3),
            make(new FlagKind(), "stiffness", 300.0, "strength", 0.9, "recentring", 0.2),
            make(new GapKind(), "stiffness", List.of(1e3, 1.0), "strength", one, "clearance", 0.5),
            make(new PinchingKind(), "stiffness", List.of(1.0, 0.0), "strength", one, "pinch", 0.8),
            make(new MenegottoKind(), "stiffness", 5.0, "strength", 1.1),
            make(
                new DeterioratingKind(),
                "stiffness",
                3.0,
                "strength",
                one,
                "plastic",
                one,
                "postcap",
                List.of(4.0),
                "lambda",
                List.of(50.0)),
            Laws.fatigue(Laws.bilinear(1, 1, 0.01), 40, 0.5, 0.1),
            Laws.linear(0.01))
        .map(Law.class::cast);
  }

  /**
   * The share of the first law leads the history, so each law can be led through its share alone.
   */
  @ParameterizedTest
  @MethodSource("curves")
  void anyTwoLawsInSeriesCarryOneForce(Law first) {
    for (Law second : curves().filter(law -> !law.softens()).toList()) {
      Law both = Laws.series(List.of(first, second));
      double[] state = new double[both.stateSize()];
      Spring[] alone = {new Spring(first), new Spring(second)};
      LawResponse out = new LawResponse();
      Random random = new Random(2);
      double deformation = 0;
      for (int step = 0; step < 500; step++) {
        deformation =
            0.9 * deformation + random.nextGaussian() * Math.pow(10, -random.nextInt(3)) * 3;
        both.follow(deformation, state, 0, true, out);
        assertEquals(
            alone[0].respond(state[0]).force, out.force, 1e-8, second + " at step " + step);
        assertEquals(
            alone[1].respond(deformation - state[0]).force,
            out.force,
            1e-8,
            second + " at step " + step);
        Stream.of(alone).forEach(Spring::commit);
      }
    }
  }

  /** A rigid hinge with the hardening 2 in series with a spring of 8 has the slope 1.6. */
  @Test
  void aRigidConnectionHasItsClosedFormInSeries() {
    Connection rigid =
        (Connection)
            make(in(Category.CONNECTION, new BilinearKind()), "strength", 4.0, "hardening", 2.0);
    assertEquals(4 + 1.6, new Spring(rigid.inSeries().apply(1 / 8.0)).respond(1.5).force, 1e-12);
  }
}
