package org.hingeworks.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.dsl.ide.names.Index;
import org.hingeworks.dsl.text.Parsing;
import org.hingeworks.dsl.text.SyntaxHelp;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.PlaceDefinition;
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
    return SyntaxHelp.example(token.text()).isPresent()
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

  /** Returns the indices of the open braces, from the outermost in. */
  private List<Integer> opens() {
    List<Integer> opens = new ArrayList<>();
    for (int open = openBefore(count); open >= 0; open = openBefore(open)) {
      opens.add(0, open);
    }
    return opens;
  }

  /** Returns the statement that a brace belongs to, without its body. */
  private Optional<Statement> owner(int open) {
    int start = startBefore(open);
    Parsing head = head(start, open);
    // The clause that names a member's section may stand on a line of its own.
    head = head.hasError() ? head(startBefore(start), open) : head;
    return head.hasError()
        ? Optional.empty()
        : head.model().getStatements().stream().reduce((first, second) -> second);
  }

  boolean isInLoad() {
    return opens().stream()
        .flatMap(open -> owner(open).stream())
        .anyMatch(LoadDefinition.class::isInstance);
  }

  /** Returns the parameters of the innermost braces, if they hold settings. */
  Optional<List<Parameter<?>>> parameters() {
    Optional<List<Parameter<?>>> parameters = Optional.empty();
    for (int open : opens()) {
      parameters =
          parameters.isPresent()
              ? Optional.of(
                  new SettingsSoFar(parameters.get(), block(openBefore(open) + 1, open)).nested())
              : owner(open)
                  .filter(Configured.class::isInstance)
                  .map(owner -> inBraces((Configured) owner));
    }
    return parameters;
  }

  private List<Parameter<?>> inBraces(Configured owner) {
    if (owner instanceof PlaceDefinition place) {
      return new Index(document)
          .parameters(place).stream()
              .<Parameter<?>>map(
                  parameter ->
                      Parameter.quantity(
                              parameter.symbol().name(),
                              Dimension.NONE,
                              NodeModelUtils.getTokenText(Nodes.of(parameter.object())))
                          .optional())
              .toList();
    }
    boolean hasSection = owner instanceof MemberDefinition member && member.getSection() != null;
    return Signatures.parameters(owner, document.model()).stream()
        .filter(parameter -> !hasSection || !parameter.name().equals(Section.PARAMETER.name()))
        .toList();
  }

  private Parsing head(int start, int open) {
    return Parsing.of(
        document.text().substring(code.get(start).offset(), code.get(open).end()) + "}");
  }

  /** Returns the tokens between the innermost open brace and the place. */
  List<Token> blockBefore() {
    return block(openBefore(count) + 1, count);
  }

  /** Returns the tokens from an offset up to the closing brace. */
  List<Token> blockAfter(int from) {
    return block((int) code.stream().filter(token -> token.offset() < from).count(), code.size());
  }

  /** Of braces within, only the closing one is kept. */
  private List<Token> block(int from, int to) {
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    for (int at = from; at < to && depth >= 0; at++) {
      depth += code.get(at).is("{") ? 1 : code.get(at).is("}") ? -1 : 0;
      if (depth == 0) {
        tokens.add(code.get(at));
      }
    }
    return tokens;
  }
}
