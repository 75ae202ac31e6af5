package org.hingeworks.formats.berkeley.drain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.text.Words;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.Cards;

/** A separator, with the cards that follow it up to the next. */
record DrainBlock(Card separator, Cards cards) {
  String name() {
    return separator.word(1, 40).split("\\s")[0];
  }

  boolean hasNext() {
    return cards.hasNext() && !cards.peek(0).text(1, 1).equals("*");
  }

  /** A card whose fields are all blank may be missing. */
  Card nextOrBlank(String meaning) {
    return hasNext()
        ? cards.next(meaning)
        : new Card(new Line(separator.line().file(), separator.line().number(), ""), meaning);
  }

  List<Card> rest() {
    List<Card> rest = new ArrayList<>();
    while (hasNext()) {
      rest.add(cards.next("a card of " + name()));
    }
    return rest;
  }

  /** Returns the letter or the word that starts a card, which must be one of these. */
  static String code(Card card, String... allowed) {
    return Arrays.stream(allowed)
        .filter(code -> card.word(1, code.length()).equals(code))
        .findFirst()
        .orElseThrow(
            () -> card.refuse("expected " + Words.either(List.of(allowed)) + " from column 1 on."));
  }
}
