package org.hingeworks.dsl.ide;

import org.antlr.runtime.Token;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hingeworks.dsl.ide.contentassist.antlr.internal.InternalFrameLexer;
import org.hingeworks.dsl.lexing.QuantityScanner;

/** The lexer that is generated for completion, with numbers and units. */
@NonNullByDefault({})
public class CompletionLexer extends InternalFrameLexer {
  private final QuantityScanner quantities = new QuantityScanner(RULE_NUMBER, RULE_UNIT, RULE_ID);

  @Override
  public Token nextToken() {
    return quantities.scan(input).orElseGet(super::nextToken);
  }
}
