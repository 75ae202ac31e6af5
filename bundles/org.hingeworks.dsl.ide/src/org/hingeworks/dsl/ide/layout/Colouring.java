package org.hingeworks.dsl.ide.layout;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.dsl.ide.document.Token;

/** Chooses the tokens that stand out. It needs no parse, and so keeps up with typing. */
public final class Colouring {
  private static final String BEFORE_NAME = "( [ , = . .. + - * / ^ < > <= >= == != ? : param";
  private static final String AFTER_NAME = ") [ ] , = . .. * / ^ < > <= >= == != ? :";

  private Colouring() {}

  /**
   * Returns all but signs and names. Nouns of the language count as names where they are used so.
   */
  public static List<Token> of(String text) {
    List<Token> all = Token.scan(text);
    List<Token> coloured = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Token token = all.get(i);
      boolean name =
          token.sort() == Token.Sort.KEYWORD
              && (i > 0 && all.get(i - 1).is(BEFORE_NAME)
                  || i + 1 < all.size() && all.get(i + 1).is(AFTER_NAME));
      if (!name && token.sort() != Token.Sort.SIGN && token.sort() != Token.Sort.WORD) {
        coloured.add(token);
      }
    }
    return coloured;
  }
}
