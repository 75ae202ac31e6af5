package org.hingeworks.model;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Location;
import org.hingeworks.model.frame.Model;

/**
 * A model that a program has built.
 *
 * @param places by identity; an object without one has that of its container
 */
public record BuiltFile(Model model, Path path, String text, Map<EObject, Location> places)
    implements ModelFile {
  @Override
  public Location locate(EObject object, @Nullable EStructuralFeature feature) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      Location place = places.get(at);
      if (place != null) {
        return place;
      }
    }
    return Location.of(path.toString());
  }
}
