package org.hingeworks.formats.berkeley;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.formats.berkeley.ansr.AnsrDeck;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.DeckUnits;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.formats.berkeley.drain.DrainDeck;
import org.hingeworks.formats.berkeley.tabs.TabsDeck;
import org.hingeworks.model.Importer;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.ModelFiles;

/** Reads the decks of DRAIN-2DX, DRAIN-TABS and ANSR-III, which their first cards tell apart. */
public final class BerkeleyImporter implements Importer {
  /** So many lines of a title may stand above the first card. */
  private static final int MOST_TITLES = 5;

  @Override
  public String format() {
    return "a deck of DRAIN-2DX, DRAIN-TABS or ANSR";
  }

  @Override
  public boolean recognises(Path path, String text) {
    return !ModelFiles.hasExtension(path, "frame")
        && start(Line.split("", text.substring(0, Math.min(text.length(), 50_000)))) >= 0;
  }

  private static int start(List<Line> lines) {
    int titles = 0;
    for (int i = 0; i < lines.size() && titles <= MOST_TITLES; i++) {
      String text = lines.get(i).text().toUpperCase(Locale.ROOT);
      if (Stream.of("*START", "*RESTART", "START ", "STAR ", " STAR", " CHEC")
          .anyMatch((text.replace('\t', ' ') + " ")::startsWith)) {
        return i;
      }
      if (text.matches("\\s*(['\"<]|//|/\\*).*")) {
        return -1;
      }
      titles += text.isBlank() || text.strip().startsWith("!") ? 0 : 1;
    }
    return -1;
  }

  @Override
  public ModelFile read(Path path, String text, Problems problems) {
    List<Line> lines = Line.split(path.toString(), text);
    List<Line> cards = lines.subList(start(lines), lines.size());
    String first = cards.get(0).text().toUpperCase(Locale.ROOT);
    Sketch sketch = new Sketch(path, DeckUnits.of(lines, cards.get(0), problems), problems);
    try {
      if (first.startsWith("*")) {
        new DrainDeck(new Cards(cards, false), sketch).read();
      } else if (first.startsWith("START")) {
        new TabsDeck(new Cards(cards, true), sketch).read();
      } else {
        new AnsrDeck(new Cards(cards, true), sketch).read();
      }
    } catch (InputException e) {
      // A limit is an ordinary error from here on.
      throw new InputException(e.source(), e.text());
    }
    return sketch.finish(text);
  }
}
