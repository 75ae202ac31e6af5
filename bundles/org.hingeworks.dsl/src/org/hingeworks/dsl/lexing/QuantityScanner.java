package org.hingeworks.dsl.lexing;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.hingeworks.core.units.Units;

/**
 * Finds the tokens that depend on their neighbours. A number ends before "..". A unit stands after
 * a number on the same line, and only there, so that m, t and in stay free for other uses. After
 * the word shape, a designation such as H-400x200x8x13 or L4x4x1/2 is one name.
 */
public final class QuantityScanner {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+(\\.(?!\\.)\\d*)?|\\.\\d+)([eEdD][+-]?\\d+)?");
  private static final Pattern DESIGNATION =
      Pattern.compile("shape[ \\t]+([A-Za-z]+-?\\d(?:[./-]?[\\w\u00d7])*)");
  private static final int LONGEST = 64;

  private final int numberType;
  private final int unitType;
  private final int nameType;
  private int numberEnd = -1;
  private int designationStart = -1;
  private int designationLength;

  /** Makes a scanner for the token types of a generated lexer. */
  public QuantityScanner(int numberType, int unitType, int nameType) {
    this.nameType = nameType;
    this.numberType = numberType;
    this.unitType = unitType;
  }

  /** Consumes and returns a number, a unit or a designation, if one is next. */
  public Optional<Token> scan(CharStream input) {
    if (input.index() == designationStart) {
      return Optional.of(take(input, designationLength, nameType));
    }
    noteDesignation(input);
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

  private void noteDesignation(CharStream input) {
    if (input.LA(1) == 's' && input.LA(2) == 'h') {
      Matcher designation = DESIGNATION.matcher(ahead(input));
      if (designation.lookingAt()) {
        designationStart = input.index() + designation.start(1);
        designationLength = designation.end(1) - designation.start(1);
      }
    }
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
