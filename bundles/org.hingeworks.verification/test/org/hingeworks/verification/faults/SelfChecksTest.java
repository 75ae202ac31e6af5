package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.Job;
import org.hingeworks.solver.Monitor;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of reported results can fail, and name the place when an element misreports. */
class SelfChecksTest {
  private static final String COLUMN =
      Models.SECTIONS
          + """
          members as elastic { geometry linear }
          node Foot at (0, 0, 0)  node Splice at (0, 0, 3)  node Top at (0, 0, 6)
          member Lower from Foot to Splice section Plain
          member Upper from Splice to Top section Plain
          support Foot fixed
          mass Top 10 t along x
          load Side { force Top x 10 }
          cut Low at (0, 0, 1)
          """;

  private static final String STATIC = "analysis Load static { apply Side }";
  private static final String SPECTRUM = "analysis Code spectrum { along x " + Models.FLAT + " }";

  /** The index of My among an element's station forces, at its start. */
  private static final int MOMENT = 4;

  /** Changes what a method has returned, or what it has written into its arguments. */
  private interface Tampering {
    Object after(String method, Object[] arguments, Object result);
  }

  private static <T> T tampered(Class<T> type, T inner, Tampering tampering) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                tampering.after(method.getName(), arguments, method.invoke(inner, arguments))));
  }

  /** Tampers with an element and with each of its capabilities. */
  private static FiniteElement tampered(FiniteElement element, Tampering fault) {
    return tampered(
        FiniteElement.class,
        element,
        (method, arguments, result) ->
            method.equals("capability")
                ? capability(element, (Class<?>) arguments[0], fault)
                : fault.after(method, arguments, result));
  }

  private static <T> Optional<T> capability(FiniteElement element, Class<T> type, Tampering fault) {
    return element.capability(type).map(own -> tampered(type, own, fault));
  }

  /** Runs an analysis of the column with a fault in one member, and returns its warnings. */
  private static List<String> warnings(String analysis, String member, Tampering fault) {
    Problems problems = new Problems();
    PreparedModel model =
        Models.withDesigns(
            Models.prepared(COLUMN + analysis),
            m ->
                m.name().equals(member)
                    ? AnalyticalMember.of(m.design()).decorated(own -> tampered(own, fault))
                    : m.design());
    try (Job job = Job.prepare(model, 1, problems).orElseThrow()) {
      return job.run(model.analyses(), Run.scratch(), new Monitor() {}).get(0).warnings();
    }
  }

  /** Scales the moment that an element reports at its start, and none of its nodal forces. */
  private static Tampering reportedMoment(double factor) {
    return (method, arguments, result) -> {
      if (method.equals("stationForces") || method.equals("linearStationForces")) {
        int last = arguments.length - 1;
        ((double[]) arguments[last - 1])[(int) arguments[last] + MOMENT] *= factor;
      }
      return result;
    };
  }

  /** Lets half of the shear vanish before it reaches an element's start node. */
  private static Object lostShear(String method, Object[] arguments, Object result) {
    if (method.equals("update")) {
      ((double[]) arguments[1])[0] /= 2;
    } else if (method.equals("tangent")) {
      double[] stiffness = (double[]) arguments[0];
      for (int j = 0; j * j < stiffness.length; j++) {
        stiffness[j] /= 2;
      }
    }
    return result;
  }

  @ParameterizedTest
  @ValueSource(strings = {STATIC, SPECTRUM})
  void trueReportsAreQuiet(String analysis) {
    assertEquals(List.of(), warnings(analysis, "Upper", reportedMoment(1)));
  }

  @ParameterizedTest
  @CsvSource({"0.9", "-1"})
  void aWrongMomentIsFoundAtItsJoint(double factor) {
    Warnings.only(
        warnings(STATIC, "Upper", reportedMoment(factor)), "do not balance", "Splice", "ry");
    Warnings.only(
        warnings(SPECTRUM, "Upper", reportedMoment(factor)), "do not balance", "Splice", "mode 1");
  }

  @Test
  void aLostShearIsFoundAtTheCutBelowIt() {
    List<String> warnings = warnings(STATIC, "Upper", SelfChecksTest::lostShear);
    Warnings.only(
        warnings.stream().filter(warning -> warning.startsWith("Cut")).toList(),
        "Cut Low does not balance",
        "x is out by 5 kN");
  }

  @Test
  void aLostShearIsFoundInTheBaseForceOfAMode() {
    Warnings.only(
        warnings(SPECTRUM, "Lower", SelfChecksTest::lostShear), "mode 1 along x", "by 50 %");
  }

  @Test
  void aCutThroughARigidLinkIsNamed() {
    String model = COLUMN + "rigid link Splice, Top  cut High at (0, 0, 5.5)\n" + STATIC;
    Warnings.only(Warnings.ofRun(model), "Cut High does not balance", "rigid link");
  }
}
