package org.hingeworks.formats.berkeley.cards;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;

/** The cards of a deck, in turn. A ! starts a remark. */
public final class Cards {
  /**
   * An element: its number, the cards that it takes its data from, and what its nodes add to
   * theirs.
   */
  public record Element(int number, Card card, Card second, int shift) {
    public int node(int from, int to) {
      return card.whole(from, to) + shift;
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private int next;

  /** Starts to read one or more lines, in which a blank line may count as a card. */
  public Cards(List<Line> all, boolean keepsBlanks) {
    for (Line line : all) {
      int remark = line.text().indexOf('!');
      String text = remark < 0 ? line.text() : line.text().substring(0, remark);
      if (!text.isBlank() || keepsBlanks && remark < 0 || line == all.get(0)) {
        lines.add(new Line(line.file(), line.number(), text));
      }
    }
  }

  public boolean hasNext() {
    return has(0);
  }

  public boolean has(int ahead) {
    return next + ahead < lines.size();
  }

  /** Returns a card ahead without taking it. Past the end, it is blank. */
  public Card peek(int ahead) {
    Line last = lines.get(lines.size() - 1);
    return new Card(
        next + ahead < lines.size()
            ? lines.get(next + ahead)
            : new Line(last.file(), last.number(), ""),
        "this card");
  }

  public Card next(String meaning) {
    if (!hasNext() || lines.get(next).text().startsWith("*") && !meaning.isEmpty()) {
      throw peek(0)
          .line()
          .refuse("Expected " + meaning + " before this. Add it, or check the counts above.");
    }
    return new Card(lines.get(next++), meaning.isEmpty() ? "this card" : meaning);
  }

  public List<Card> next(int count, String meaning) {
    List<Card> cards = new ArrayList<>();
    while (cards.size() < count) {
      cards.add(next(meaning));
    }
    return cards;
  }

  /** Reads cards whose first five columns count from 1. */
  public List<Card> numbered(int count, String meaning) {
    return sets(count, 1, meaning).stream().map(set -> set.get(0)).toList();
  }

  /** Reads sets of cards, of which each first one is numbered so. */
  public List<List<Card>> sets(int count, int size, String meaning) {
    List<List<Card>> sets = new ArrayList<>();
    while (sets.size() < count) {
      peek(0).as(meaning).field(1, 5).whole(sets.size() + 1, sets.size() + 1);
      sets.add(next(size, meaning));
    }
    return sets;
  }

  /** Reads numbers in fields of five columns, a fixed count of them to a card. */
  public List<Integer> list(int count, int perCard, String meaning) {
    List<Integer> numbers = new ArrayList<>();
    for (int left = count; left > 0; left -= perCard) {
      Card card = next(meaning);
      IntStream.range(0, Math.min(left, perCard))
          .forEach(i -> numbers.add(card.field(5 * i + 1, 5 * i + 5).whole(1, Integer.MAX_VALUE)));
    }
    return numbers;
  }

  /**
   * Reads the elements of a group. One that is left out copies the one before, on later nodes.
   *
   * @param last the number of the last one, or 0 if a separator ends the cards
   * @param increment reads what a card adds to its nodes for each such copy
   */
  public List<Element> elements(
      int first, int last, boolean twoCards, ToIntFunction<Card> increment) {
    List<Element> elements = new ArrayList<>();
    while (last == 0
        ? hasNext() && !peek(0).text(1, 1).equals("*")
        : first + elements.size() <= last) {
      Card card = next("an element");
      int expected = first + elements.size();
      int number =
          card.field(1, 5).whole(expected, elements.isEmpty() ? first : last == 0 ? 99_999 : last);
      for (int copy = expected; copy < number; copy++) {
        Element before = elements.get(elements.size() - 1);
        elements.add(
            new Element(
                copy,
                before.card,
                before.second,
                before.shift + increment.applyAsInt(before.card)));
      }
      elements.add(
          new Element(number, card, twoCards ? next("the second card of an element") : card, 0));
    }
    return elements;
  }

  /** Warns if anything but a card that starts with the word is left. */
  public void end(String word, Problems problems) {
    lines.subList(next, lines.size()).stream()
        .filter(line -> !line.text().isBlank())
        .findFirst()
        .filter(line -> !line.text().strip().toUpperCase(Locale.ROOT).startsWith(word))
        .ifPresent(
            line ->
                problems.warning(
                    line,
                    "The problem is complete before this line, and the rest is not read. Give"
                        + " a further problem a file of its own."));
  }
}
