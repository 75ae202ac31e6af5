package org.hingeworks.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a user has written stays text on a page. */
class PageTest {
  private static final String MARKUP = "<img src=x> & co";

  @Test
  void wordsAreEscapedWhereverTheyStand() {
    Page page = new Page(MARKUP, MARKUP);
    page.chapter(MARKUP);
    page.note(MARKUP);
    page.list(List.of(MARKUP));
    page.input(Map.of(MARKUP, MARKUP));
    page.table(List.of(MARKUP), List.of(List.of(MARKUP)), 5);
    assertFalse(page.html().contains("<img"));
    assertTrue(page.html().contains("&lt;img src=x&gt; &amp; co"));
  }

  @Test
  void aLongTableIsCut() {
    Page page = new Page("Run", "");
    page.table(
        List.of("member"),
        IntStream.range(0, 9).mapToObj(i -> List.<Object>of("Beam" + i)).toList(),
        3);
    assertTrue(page.html().contains("Beam2"));
    assertFalse(page.html().contains("Beam3"));
  }
}
