package org.hingeworks.dsl.ide.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.model.frame.MemberDefaults;
import org.hingeworks.model.frame.Statement;

/**
 * A statement in the tree of a document.
 *
 * @param name the stretch to select: that of the name, if there is one
 */
public record Outline(
    String label,
    String detail,
    Optional<Category> category,
    Location whole,
    Location name,
    List<Outline> children) {
  private static final int LONGEST = 60;
  private static final Pattern KEYWORD_NAME_REST =
      Pattern.compile("(\\w+) ([^ \\[=]+(\\[[^\\]]*])?) ?(.*)");

  public static List<Outline> of(Document document) {
    return childrenOf(document.model(), document);
  }

  private static List<Outline> childrenOf(EObject parent, Document document) {
    return parent.eContents().stream()
        .filter(Statement.class::isInstance)
        .map(statement -> of(statement, document))
        .toList();
  }

  private static Outline of(EObject statement, Document document) {
    INode node = Nodes.of(statement);
    String head = NodeModelUtils.getTokenText(node).replaceFirst("(?s) ?\\{.*", "");
    Optional<Category> category = Signatures.category(statement);
    Matcher named = KEYWORD_NAME_REST.matcher(head);
    boolean defines =
        category.isPresent() && !(statement instanceof MemberDefaults) && named.matches();
    return new Outline(
        cut(defines ? named.group(2) : head),
        defines ? cut(named.group(1) + " " + named.group(4)).strip() : "",
        category,
        document.locate(node),
        document.locate(Nodes.of(statement, "name").orElse(node)),
        childrenOf(statement, document));
  }

  private static String cut(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "\u2026" : text;
  }

  /** Returns the braces and the comments that run over several lines. */
  public static List<Location> folds(Document document) {
    List<Location> folds = new ArrayList<>();
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : Token.scan(document.text())) {
      Token first = token.is("}") ? open.poll() : token.text().startsWith("/*") ? token : null;
      if (token.is("{")) {
        open.push(token);
      } else if (first != null
          && document.locate(first.offset(), 0).line() < document.locate(token.end(), 0).line()) {
        folds.add(document.locate(first.offset(), token.end() - first.offset()));
      }
    }
    return folds;
  }
}
