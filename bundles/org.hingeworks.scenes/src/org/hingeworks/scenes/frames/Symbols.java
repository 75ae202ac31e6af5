package org.hingeworks.scenes.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign.Symbol;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.space.Scene;

/**
 * Draws what a member is, where a plain line would not tell: springs, dampers, panels and hinges.
 */
final class Symbols {
  private static final Key HINGE = new Key(Glyph.RING, Palette.VERMILION, "hinge");
  static final Key PANEL = new Key(Glyph.SQUARE, 0xe8d5b5, "panel");
  private static final Map<Symbol, Key> KEYS =
      Map.of(
          Symbol.SPRING, new Key(Glyph.RING, Palette.BLUE, "spring"),
          Symbol.GAP, new Key(Glyph.DIAMOND, Palette.BLUE, "gap"),
          Symbol.DAMPER, new Key(Glyph.SQUARE, Palette.BLUE, "damper"),
          Symbol.BEARING, new Key(Glyph.DIAMOND, Palette.VERMILION, "bearing"),
          Symbol.PANEL, PANEL);

  /** The strokes of each symbol, as pairs of steps along the member from its middle, and across. */
  private static final Map<Symbol, double[][]> STROKES =
      Map.of(
          Symbol.SPRING,
              new double[][] {{-2, 0, -1.67, 1, -1, -1, -0.33, 1, 0.33, -1, 1, 1, 1.67, -1, 2, 0}},
          Symbol.GAP,
              new double[][] {
                {-2, 0, -0.4, 0}, {-0.4, -1, -0.4, 1}, {0.4, -1, 0.4, 1}, {0.4, 0, 2, 0}
              },
          Symbol.DAMPER,
              new double[][] {
                {-2, 0, -1.5, 0},
                {1.3, 1, -1.5, 1, -1.5, -1, 1.3, -1},
                {0, -0.7, 0, 0.7},
                {0, 0, 2, 0}
              });

  private Symbols() {}

  /**
   * Adds the symbol of a member, with lines of a width. A member that is a plain line gets only its
   * hinges.
   */
  static void add(Scene scene, PreparedModel.Member member, double width, Selectable item) {
    Vector3 start = member.start().position();
    Vector3 span = member.end().position().minus(start);
    member
        .design()
        .hingePlaces()
        .forEach(
            share ->
                scene.sign(
                    start.plus(span.times(0.04 + 0.92 * share)),
                    HINGE,
                    1.5 * width + 1,
                    item,
                    member.kind()));
    Symbol symbol = member.design().symbol();
    Key key = KEYS.get(symbol);
    if (key == null) {
      return;
    }
    double[][] strokes = STROKES.get(symbol);
    if (symbol == Symbol.PANEL && !member.corners().isEmpty()) {
      List<Vector3> outline =
          new ArrayList<>(member.outline().stream().map(PreparedModel.Node::position).toList());
      scene.face(List.copyOf(outline), key.colour(), Vector3.ZERO, item);
      outline.add(start);
      scene.line(outline, Palette.MUTED, isFine(span.length(), scene) ? 0 : 1, item);
      scene.explain(key);
    } else if (strokes == null || span.length() < 0.02 * scene.extent().size()) {
      scene.line(List.of(start, start.plus(span)), key.colour(), width, item);
      scene.sign(start.plus(span.times(0.5)), key, 3 * width + 3, item, member.kind());
    } else {
      addStrokes(scene, member, strokes, width, item);
    }
  }

  private static void addStrokes(
      Scene scene, PreparedModel.Member member, double[][] strokes, double width, Selectable item) {
    Vector3 start = member.start().position();
    Vector3 end = member.end().position();
    double step = Math.min(end.minus(start).length() / 6, 0.02 * scene.extent().size());
    Axes axes = member.design().axes();
    BiFunction<Double, Double, Vector3> point =
        (along, across) ->
            start
                .plus(end)
                .times(0.5)
                .plus(axes.x().times(along * step))
                .plus(axes.z().times(across * step));
    scene.line(List.of(start, point.apply(-2.0, 0.0)), Palette.BLUE, width, item);
    scene.line(List.of(point.apply(2.0, 0.0), end), Palette.BLUE, width, item);
    for (double[] stroke : strokes) {
      scene.line(
          IntStream.range(0, stroke.length / 2)
              .mapToObj(i -> point.apply(stroke[2 * i], stroke[2 * i + 1]))
              .toList(),
          Palette.BLUE,
          width,
          item);
    }
  }

  /** Returns whether a panel with this diagonal is so small that its outline would cover it. */
  static boolean isFine(double diagonal, Scene scene) {
    return diagonal < 0.015 * scene.extent().size();
  }
}
