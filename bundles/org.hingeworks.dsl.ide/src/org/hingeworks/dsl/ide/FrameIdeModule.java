package org.hingeworks.dsl.ide;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;

/** Bindings of the editing services that differ from the generated ones. */
@NonNullByDefault({})
public class FrameIdeModule extends AbstractFrameIdeModule {
  @Override
  public void configureContentAssistLexer(Binder binder) {
    binder
        .bind(Lexer.class)
        .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
        .to(CompletionLexer.class);
  }
}
