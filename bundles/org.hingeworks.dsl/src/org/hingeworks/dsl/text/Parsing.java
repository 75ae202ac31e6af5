package org.hingeworks.dsl.text;

import java.util.Comparator;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.eclipse.xtext.xtext.RuleNames;
import org.hingeworks.core.typography.Typography;
import org.hingeworks.dsl.lexing.FrameLexer;
import org.hingeworks.dsl.lexing.SyntaxTreeBuilder;
import org.hingeworks.dsl.parser.antlr.FrameAntlrTokenFileProvider;
import org.hingeworks.dsl.parser.antlr.internal.InternalFrameParser;
import org.hingeworks.dsl.services.FrameGrammarAccess;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.values.Limits;

/**
 * One pass of the parser over a text. The generated parser is wired by hand here, because the
 * injector that the editor uses would take longer to make than a small model takes to run.
 *
 * @param errorOffset of the first token that does not fit, or {@link #NO_ERROR}
 * @param token that token; empty at the end of the text
 */
public record Parsing(Model model, int errorOffset, String token) {
  static final int NO_ERROR = Integer.MAX_VALUE;

  /** Stands for the token in a text that is nested beyond the limit. No real token has a blank. */
  static final String TOO_DEEP = "too deep";

  public static Parsing of(String text) {
    try {
      Parsing parsing = of(Wiring.parse(Typography.plainCode(text)));
      return Limits.tooDeep(parsing.model).map(object -> tooDeep(text, object)).orElse(parsing);
    } catch (StackOverflowError | RuntimeException e) {
      // The generated parser wraps whatever its rules throw.
      if (e instanceof RuntimeException && !(e.getCause() instanceof StackOverflowError)) {
        throw e;
      }
      return new Parsing(Syntax.FACTORY.createModel(), longestLine(text), TOO_DEEP);
    }
  }

  private static Parsing tooDeep(String text, EObject object) {
    INode node = NodeModelUtils.getNode(object);
    return new Parsing(
        Syntax.FACTORY.createModel(),
        node == null ? longestLine(text) : node.getOffset(),
        TOO_DEEP);
  }

  private static int longestLine(String text) {
    return text.indexOf(text.lines().max(Comparator.comparingInt(String::length)).orElse(""));
  }

  private static Parsing of(IParseResult result) {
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

  /** Does ahead of time what the first parse would do. */
  public static void loadGrammar() {
    Wiring.GRAMMAR.getGrammar();
  }

  public boolean hasError() {
    return errorOffset != NO_ERROR;
  }

  /** Loads the grammar on first use. */
  private static final class Wiring {
    private static final FrameGrammarAccess GRAMMAR = grammar();
    private static final AntlrTokenDefProvider TOKENS = tokens();

    private static FrameGrammarAccess grammar() {
      XtextResourceSet resources = new XtextResourceSet();
      resources.getPackageRegistry().put(FramePackage.eNS_URI, FramePackage.eINSTANCE);
      resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
      resources
          .getResourceFactoryRegistry()
          .getExtensionToFactoryMap()
          .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
      GrammarProvider provider = new GrammarProvider("org.hingeworks.dsl.Frame", () -> resources);
      provider.setClassLoader(Parsing.class.getClassLoader());
      FrameGrammarAccess access = new FrameGrammarAccess(provider);
      // This attaches the names of the rules to the grammar, before two threads can try to.
      RuleNames.getRuleNames(access.getGrammar(), true);
      return access;
    }

    private static AntlrTokenDefProvider tokens() {
      AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
      tokens.setAntlrTokenFileProvider(new FrameAntlrTokenFileProvider());
      tokens.getTokenDefMap();
      return tokens;
    }

    static IParseResult parse(String text) {
      FrameLexer lexer = new FrameLexer();
      lexer.setCharStream(new ANTLRStringStream(text));
      XtextTokenStream stream = new XtextTokenStream(lexer, TOKENS);
      stream.setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
      InternalFrameParser parser = new InternalFrameParser(stream, GRAMMAR);
      parser.setTokenTypeMap(TOKENS.getTokenDefMap());
      parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
      parser.setNodeModelBuilder(new NodeModelBuilder());
      parser.setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
      parser.setSemanticModelBuilder(new SyntaxTreeBuilder());
      try {
        return parser.parse("Model");
      } catch (RecognitionException e) {
        throw new IllegalStateException("The parser did not recover", e);
      }
    }
  }
}
