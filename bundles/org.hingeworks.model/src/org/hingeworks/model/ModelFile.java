package org.hingeworks.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Location;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.model.frame.Model;

/** A model with the file from which it came, so that messages can point into it. */
public interface ModelFile {
  Model model();

  /**
   * Returns the structure of a file that holds one outright, as an importer of another program's
   * models builds it. The statements of any other file are expanded to one.
   */
  default Optional<StructuralModel> structure() {
    return Optional.empty();
  }

  /** Returns the path against which imports and records are resolved. */
  Path path();

  String text();

  /** Returns where an object was written, or one of its features if that is not null. */
  Location locate(EObject object, @Nullable EStructuralFeature feature);

  /** Returns the words on lines that could not be read. Their absence is not reported again. */
  default Set<String> lostWords() {
    return Set.of();
  }
}
