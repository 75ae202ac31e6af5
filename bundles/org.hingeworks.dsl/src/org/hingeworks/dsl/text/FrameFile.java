package org.hingeworks.dsl.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;
import org.hingeworks.core.problems.Location;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.frame.Model;

/** A parsed text. */
record FrameFile(Model model, Path path, String text, Set<String> lostWords) implements ModelFile {
  @Override
  public Location locate(EObject object, @Nullable EStructuralFeature feature) {
    List<INode> parts =
        feature == null ? List.of() : NodeModelUtils.findNodesForFeature(object, feature);
    INode first = parts.isEmpty() ? NodeModelUtils.findActualNodeFor(object) : parts.get(0);
    if (first == null) {
      return Location.of(path.toString());
    }
    INode last = parts.isEmpty() ? first : parts.get(parts.size() - 1);
    LineAndColumn start = NodeModelUtils.getLineAndColumn(first, first.getOffset());
    int length = last.getEndOffset() - first.getOffset();
    return new Location(path.toString(), start.getLine(), start.getColumn(), length);
  }
}
