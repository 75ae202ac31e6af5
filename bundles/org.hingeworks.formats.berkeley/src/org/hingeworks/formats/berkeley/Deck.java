package org.hingeworks.formats.berkeley;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.Cards;

/** The lines of a deck from its first card on, below any title. */
record Deck(List<Line> all, int start) {
  /** So many lines of a title may stand above the first card. */
  private static final int MOST_TITLES = 5;

  /** So many files of a folder are looked at for the deck that a restart goes on from. */
  private static final int MOST_NEIGHBOURS = 500;

  private static final long LARGEST_NEIGHBOUR = 4 << 20;

  static Optional<Deck> of(List<Line> lines) {
    int titles = 0;
    for (int i = 0; i < lines.size() && titles <= MOST_TITLES; i++) {
      String text = lines.get(i).text().toUpperCase(Locale.ROOT);
      if (Stream.of("*START", "*RESTART", "START ", "STAR ", " STAR", " CHEC")
          .anyMatch((text.replace('\t', ' ') + " ")::startsWith)) {
        return Optional.of(new Deck(lines, i));
      }
      if (text.matches("\\s*(['\"<]|//|/\\*).*")) {
        break;
      }
      titles += text.isBlank() || text.strip().startsWith("!") ? 0 : 1;
    }
    return Optional.empty();
  }

  boolean isDrain() {
    return all.get(start).text().startsWith("*");
  }

  boolean isTabs() {
    return all.get(start).text().toUpperCase(Locale.ROOT).startsWith("START");
  }

  Cards cards() {
    return new Cards(all.subList(start, all.size()), !isDrain());
  }

  private boolean isRestart() {
    return isDrain()
        ? cards().peek(0).word(1, 8).equals("*RESTART")
        : !isTabs() && cards().peek(1).word(1, 5).equals("OLDF");
  }

  /** Returns the name by which its program would find the saved states. */
  private String problem() {
    Card card = cards().peek(1);
    return isDrain() ? "*" + card.word(3, 10) : card.text(16, 80);
  }

  /**
   * Returns this deck with the cards of the deck that it restarts before its own, if it is a
   * restart. The saved states themselves cannot be read, so they are worked out again.
   */
  Deck whole(Path path, Problems problems) {
    if (!isRestart()) {
      return this;
    }
    Card card = cards().peek(1).as("the card of the restart");
    List<Deck> found =
        neighbours(path, card).stream()
            .filter(other -> !other.isTabs() && !other.isRestart())
            .filter(other -> other.isDrain() || other.cards().peek(1).word(1, 5).equals("NEWF"))
            .filter(other -> other.problem().equals(problem()))
            .toList();
    if (found.size() != 1) {
      throw card.refuse(
          Words.count(found.size(), "deck")
              + " in this folder start this problem. Keep just one beside this, or put these cards"
              + " at its end.");
    }
    Deck first = found.get(0);
    problems.warning(
        card,
        "This goes on from "
            + first.all.get(0).file()
            + ", whose analyses are run again in place of its saved states.");
    List<Line> lines = new ArrayList<>(first.all);
    lines.addAll(all.subList(start, all.size()));
    return new Deck(lines, first.start);
  }

  private static List<Deck> neighbours(Path path, Card blame) {
    try (Stream<Path> files = Files.list(path.resolveSibling("."))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toFile().length() < LARGEST_NEIGHBOUR)
          .sorted()
          .limit(MOST_NEIGHBOURS)
          .flatMap(file -> read(file.normalize(), blame).stream())
          .toList();
    } catch (IOException e) {
      throw blame.refuse("its folder cannot be listed: " + TextFiles.reason(e) + ".");
    }
  }

  private static Optional<Deck> read(Path file, Card blame) {
    try {
      return of(Line.split(file.toString(), TextFiles.read(file, blame)));
    } catch (InputException e) {
      // The programs' binary files lie there too.
      return Optional.empty();
    }
  }
}
