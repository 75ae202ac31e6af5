package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.section.Section;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A beam must find its state after any step, whatever has cracked, crushed or yielded in it. */
class LocalSolveTest {
  private static final int PATHS = Integer.getInteger("paths", 3);
  private static final Map<String, Section> SECTIONS =
      Sections.made(
          Sections.only("Beam", "Tied", "Prestressed", "H", "Decked", "Stressed", "Angle")
              + """
              material Cracking kentpark { fc 40  fct 3 }
              material Brittle sheet { E 230000  strength 2000 }
              material Rounded menegotto { fy 400 }
              section Light rc {
                    depth 500  width 300  concrete Cracking  cage 2, 2 inset 50 size 12 of Rounded
                  }
              section Torn rc {
                depth 400  width 300  concrete Soft  cage 2, 2 inset 50 size 20 of Bar
                sheets (-150, -200), (150, -200) ply 0.5 of Brittle
              }
              """,
          Section.class);

  static Stream<Object[]> beams() {
    return SECTIONS.keySet().stream()
        .flatMap(name -> Stream.of("spread", "modified").map(form -> new Object[] {name, form}));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("beams")
  void everyStepOfARandomPathIsSolved(String name, String form) {
    MemberSite site = new MemberSite(Vector3.ZERO, new Vector3(3, 0, 0), Vector3.ZERO);
    MemberDesign design =
        Sample.of(
                "fibre",
                "section",
                SECTIONS.get(name),
                "form",
                form,
                "site",
                site,
                "warping",
                "restrained")
            .create(Category.MEMBER, MemberDesign.class);
    List<String> failures = new ArrayList<>();
    for (int seed = 0; seed < PATHS; seed++) {
      int step = firstFailure(design.mesh(List.of()).elements().get(0), new Random(seed), seed % 2);
      if (step >= 0) {
        failures.add("seed " + seed + ", step " + step);
      }
    }
    assertEquals(List.of(), failures);
  }

  /** Cycles the ends up to 5 % in steps of up to 1 %, in the plane or in space. */
  private static int firstFailure(Element element, Random random, double sideways) {
    double[] motion = new double[12];
    double[] sizes = {
      0, 0, 0, 0, 0.01, 0.01 * sideways, 0.006, 0.15 * sideways, 0.15, 0, 0.01, 0.01 * sideways
    };
    double[] target = new double[12];
    Trial trial =
        new Trial() {
          @Override
          public double[] displacements() {
            return motion;
          }

          @Override
          public double[] rotation(int node) {
            Vector3 spin = new Vector3(0, motion[6 * node + 4], motion[6 * node + 5]);
            return IntStream.range(0, 9)
                .mapToDouble(i -> Vector3.axis(i % 3).turned(spin.unit(), spin.length()).get(i / 3))
                .toArray();
          }

          @Override
          public double tolerance() {
            return 1e-7;
          }
        };
    for (int step = 0; step < 40; step++) {
      double amplitude = (step / 10 + 1) / 4.0;
      if (step % 10 == 0) {
        Arrays.setAll(target, i -> amplitude * sizes[i] * (2 * random.nextDouble() - 1));
      }
      double share = 0.3 * random.nextDouble();
      Arrays.setAll(motion, i -> motion[i] + share * (target[i] - motion[i]));
      if (!element.update(trial, new double[12])) {
        return step;
      }
      element.commit();
    }
    return -1;
  }
}
