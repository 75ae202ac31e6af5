package org.hingeworks.dsl.lexing;

import java.util.List;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;

/** Fills the model's objects with what the parser finds. Strings have no escapes. */
@NonNullByDefault({})
public class SyntaxTreeBuilder extends DefaultEcoreElementFactory {
  @Override
  public void set(EObject object, String feature, Object value, String rule, INode node) {
    object.eSet(object.eClass().getEStructuralFeature(feature), converted(value, rule));
  }

  @Override
  public void add(EObject object, String feature, Object value, String rule, INode node) {
    if (value != null) {
      ((InternalEList<Object>) list(object, feature)).addUnique(converted(value, rule));
    }
  }

  @SuppressWarnings("unchecked")
  private static List<Object> list(EObject object, String feature) {
    return (List<Object>) object.eGet(object.eClass().getEStructuralFeature(feature));
  }

  private static Object converted(Object value, String rule) {
    if (!(value instanceof Token || value instanceof AntlrDatatypeRuleToken)) {
      return value;
    }
    String text =
        value instanceof Token token ? token.getText() : ((AntlrDatatypeRuleToken) value).getText();
    if (rule != null && rule.endsWith("STRING")) {
      return text == null || text.length() < 2 ? "" : text.substring(1, text.length() - 1);
    }
    if (rule != null && rule.endsWith("NUMBER")) {
      return text == null || text.startsWith("<")
          ? 0
          : Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
    }
    return text;
  }
}
