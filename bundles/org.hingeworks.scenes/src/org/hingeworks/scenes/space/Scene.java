package org.hingeworks.scenes.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Selectable;

/** Lines, faces, signs and words in space. It is filled once, and then only read. */
public final class Scene {
  /** A line through points. */
  record Stroke(double[] points, int colour, double width, @Nullable Selectable item) {}

  /** A flat face. A solid one is shaded and hides what is behind it. */
  record Face(double[] points, int colour, Vector3 normal, @Nullable Selectable item) {}

  /** A glyph at a point. */
  record Sign(
      Vector3 at, Glyph glyph, int colour, double size, @Nullable Selectable item, String text) {}

  /** An arrow of a length in points, which ends at a place or starts there. */
  record Arrow(
      Vector3 at, Vector3 direction, double length, int colour, int heads, boolean starts) {}

  /** Words beside a point. Those that would cover earlier ones are left out. */
  record Label(Vector3 at, String text, int colour, Vector3 away) {}

  final List<Stroke> strokes = new ArrayList<>();
  final List<Face> faces = new ArrayList<>();
  final List<Sign> signs = new ArrayList<>();
  final List<Arrow> arrows = new ArrayList<>();
  final List<Label> labels = new ArrayList<>();
  final Set<Key> legend = new LinkedHashSet<>();
  final BoundingBox extent;
  final String caption;
  private final String subject;

  /**
   * Starts a scene of a subject, whose name a camera stays with.
   *
   * @param extent what the picture is fitted to; it should not change from step to step
   */
  public Scene(String subject, String caption, BoundingBox extent) {
    this.subject = subject;
    this.caption = caption;
    this.extent = extent;
  }

  public String subject() {
    return subject;
  }

  /** Returns the scene from the side that suits its shape. */
  public Shot shot(Set<Selectable> selected) {
    return new Shot(this, extent.usualCamera(), selected, false);
  }

  public BoundingBox extent() {
    return extent;
  }

  public String caption() {
    return caption;
  }

  private static double[] flat(List<Vector3> points) {
    double[] flat = new double[3 * points.size()];
    Arrays.setAll(flat, i -> points.get(i / 3).get(i % 3));
    return flat;
  }

  public void line(List<Vector3> points, int colour, double width, @Nullable Selectable item) {
    strokes.add(new Stroke(flat(points), colour, width, item));
  }

  /**
   * Adds a face. Its normal points out of a solid, or is zero for a sheet that is seen from both
   * sides.
   */
  public void face(List<Vector3> corners, int colour, Vector3 normal, @Nullable Selectable item) {
    faces.add(new Face(flat(corners), colour, normal, item));
  }

  /** Adds a sign, and its key to the legend if that has a text. The words show under the cursor. */
  public void sign(Vector3 at, Key key, double size, @Nullable Selectable item, String words) {
    signs.add(new Sign(at, key.glyph(), key.colour(), size, item, words));
    if (!key.text().isEmpty()) {
      explain(key);
    }
  }

  /** Adds an arrow that ends at a point: with one head for a force, and two for a moment. */
  public void arrowTo(Vector3 tip, Vector3 direction, double length, int colour, int heads) {
    arrows.add(new Arrow(tip, direction.unit(), length, colour, heads, false));
  }

  public void arrowFrom(Vector3 tail, Vector3 direction, double length, int colour) {
    arrows.add(new Arrow(tail, direction.unit(), length, colour, 1, true));
  }

  public void label(Vector3 at, String text, int colour) {
    label(at, text, colour, Vector3.ZERO);
  }

  /** Puts the words on the side of the point to which a direction leads. */
  public void label(Vector3 at, String text, int colour, Vector3 away) {
    labels.add(new Label(at, text, colour, away));
  }

  public void explain(Key key) {
    legend.add(key);
  }

  /** Returns whether the scene has so many faces that it turns slowly with them. */
  public boolean isHeavy() {
    return faces.size() > 1500;
  }
}
