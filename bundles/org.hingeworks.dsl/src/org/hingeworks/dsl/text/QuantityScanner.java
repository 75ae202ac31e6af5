package org.hingeworks.dsl.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.hingeworks.core.units.Units;

/**
 * Finds the two tokens that depend on their neighbours. A number ends before "..". A unit stands
 * after a number on the same line, and only there, so that m, t and in stay free for other uses.
 */
public final class QuantityScanner {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+(\\.(?!\\.)\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
  private static final int LONGEST = 64;

  private final int numberType;
  private final int unitType;
  private int numberEnd = -1;

  /** Takes the types that a generated lexer gives to the two tokens. */
  public QuantityScanner(int numberType, int unitType) {
    this.numberType = numberType;
    this.unitType = unitType;
  }

  /** Consumes and returns a number or a unit, if one is next. */
  public Optional<Token> scan(CharStream input) {
    int next = input.LA(1);
    if (next >= '0' && next <= '9' || next == '.') {
      Matcher number = NUMBER.matcher(ahead(input));
      if (number.lookingAt()) {
        numberEnd = input.index() + number.end();
        return Optional.of(take(input, number.end(), numberType));
      }
    }
    int length = followsNumber(input) ? Units.lengthAtStart(ahead(input)) : 0;
    return length == 0 ? Optional.empty() : Optional.of(take(input, length, unitType));
  }

  private boolean followsNumber(CharStream input) {
    int gap = input.index() - numberEnd;
    if (numberEnd < 0 || gap < 0 || " \t\u00a0".indexOf(input.LA(1)) >= 0) {
      return false;
    }
    for (int back = 1; back <= gap; back++) {
      if (" \t\u00a0".indexOf(input.LA(-back)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static String ahead(CharStream input) {
    int end = Math.min(input.size(), input.index() + LONGEST);
    return end == input.index() ? "" : input.substring(input.index(), end - 1);
  }

  private static Token take(CharStream input, int length, int type) {
    int start = input.index();
    Token token = new CommonToken(input, type, Token.DEFAULT_CHANNEL, start, start + length - 1);
    token.setLine(input.getLine());
    token.setCharPositionInLine(input.getCharPositionInLine());
    for (int i = 0; i < length; i++) {
      input.consume();
    }
    return token;
  }
}
