package org.hingeworks.dsl.ide.names;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.text.Parsing;

/** Gives a name another word, in all files, unless that could change what a model means. */
public final class Renaming {
  private Renaming() {}

  /** Returns the edits, or throws an input error that says why there are none. */
  public static List<Edit> rename(Document document, int offset, String word) {
    Location here = document.locate(offset, 0);
    Index index = new Index(document);
    Symbol symbol =
        index
            .at(offset)
            .map(Occurrence::symbol)
            .filter(found -> !index.definitionsOf(found).isEmpty())
            .orElseThrow(
                () -> new InputException(here, "Put the cursor on a name that a model defines."));
    if (!word.matches("[\\p{L}_][\\p{L}\\d_]*")
        || Parsing.of("param " + word + " = 1").hasError()) {
      throw new InputException(
          here, "'" + word + "' cannot be a name. Use letters, digits and _, and no keyword.");
    }
    List<Edit> edits = new ArrayList<>();
    for (Document user :
        word.equals(symbol.name())
            ? List.<Document>of()
            : Navigation.possibleUsers(document, symbol)) {
      edits.addAll(edits(user, symbol, word));
    }
    return edits;
  }

  private static List<Edit> edits(Document user, Symbol symbol, String word) {
    Location whole = Location.of(user.path().toString());
    String file = String.valueOf(user.path().getFileName());
    if (Parsing.of(user.text()).hasError()) {
      throw new InputException(
          whole, file + " has a syntax error, which could hide a use. Mend that first.");
    }
    List<Edit> edits = new ArrayList<>();
    for (Occurrence found : new Index(user).occurrences()) {
      Symbol other = found.symbol();
      if (other.equals(symbol)) {
        edits.add(new Edit(found.place(), word));
      } else if (other.name().equals(word)
          && other.category() == symbol.category()
          && other.file().equals(symbol.file())) {
        throw new InputException(
            found.place(),
            word
                + " is taken on line "
                + found.place().line()
                + " of "
                + file
                + ". Choose another name.");
      }
    }
    String changed = Edit.apply(user, edits);
    if (Token.scan(changed).size() != Token.scan(user.text()).size()
        || Parsing.of(changed).hasError()) {
      throw new InputException(
          whole,
          word + " would be read as a unit or a keyword in " + file + ". Choose another name.");
    }
    return edits;
  }
}
