package org.hingeworks.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.text.Parsing;
import org.hingeworks.dsl.text.SyntaxHelp;
import org.hingeworks.model.frame.Statement;

/** The braces and the statement round a place in a text that is still being typed. */
final class Surroundings {
  private final Document document;
  private final List<Token> code;

  /** The number of tokens before the place. */
  private final int count;

  private final int offset;

  Surroundings(Document document, int offset) {
    this.document = document;
    this.offset = offset;
    code = document.code();
    count = (int) code.stream().filter(token -> token.offset() < offset).count();
  }

  /** Returns whether a statement would start at the place. */
  boolean isAtStart() {
    return document.lineBefore(offset).isBlank() || count == 0 || code.get(count - 1).is("{ }");
  }

  /** Returns the tokens from the start of the statement. */
  List<Token> statement() {
    return code.subList(startBefore(count), count);
  }

  private int startBefore(int end) {
    int at = Math.max(0, end - 1);
    while (at > 0 && !code.get(at - 1).is("{ }") && !leadsLine(code.get(at))) {
      at--;
    }
    return at;
  }

  private boolean leadsLine(Token token) {
    return SyntaxHelp.EXAMPLES.containsKey(token.text())
        && document.lineBefore(token.offset()).isBlank();
  }

  /** Returns the index of the innermost brace that is open before a token, or -1. */
  private int openBefore(int end) {
    int depth = 0;
    for (int at = end - 1; at >= 0; at--) {
      depth += code.get(at).is("}") ? 1 : code.get(at).is("{") ? -1 : 0;
      if (depth < 0) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the statements whose braces are open, from the innermost out, without their bodies. */
  List<Statement> owners() {
    List<Statement> owners = new ArrayList<>();
    for (int open = openBefore(count); open >= 0; open = openBefore(open)) {
      int start = startBefore(open);
      Parsing head = head(start, open);
      // The clause that names a member's section may stand on a line of its own.
      head = head.hasError() ? head(startBefore(start), open) : head;
      List<Statement> read = head.model().getStatements();
      if (!head.hasError() && !read.isEmpty()) {
        owners.add(read.get(read.size() - 1));
      }
    }
    return owners;
  }

  private Parsing head(int start, int open) {
    return Parsing.of(
        document.text().substring(code.get(start).offset(), code.get(open).end()) + "}");
  }

  /** Returns the tokens between the innermost open brace and the place. */
  List<Token> blockBefore() {
    return code.subList(openBefore(count) + 1, count);
  }

  /** Returns the tokens from an offset up to the next brace. */
  List<Token> blockAfter(int from) {
    return code.stream()
        .filter(token -> token.offset() >= from)
        .takeWhile(token -> !token.is("{ }"))
        .toList();
  }
}
