package org.hingeworks.domain.values;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Source;

/**
 * Where an item came from: the place at which its problems are reported, and a label. Immutable.
 * Lines are worked out only when they are asked for.
 */
public final class Origin implements Source {
  private final Source source;
  private final String label;
  private final @Nullable Origin whole;
  private final @Nullable EStructuralFeature feature;

  private Origin(
      Source source, String label, @Nullable Origin whole, @Nullable EStructuralFeature feature) {
    this.source = source;
    this.label = label;
    this.whole = whole;
    this.feature = feature;
  }

  /** Returns the origin at a place in a file. */
  public static Origin at(Source source) {
    return at(source, "");
  }

  /** Returns the origin at a place in a file, with a label such as another program's "FRAME 12". */
  public static Origin at(Source source, String label) {
    return new Origin(source, label, null, null);
  }

  /** Returns this origin with the place at which one feature of the item is written. */
  public Origin with(EStructuralFeature written, Source place) {
    return new Origin(place, label, this, written);
  }

  /** Returns the place of one feature of the item if that is known, and else that of the item. */
  public Source of(@Nullable EStructuralFeature wanted) {
    Origin rest = whole;
    return rest == null ? this : feature == wanted ? source : rest.of(wanted);
  }

  @Override
  public Location location() {
    Origin rest = whole;
    return (rest == null ? source : rest).location();
  }

  /** Returns the label, or else the name of the file and the line, as in portal.frame:12. */
  @Override
  public String toString() {
    if (!label.isEmpty()) {
      return label;
    }
    Location place = location();
    String file = place.file();
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
        + (place.line() > 0 ? ":" + place.line() : "");
  }
}
