package org.hingeworks.dsl.ide.layout;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.units.Units;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Edit;
import org.hingeworks.dsl.ide.document.Token;

/**
 * Sets indentation and spacing. Line breaks stay, and so do wide gaps between words, with which
 * people align columns and part settings.
 */
public final class Formatter {
  private static final String INDENT = "  ";
  private static final String OPERATORS = "+ - * / = == != < <= > >= ? :";
  private final Document document;
  private final List<Token> tokens;
  private int braces;
  private int brackets;

  private Formatter(Document document) {
    this.document = document;
    tokens = Token.scan(document.text());
  }

  /** Returns the edits of blanks. There are none if they would change how the text is read. */
  public static List<Edit> format(Document document) {
    List<Edit> edits = new Formatter(document).edits();
    return words(Edit.apply(document, edits)).equals(words(document.text())) ? edits : List.of();
  }

  private static List<String> words(String text) {
    return Token.scan(text).stream().map(token -> token.sort() + token.text()).toList();
  }

  private List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i <= tokens.size(); i++) {
      int from = i == 0 ? 0 : tokens.get(i - 1).end();
      String written = gap(i);
      String wanted = i == tokens.size() ? (i == 0 ? "" : document.lineEnd()) : before(i, written);
      if (!wanted.equals(written)) {
        edits.add(new Edit(document.locate(from, written.length()), wanted));
      }
    }
    return edits;
  }

  private String gap(int index) {
    return document
        .text()
        .substring(
            index == 0 ? 0 : tokens.get(index - 1).end(),
            index == tokens.size() ? document.text().length() : tokens.get(index).offset());
  }

  private String before(int index, String written) {
    Token token = tokens.get(index);
    braces = Math.max(0, braces - (token.is("}") ? 1 : 0));
    long breaks = written.chars().filter(c -> c == '\n').count();
    String wanted =
        index == 0
            ? ""
            : breaks == 0
                ? within(index, written)
                : document.lineEnd().repeat((int) Math.min(2, breaks))
                    + INDENT.repeat(braces + (continues(index) ? 2 : 0));
    braces += token.is("{") ? 1 : 0;
    brackets = token.is("{ }") ? 0 : brackets + (token.is("( [") ? 1 : token.is(") ]") ? -1 : 0);
    return wanted;
  }

  private boolean continues(int index) {
    return brackets > 0
        || tokens.get(index - 1).is(", " + OPERATORS)
        || tokens.get(index).is("? : * / and or");
  }

  private String within(int index, String written) {
    Token left = tokens.get(index - 1);
    Token right = tokens.get(index);
    String spaced = written.length() > 1 && !written.contains("\t") ? written : " ";
    if (right.sort() == Token.Sort.COMMENT || left.sort() == Token.Sort.COMMENT) {
      return spaced;
    }
    if (isClosedUp(index)) {
      return "";
    }
    return brackets > 0 || left.is(OPERATORS) || right.sort() == Token.Sort.UNIT ? " " : spaced;
  }

  private boolean isClosedUp(int index) {
    return tokens.get(index - 1).is("( [ . .. ^")
        || tokens.get(index).is(") [ ] , . .. ^ ;")
        || isSign(index - 1)
        || gap(index).isEmpty() && isTight(index);
  }

  /** A call and a unit such as m/s2 stay in one piece, and so does what is not understood. */
  private boolean isTight(int index) {
    Token left = tokens.get(index - 1);
    Token right = tokens.get(index);
    return right.is("(") && left.isWord() && !left.is("at in to if")
        || right.is("°")
        || joinsUnit(index)
        || joinsUnit(index - 1);
  }

  private boolean joinsUnit(int index) {
    return index > 0
        && index + 1 < tokens.size()
        && tokens.get(index).is("* /")
        && Units.parse(tokens.get(index - 1).text() + "/" + tokens.get(index + 1).text())
            .isPresent();
  }

  /** After a name, only the blanks tell "z -30" from "k - 1", to a reader as well. */
  private boolean isSign(int index) {
    if (index == 0 || !tokens.get(index).is("+ -")) {
      return false;
    }
    Token before = tokens.get(index - 1);
    return !before.endsValue()
        || (before.isWord() || before.is("]"))
            && brackets == 0
            && !gap(index).isEmpty()
            && gap(index + 1).isEmpty();
  }
}
