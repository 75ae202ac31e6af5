package org.hingeworks.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.hingeworks.dsl.lexing.FrameLexer;
import org.hingeworks.dsl.lexing.SyntaxTreeBuilder;

/** Bindings of the language that differ from the generated ones. */
public class FrameRuntimeModule extends AbstractFrameRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(FrameLexer.class);
  }

  @Override
  public Class<? extends IAstFactory> bindIAstFactory() {
    return SyntaxTreeBuilder.class;
  }
}
