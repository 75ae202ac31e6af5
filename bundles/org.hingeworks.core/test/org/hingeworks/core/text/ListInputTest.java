package org.hingeworks.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.junit.jupiter.api.Test;

class ListInputTest {
  private static List<String> read(ListInput input, int count) {
    return input.read(count, "values").stream().map(InputValue::text).toList();
  }

  @Test
  void followsFortransRules() {
    ListInput input =
        new ListInput(Line.split("deck", "\u2018a b\u2019, 2*1.5D0\n\n 7 8 a remark\n9"));
    assertEquals(List.of("a b", "1.5D0", "1.5D0", "7"), read(input, 4));
    assertEquals(List.of("9"), read(input, 1));
    assertTrue(input.isAtEnd());
  }

  @Test
  void aMissingValueIsRefusedAtItsPlace() {
    InputException fault =
        assertThrows(
            InputException.class, () -> read(new ListInput(Line.split("deck", "\n1,,3")), 3));
    assertEquals("deck:2:3", fault.source().location().toString());
  }
}
