package org.hingeworks.dsl.ide.document;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.hingeworks.dsl.lexing.FrameLexer;

/** A word, number, sign or comment, as the language's own lexer finds it. */
public record Token(Sort sort, int offset, String text) {
  /** What a token is. */
  public enum Sort {
    KEYWORD,
    WORD,
    NUMBER,
    UNIT,
    STRING,
    COMMENT,
    SIGN
  }

  /** Returns all but the blanks. */
  public static List<Token> scan(String text) {
    FrameLexer lexer = new FrameLexer();
    lexer.setCharStream(new ANTLRStringStream(text));
    List<Token> tokens = new ArrayList<>();
    for (var next = lexer.nextToken(); next.getType() != FrameLexer.EOF; next = lexer.nextToken()) {
      if (next.getType() != FrameLexer.RULE_WS) {
        String written = next.getText();
        tokens.add(
            new Token(
                sort(next.getType(), written), ((CommonToken) next).getStartIndex(), written));
      }
    }
    return tokens;
  }

  private static Sort sort(int type, String text) {
    if (text.startsWith("//") || text.startsWith("/*")) {
      return Sort.COMMENT;
    }
    if (text.startsWith("\"")) {
      return Sort.STRING;
    }
    return switch (type) {
      case FrameLexer.RULE_ID -> Sort.WORD;
      case FrameLexer.RULE_NUMBER -> Sort.NUMBER;
      case FrameLexer.RULE_UNIT -> Sort.UNIT;
      default -> text.matches("[a-z]+") ? Sort.KEYWORD : Sort.SIGN;
    };
  }

  public int end() {
    return offset + text.length();
  }

  public boolean isWord() {
    return sort == Sort.WORD || sort == Sort.KEYWORD;
  }

  /** Returns whether the text is one of some words, which blanks separate. */
  public boolean is(String words) {
    return !text.contains(" ") && (" " + words + " ").contains(" " + text + " ");
  }

  /** Returns whether an expression could end with this token. */
  public boolean endsValue() {
    return sort != Sort.SIGN || is(") ]");
  }
}
