package org.hingeworks.core.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * A fault is reported once, however often a loop repeats it, and no other fault is lost for that.
 */
class ProblemsTest {
  private static final Location PLACE = new Location("a.frame", 3, 1, 4);

  private final Problems problems = new Problems();

  private List<String> messages() {
    return problems.list().stream().map(Problem::message).toList();
  }

  @Test
  void thePassesOfALoopAreCounted() {
    for (int pass = 0; pass < 5; pass++) {
      problems.error(PLACE, "Pass " + pass + ".");
    }
    assertEquals(List.of("Pass 0. (4 more like this here.)"), messages());
    assertEquals(Map.of(Problem.REPEATS, "4"), problems.list().get(0).data());
  }

  @Test
  void differentFaultsOfOneItemAreAllReported() {
    problems.warning(PLACE, "One.");
    problems.warning(PLACE, "Two.");
    problems.warning(PLACE, "Two.");
    problems.warning(ProblemCode.LOAD_TWICE, PLACE, "Three.");
    assertEquals(List.of("One.", "Two.", "Three."), messages());
    assertFalse(problems.hasErrors());
  }

  @Test
  void anErrorKeepsItsCodeAndDataUnderASubject() {
    problems.add(
        new InputException(ProblemCode.UNKNOWN_NAME, PLACE, "no B.")
            .suggesting(Optional.of("A"))
            .about("Member M"));
    assertEquals(
        List.of(
            new Problem(
                PLACE,
                true,
                "Member M: no B.",
                ProblemCode.UNKNOWN_NAME,
                Map.of(Problem.SUGGESTION, "A"))),
        problems.list());
  }
}
