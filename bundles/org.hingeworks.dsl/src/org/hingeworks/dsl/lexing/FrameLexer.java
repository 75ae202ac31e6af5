package org.hingeworks.dsl.lexing;

import org.antlr.runtime.Token;
import org.hingeworks.dsl.parser.antlr.internal.InternalFrameLexer;

/** The generated lexer, with numbers and units. */
public class FrameLexer extends InternalFrameLexer {
  private final QuantityScanner quantities = new QuantityScanner(RULE_NUMBER, RULE_UNIT, RULE_ID);

  @Override
  public Token nextToken() {
    return quantities.scan(input).orElseGet(super::nextToken);
  }
}
