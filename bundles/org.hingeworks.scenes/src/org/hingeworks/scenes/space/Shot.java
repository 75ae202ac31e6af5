package org.hingeworks.scenes.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.draw.Surface;

/**
 * A scene as a camera sees it.
 *
 * @param hurried whether to leave out the faces and labels, while the camera moves
 */
public record Shot(Scene scene, Camera camera, Set<Selectable> selected, boolean hurried)
    implements Picture {
  private static final double NEAR = 7;

  /** Lines fade with distance in this many stages, so that a surface can draw many in one go. */
  private static final int FADES = 5;

  @Override
  public void paint(Surface surface, Box box) {
    Projection view = new Projection(camera, scene.extent, box);
    if (!hurried) {
      paintFaces(surface, view);
    }
    paintStrokes(surface, view);
    for (Scene.Sign sign : scene.signs) {
      double[] at = view.of(sign.at());
      if (isSelected(sign.item()) && sign.text().isEmpty()) {
        Glyph.RING.paint(surface, at[0], at[1], 7, Palette.SELECTED);
      }
      if (sign.size() > 0) {
        sign.glyph().paint(surface, at[0], at[1], sign.size(), sign.colour());
      }
    }
    for (Scene.Arrow arrow : scene.arrows) {
      paintArrow(surface, view.of(arrow.at()), view.direction(arrow.direction()), arrow);
    }
    if (!hurried) {
      paintLabels(surface, view, box);
    }
    paintAxes(surface, view, box);
    surface.text(
        surface.fitted(scene.caption, box.width() - 16),
        box.left() + 8,
        box.top() + 11,
        0,
        Palette.INK);
    Key.paint(List.copyOf(scene.legend), surface, box.inset(8, 4 + Surface.LINE, 8, 0));
  }

  private boolean isSelected(@Nullable Selectable item) {
    return item != null && selected.contains(item);
  }

  private void paintFaces(Surface surface, Projection view) {
    Vector3 light = view.toViewer().plus(new Vector3(0.3, 0.2, 0.8)).unit();
    List<Scene.Face> seen =
        scene.faces.stream()
            .filter(
                face -> face.normal().length() == 0 || face.normal().dot(view.toViewer()) > 1e-6)
            .toList();
    double[] distances = seen.stream().mapToDouble(face -> -view.distance(face.points())).toArray();
    IntStream.range(0, seen.size())
        .boxed()
        .sorted(
            Comparator.comparingDouble((Integer i) -> distances[i])
                // In one plane, diagrams lie over members, and like colours go together.
                .thenComparing(i -> seen.get(i).item() == null)
                .thenComparingInt(i -> seen.get(i).colour()))
        .map(seen::get)
        .forEachOrdered(
            face -> {
              int colour = isSelected(face.item()) ? Palette.SELECTED : face.colour();
              double shade =
                  face.normal().length() == 0
                      ? 0
                      : 0.55 * (1 - Math.max(0, face.normal().dot(light)));
              surface.fill(view.of(face.points()), Palette.mix(colour, Palette.INK, shade));
            });
  }

  /** A stroke of no width stands in for a solid, while that is left out. */
  private void paintStrokes(Surface surface, Projection view) {
    int[] fades =
        scene.strokes.stream()
            .mapToInt(
                stroke ->
                    (int) Math.max(0, Math.min(FADES - 1, FADES * view.distance(stroke.points()))))
            .toArray();
    for (int fade = FADES - 1; fade >= 0; fade--) {
      for (int i = 0; i < fades.length; i++) {
        Scene.Stroke stroke = scene.strokes.get(i);
        if (fades[i] == fade && (stroke.width() > 0 || hurried)) {
          surface.line(
              view.of(stroke.points()),
              Palette.mix(stroke.colour(), Palette.PAPER, 0.75 * fade / FADES),
              Math.max(1, stroke.width()));
        }
      }
    }
    for (Scene.Stroke stroke : scene.strokes) {
      if (isSelected(stroke.item()) && stroke.width() > 0) {
        surface.line(view.of(stroke.points()), Palette.SELECTED, 4);
      }
    }
  }

  private static void paintArrow(Surface surface, double[] at, double[] along, Scene.Arrow arrow) {
    double seen = Math.hypot(along[0], along[1]);
    if (seen < 0.1) {
      Glyph.RING.paint(surface, at[0], at[1], 3, arrow.colour());
      return;
    }
    double lead = arrow.starts() ? arrow.length() : 0;
    double x = at[0] + lead * along[0];
    double y = at[1] + lead * along[1];
    surface.line(
        new double[] {x - arrow.length() * along[0], y - arrow.length() * along[1], x, y},
        arrow.colour(),
        1.3);
    double dx = 6 * along[0] / seen;
    double dy = 6 * along[1] / seen;
    for (int head = 0; head < arrow.heads(); head++, x -= dx, y -= dy) {
      surface.fill(
          new double[] {
            x, y, x - dx + 0.45 * dy, y - dy - 0.45 * dx, x - dx - 0.45 * dy, y - dy + 0.45 * dx
          },
          arrow.colour());
    }
  }

  private void paintLabels(Surface surface, Projection view, Box box) {
    List<Box> taken = new ArrayList<>();
    for (Scene.Label label : scene.labels) {
      double[] at = view.of(label.at());
      double width = 7 * label.text().length();
      double[] away = view.direction(label.away());
      double seen = Math.hypot(away[0], away[1]);
      away = seen < 0.1 ? new double[] {1, -1} : new double[] {away[0] / seen, away[1] / seen};
      double left =
          Math.max(
              box.left(),
              Math.min(at[0] + away[0] * (4 + width / 2) - width / 2, box.right() - width));
      double top = at[1] + away[1] * 9 - 7;
      Box place = new Box(left, top, left + width, top + 14);
      if (box.contains(at[0], at[1])
          && taken.stream()
              .noneMatch(
                  other ->
                      other.left() < place.right()
                          && place.left() < other.right()
                          && other.top() < place.bottom()
                          && place.top() < other.bottom())) {
        taken.add(place);
        surface.text(label.text(), left, place.middleY(), 0, label.colour());
      }
    }
  }

  private static void paintAxes(Surface surface, Projection view, Box box) {
    double[] origin = {box.left() + 34, box.bottom() - 26};
    for (int axis = 0; axis < 3; axis++) {
      double[] along = view.direction(Vector3.axis(axis));
      if (Math.hypot(along[0], along[1]) > 0.1) {
        paintArrow(
            surface,
            origin,
            along,
            new Scene.Arrow(Vector3.ZERO, Vector3.ZERO, 20, Palette.MUTED, 1, true));
        surface.text(
            "XYZ".substring(axis, axis + 1),
            origin[0] + 29 * along[0],
            origin[1] + 29 * along[1],
            0.5,
            Palette.MUTED);
      }
    }
  }

  /** A sign comes before a line and a line before a face. Of two that cross, the nearer wins. */
  @Override
  public Optional<Spot> spot(Box box, double x, double y) {
    Projection view = new Projection(camera, scene.extent, box);
    Optional<Spot> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (Scene.Sign sign : scene.signs) {
      double[] at = view.of(sign.at());
      double gap = Math.hypot(at[0] - x, at[1] - y);
      double rank = gap - NEAR + 3 * view.distance(sign.at().toArray());
      Selectable item = sign.item();
      if (item != null && gap < NEAR * 0.7 && rank < least) {
        least = rank;
        best = Optional.of(spot(item, sign.text(), x, y));
      }
    }
    for (Scene.Stroke stroke : scene.strokes) {
      Selectable item = stroke.item();
      double gap = item == null ? NEAR : gap(view.of(stroke.points()), x, y);
      double rank = gap + 3 * view.distance(stroke.points());
      if (item != null && gap < NEAR && rank < least) {
        least = rank;
        best = Optional.of(spot(item, "", x, y));
      }
    }
    return best.isPresent() ? best : faceAt(view, x, y);
  }

  private Optional<Spot> faceAt(Projection view, double x, double y) {
    return scene.faces.stream()
        .filter(face -> face.item() != null && encloses(view.of(face.points()), x, y))
        .min(Comparator.comparingDouble(face -> view.distance(face.points())))
        .map(face -> spot(Objects.requireNonNull(face.item()), "", x, y));
  }

  /** A ray from a point within crosses the outline an odd number of times. */
  private static boolean encloses(double[] outline, double x, double y) {
    boolean within = false;
    for (int i = 0; i < outline.length; i += 2) {
      int next = (i + 2) % outline.length;
      if (outline[i + 1] > y != outline[next + 1] > y) {
        double share = (y - outline[i + 1]) / (outline[next + 1] - outline[i + 1]);
        within ^= outline[i] + share * (outline[next] - outline[i]) > x;
      }
    }
    return within;
  }

  private static Spot spot(Selectable item, String more, double x, double y) {
    return new Spot(
        x,
        y,
        (item.sort() + " " + item.name() + "\n" + more).strip(),
        Optional.of(item),
        OptionalInt.empty());
  }

  private static double gap(double[] line, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 3 < line.length; i += 2) {
      double dx = line[i + 2] - line[i];
      double dy = line[i + 3] - line[i + 1];
      double share =
          Math.max(
              0,
              Math.min(
                  1, ((x - line[i]) * dx + (y - line[i + 1]) * dy) / (dx * dx + dy * dy + 1e-12)));
      least = Math.min(least, Math.hypot(line[i] + share * dx - x, line[i + 1] + share * dy - y));
    }
    return least;
  }
}
