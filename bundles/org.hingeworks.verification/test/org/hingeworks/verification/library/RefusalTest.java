package org.hingeworks.verification.library;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.hingeworks.verification.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values that contradict each other are refused at their line, with a remedy. */
class RefusalTest {
  private static final String FRAME =
      """
      units m, kN  material M steel { fy 300 MPa }  section S box { depth 0.3  width 0.3
      thickness 0.01  material M }
      section Plain general { A 1  Iy 1  Iz 1  J 1  material M }  law K linear { stiffness 1 }
      node A at (0, 0, 0)  node B at (4, 0, 3)  node C at (4, 0, 0)  node D at (0, 0, 3)
      """;

  /** Each line of the file has some statements, a bar, and words of their message. */
  static Stream<String> lines() throws IOException {
    return Files.readAllLines(
        Run.ROOT
            .resolve("bundles/org.hingeworks.verification/test")
            .resolve(RefusalTest.class.getPackageName().replace('.', '/'))
            .resolve("refusals.txt"))
        .stream();
  }

  @ParameterizedTest
  @MethodSource("lines")
  void isRefused(String line) {
    String[] parts = line.split(" \\| ");
    Run.command("check", Run.file("model.frame", FRAME + parts[0]))
        .expect(2, "model.frame:" + (FRAME.lines().count() + 1) + ":", parts[1]);
  }
}
