package org.hingeworks.dsl.text;

import java.io.StringReader;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.hingeworks.dsl.FrameStandaloneSetup;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Model;

/**
 * One pass of the parser over a text.
 *
 * @param errorOffset of the first token that does not fit, or {@link #NO_ERROR}
 * @param token that token; empty at the end of the text
 */
record Parsing(Model model, int errorOffset, String token) {
  static final int NO_ERROR = Integer.MAX_VALUE;

  static Parsing of(String text) {
    IParseResult result = Holder.PARSER.parse(new StringReader(text));
    Model model =
        result.getRootASTElement() instanceof Model root ? root : Syntax.FACTORY.createModel();
    int offset = NO_ERROR;
    String token = "";
    for (INode error : result.getSyntaxErrors()) {
      // An error that is not on a token lies after all that its node has read.
      int at = error instanceof ILeafNode ? error.getOffset() : error.getTotalEndOffset();
      if (at < offset) {
        offset = at;
        token = error instanceof ILeafNode ? error.getText() : "";
      }
    }
    return new Parsing(model, offset, token);
  }

  boolean hasError() {
    return errorOffset != NO_ERROR;
  }

  /** Sets the language up on first use. */
  private static final class Holder {
    static final IParser PARSER =
        new FrameStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(IParser.class);
  }
}
