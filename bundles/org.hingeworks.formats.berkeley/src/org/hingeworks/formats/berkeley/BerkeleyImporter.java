package org.hingeworks.formats.berkeley;

import java.nio.file.Path;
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
import org.hingeworks.model.files.ModelFiles;

/** Reads the decks of DRAIN-2DX, DRAIN-TABS and ANSR-III, which their first cards tell apart. */
public final class BerkeleyImporter implements Importer {

  @Override
  public String format() {
    return "a deck of DRAIN-2DX, DRAIN-TABS or ANSR";
  }

  @Override
  public boolean recognises(Path path, String text) {
    return !ModelFiles.hasExtension(path, "frame")
        && Deck.of(Line.split("", text.substring(0, Math.min(text.length(), 50_000)))).isPresent();
  }

  @Override
  public ModelFile read(Path path, String text, Problems problems) {
    Deck deck = Deck.of(Line.split(path.toString(), text)).orElseThrow().whole(path, problems);
    Cards cards = deck.cards();
    Sketch sketch =
        new Sketch(path, DeckUnits.of(deck.all(), cards.peek(0).line(), problems), problems);
    try {
      if (deck.isDrain()) {
        new DrainDeck(cards, sketch).read();
      } else if (deck.isTabs()) {
        new TabsDeck(cards, sketch).read();
      } else {
        new AnsrDeck(cards, sketch).read();
      }
    } catch (InputException e) {
      // A limit is an ordinary error from here on.
      throw new InputException(e.source(), e.text());
    }
    return sketch.finish(text);
  }
}
