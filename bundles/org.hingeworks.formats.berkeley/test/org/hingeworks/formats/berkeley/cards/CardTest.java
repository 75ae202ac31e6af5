package org.hingeworks.formats.berkeley.cards;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Location;
import org.junit.jupiter.api.Test;

/** Fixed fields, read as Fortran reads them. */
class CardTest {
  private static Card card(String text) {
    return new Card(new Line("deck", 7, text), "a node");
  }

  @Test
  void aBlankFieldIsZeroAndAnExponentNeedsNoLetter() {
    assertArrayEquals(
        new double[] {2e8, 0, 1.5e-3, 0}, card("      2.E8               1.5-3").reals(1, 10, 4));
  }

  @Test
  void aFormatImpliesDecimalsAndAScaleFactorActsOnlyWithoutAnExponent() {
    Card card = card("xx  1234  12.51.25E1");
    assertArrayEquals(
        new double[] {12.34, 1.25, 12.5},
        new FortranFormat("(2X,F6.2,1P2E6.0)", card).read(card, 3),
        1e-12);
  }

  @Test
  void aNumberThatHasSlippedIsRefusedAtItsColumns() {
    InputException error =
        assertThrows(InputException.class, () -> card("    1   2.  3.").real(6, 15));
    assertEquals(new Location("deck", 7, 6, 10), error.source().location());
  }
}
