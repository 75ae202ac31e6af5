package org.hingeworks.scenes.frames;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.space.Scene;

/** Draws a model before any run. */
public final class ModelScene {
  private static final Key FIXED = new Key(Glyph.SQUARE, Palette.GREEN, "fixed");
  private static final Key PINNED = new Key(Glyph.TRIANGLE, Palette.GREEN, "pinned");
  private static final Key HELD = new Key(Glyph.DIAMOND, Palette.GREEN, "other support");
  private static final Key LINK = new Key(Glyph.DASH, Palette.GREEN, "rigid link");
  private static final Key MASS = new Key(Glyph.DOT, Palette.ORANGE, "mass");
  private static final Key NODE = new Key(Glyph.DOT, Palette.INK, "");
  private static final int FEW = 300;

  /** What can be shown or left out. */
  public enum Layer {
    SOLID_SECTIONS,
    SUPPORTS,
    MASSES,
    LOCAL_AXES,
    NODE_NAMES,
    MEMBER_NAMES
  }

  private final PreparedModel model;
  private final Slice slice;
  private final Set<Layer> layers;
  private final Scene scene;

  private ModelScene(PreparedModel model, Slice slice, Set<Layer> layers, String note) {
    this.model = model;
    this.slice = slice;
    this.layers = layers;
    String size =
        Words.count(model.nodes().size(), "node")
            + ", "
            + Words.count(model.members().size(), "member");
    scene =
        new Scene(
            model.name() + " " + slice.name(),
            note + model.name() + ": " + size,
            slice.extent(positions(model)));
  }

  public static List<Vector3> positions(PreparedModel model) {
    return model.nodes().stream().map(PreparedModel.Node::position).toList();
  }

  /** Returns the scene of a model, with any load to draw and with words to lead the caption. */
  public static Scene of(
      PreparedModel model,
      Slice slice,
      Set<Layer> layers,
      Optional<PreparedModel.LoadCase> load,
      String note) {
    ModelScene drawing = new ModelScene(model, slice, layers, note);
    model.members().stream().filter(member -> isIn(slice, member)).forEach(drawing::addMember);
    model.nodes().stream().filter(node -> slice.holds(node.position())).forEach(drawing::addNode);
    if (layers.contains(Layer.MASSES)) {
      drawing.addMasses();
    }
    if (layers.contains(Layer.SUPPORTS)) {
      drawing.addSupports();
    }
    load.ifPresent(shown -> new LoadArrows(drawing.scene, model.units(), slice).add(shown));
    return drawing.scene;
  }

  static boolean isIn(Slice slice, PreparedModel.Member member) {
    return slice.holds(member.start().position()) && slice.holds(member.end().position());
  }

  private void addMember(PreparedModel.Member member) {
    Selectable item = Selectable.member(member.name());
    Vector3 start = member.start().position();
    Vector3 end = member.end().position();
    Vector3 middle = start.plus(end).times(0.5);
    Axes axes = member.design().axes();
    boolean solid = false;
    Vector3 rise = end.minus(start).times(1 / member.design().length());
    for (Stretch own :
        layers.contains(Layer.SOLID_SECTIONS)
            ? Stretch.covering(member.design())
            : List.<Stretch>of()) {
      Vector3 from = start.plus(rise.times(own.from()));
      solid |=
          Extrusion.add(scene, own.section(), axes, from, start.plus(rise.times(own.to())), item);
    }
    double width = model.members().size() < FEW ? 2 : 1;
    if (member.design().symbol() == MemberDesign.Symbol.LINE) {
      scene.line(List.of(start, end), Palette.INK, solid ? 0 : width, item);
    }
    Symbols.add(scene, member, width, item);
    for (int axis = 0; axis < 3 && layers.contains(Layer.LOCAL_AXES); axis++) {
      scene.arrowFrom(middle, axes.get(axis), 22, Palette.series(axis));
      scene.explain(new Key(Glyph.DASH, Palette.series(axis), "local " + "xyz".charAt(axis)));
    }
    if (layers.contains(Layer.MEMBER_NAMES)) {
      scene.label(middle, member.name(), Palette.BLUE);
    }
  }

  private void addNode(PreparedModel.Node node) {
    scene.sign(
        node.position(),
        NODE,
        model.nodes().size() < FEW ? 2.5 : 0,
        Selectable.node(node.name()),
        "");
    if (layers.contains(Layer.NODE_NAMES)) {
      scene.label(node.position(), node.name(), Palette.INK);
    }
  }

  private void addMasses() {
    Map<PreparedModel.Node, double[]> masses = new LinkedHashMap<>();
    for (PreparedModel.LumpedMass mass : model.masses()) {
      if (mass.direction().isTranslation() && slice.holds(mass.node().position())) {
        masses.computeIfAbsent(mass.node(), node -> new double[3])[mass.direction().ordinal()] +=
            mass.value();
      }
    }
    double most = masses.values().stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    masses.forEach(
        (node, along) -> {
          double mass = Arrays.stream(along).max().orElseThrow();
          scene.sign(
              node.position(),
              MASS,
              (masses.size() < FEW ? 7 : 1.5) * Math.max(0.4, Math.cbrt(mass / most)),
              Selectable.node(node.name()),
              "mass " + model.units().format(mass, Dimension.MASS));
        });
  }

  private void addSupports() {
    Map<PreparedModel.Node, Set<Direction>> held = new LinkedHashMap<>();
    for (PreparedModel.NodeGroup support : model.restraints().supports()) {
      support.nodes().stream()
          .filter(node -> slice.holds(node.position()))
          .forEach(
              node ->
                  held.computeIfAbsent(node, key -> EnumSet.noneOf(Direction.class))
                      .addAll(support.directions()));
    }
    model.restraints().skews().stream()
        .filter(skew -> !skew.implied())
        .flatMap(skew -> skew.group().nodes().stream())
        .filter(node -> slice.holds(node.position()))
        .forEach(
            node ->
                scene.sign(
                    node.position(),
                    HELD,
                    6,
                    Selectable.node(node.name()),
                    "held along axes of its own"));
    for (PreparedModel.NodeGroup link : model.restraints().rigidLinks()) {
      Vector3 first = link.nodes().get(0).position();
      link.nodes().stream()
          .skip(1)
          .map(PreparedModel.Node::position)
          .filter(other -> slice.holds(first) && slice.holds(other))
          .forEach(other -> scene.line(List.of(first, other), LINK.colour(), 2, null));
      scene.explain(LINK);
    }
    held.forEach(
        (node, directions) -> {
          String words =
              "held in "
                  + directions.stream().map(Direction::word).collect(Collectors.joining(", "));
          scene.sign(
              node.position(),
              supportKey(directions),
              held.size() < 20 ? 6 : 3.5,
              Selectable.node(node.name()),
              words);
        });
  }

  /** Directions that a plane holds anyway do not decide the sign. */
  private Key supportKey(Set<Direction> directions) {
    Predicate<Direction> isHeld =
        direction -> directions.contains(direction) || model.held().contains(direction);
    if (Direction.RIGID_MOTIONS.stream().allMatch(isHeld)) {
      return FIXED;
    }
    boolean turns =
        Direction.RIGID_MOTIONS.stream()
            .noneMatch(
                d -> !d.isTranslation() && directions.contains(d) && !model.held().contains(d));
    return turns && Direction.TRANSLATIONS.stream().allMatch(isHeld) ? PINNED : HELD;
  }
}
