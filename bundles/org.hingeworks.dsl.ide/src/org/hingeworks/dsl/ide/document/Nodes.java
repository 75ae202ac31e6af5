package org.hingeworks.dsl.ide.document;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Finds where the objects of a syntax tree are written. */
public final class Nodes {
  private Nodes() {}

  /** Returns the first place of a feature that is set. */
  public static Optional<INode> of(EObject object, String feature) {
    EStructuralFeature known = object.eClass().getEStructuralFeature(feature);
    return known == null
        ? Optional.empty()
        : NodeModelUtils.findNodesForFeature(object, known).stream().findFirst();
  }

  public static INode of(EObject object) {
    return Objects.requireNonNull(NodeModelUtils.findActualNodeFor(object));
  }

  /** Returns whether the offset is in the node, or at its end. */
  public static boolean touches(INode node, int offset) {
    return node.getOffset() <= offset && offset <= node.getEndOffset();
  }

  /** Returns the innermost object at an offset. */
  public static EObject at(EObject root, int offset) {
    for (EObject part : root.eContents()) {
      INode node = NodeModelUtils.findActualNodeFor(part);
      if (node != null && node.getOffset() <= offset && offset < node.getEndOffset()) {
        return at(part, offset);
      }
    }
    return root;
  }

  /** Returns the object itself, or the nearest one round it, that is of a class. */
  public static <T extends EObject> Optional<T> enclosing(EObject object, Class<T> type) {
    return Optional.ofNullable(EcoreUtil2.getContainerOfType(object, type));
  }
}
