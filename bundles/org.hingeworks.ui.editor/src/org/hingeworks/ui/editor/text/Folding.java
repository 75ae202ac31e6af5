package org.hingeworks.ui.editor.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.hingeworks.core.problems.Location;
import org.hingeworks.dsl.ide.document.Document;

/** Keeps the folds of a text up to date. Those that remain keep their state. */
final class Folding {
  private final List<Annotation> folds = new ArrayList<>();

  void update(ProjectionViewer viewer, Document document, List<Location> places) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> wanted = new HashSet<>();
    for (Location place : places) {
      int start = document.offset(place);
      int end = document.text().indexOf('\n', start + place.length()) + 1;
      start -= place.column() - 1;
      wanted.add(new Position(start, (end == 0 ? document.text().length() : end) - start));
    }
    List<Annotation> gone =
        folds.stream().filter(fold -> !wanted.remove(model.getPosition(fold))).toList();
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    folds.removeAll(gone);
    folds.addAll(added.keySet());
    model.modifyAnnotations(gone.toArray(new Annotation[0]), added, null);
  }
}
