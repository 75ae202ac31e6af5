package org.hingeworks.formats.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Mesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.prepare.PreparedModel;

/** Writes members as elements, and remembers where those lie. */
final class Members {
  /** How many times stiffer than its member a rigid arm or a pin is made. */
  private static final double RIGID = 1e4;

  /** In joules, the error that a force-based element's own iteration may leave. */
  private static final double ELEMENT_TOLERANCE = 1e-9;

  private static final int ELASTIC_POINTS = 7;
  private static final Map<String, String> GEOMETRIES =
      Map.of(
          "corotational",
          "Corotational",
          "pdelta",
          "PDelta",
          "chord",
          "PDelta",
          "linear",
          "Linear");

  /** An element, and the distances along its member at which it starts and ends. */
  record Piece(int tag, double from, double to, Axes axes) {}

  /** The point from which distances along a member count, and its beam elements: a bar has none. */
  record Line(Vector3 origin, List<Piece> pieces) {}

  private final Script script;
  private final PreparedModel model;
  private final UniaxialMaterials laws;
  private final Sections sections;
  private final Map<String, Integer> transformations = new HashMap<>();
  private final Map<Integer, List<SpanLoad>> spans = new HashMap<>();
  private final Map<Integer, Line> lines = new HashMap<>();

  /** The nodes that a beam joins, and the inner nodes, which a plane or a hold acts on too. */
  final Set<Integer> turning = new HashSet<>();

  final List<Integer> inner = new ArrayList<>();

  /** The nodes that divide each member, by its index. */
  final Map<Integer, List<Masses.Inner>> dividing = new HashMap<>();

  Members(Script script, PreparedModel model) {
    this.script = script;
    this.model = model;
    laws = new UniaxialMaterials(script);
    sections = new Sections(script, laws);
    model
        .loads()
        .forEach(
            load ->
                load.spans()
                    .forEach(
                        force ->
                            spans
                                .computeIfAbsent(force.member().index(), key -> new ArrayList<>())
                                .add(force.load())));
  }

  static int tag(PreparedModel.Node node) {
    return node.index() + 1;
  }

  Line line(PreparedModel.Member member) {
    return lines.getOrDefault(member.index(), new Line(member.start().position(), List.of()));
  }

  void write(PreparedModel.Member member) {
    KindSettings settings =
        KindSettings.of(Category.MEMBER, member.kind(), member.name(), member.arguments());
    script.comment(member.name());
    if (member.arguments().get(Geometry.PARAMETER).equals("frozen")) {
      throw settings.cannot("geometry", "the frozen geometry", "Use chord.");
    }
    switch (member.kind()) {
      case "fibre", "elastic" -> beam(member, settings);
      case "truss", "brb", "tension" -> bar(member, settings);
      default ->
          throw Script.cannot(
              member.source(),
              "member " + member.name() + ", of the kind " + member.kind(),
              "Use fibre, elastic, truss, brb or tension.");
    }
    settings.refuseTheRest();
  }

  private void bar(PreparedModel.Member member, KindSettings settings) {
    Section section = settings.get("section", Section.class);
    if (section.fibres().stream()
        .anyMatch(f -> f.material() != section.material() || f.initialStrain() != 0)) {
      throw settings.cannot(
          "section",
          "the materials or initial stresses in the section",
          "Give a bar one material.");
    }
    int law =
        member.kind().equals("tension")
            ? laws.slack(section.material(), member.source())
            : laws.of(section.material(), member.source());
    script.ops(
        "element",
        settings.word("geometry").equals("linear") ? "Truss" : "corotTruss",
        script.tag("element"),
        tag(member.start()),
        tag(member.end()),
        sections.constants(section)[0],
        law,
        "-doRayleigh",
        1);
  }

  private void beam(PreparedModel.Member member, KindSettings settings) {
    Section section = settings.get("section", Section.class);
    Axes axes = member.design().axes();
    List<Vector3> offsets = bothEnds(settings.list("offset", Vector3.class), Vector3.ZERO);
    List<Double> zones = bothEnds(settings.list("rigid", Double.class), 0.0);
    Vector3 origin = member.start().position().plus(offsets.get(0));
    List<Mesh.InnerNode> points =
        new ArrayList<>(
            AnalyticalMember.of(member.design())
                .elements(spans.getOrDefault(member.index(), List.of()))
                .innerNodes());
    double to = member.design().length() - zones.get(1);
    points.add(0, new Mesh.InnerNode(origin.plus(axes.x().times(zones.get(0))), zones.get(0)));
    points.add(new Mesh.InnerNode(origin.plus(axes.x().times(to)), to));
    // These have gone into the axes and the inner nodes.
    Stream.of("orientation", "roll", "divisions", "cuts", "camber", "sweep").forEach(settings::has);
    if (!settings.word("warping").equals("ignored")
        && section.warps()
        && model.planeNormal().length() == 0) {
      script.differs(
          member.source(),
          "The script leaves out warping, so open sections twist more freely. Compare it with"
              + " 'warping ignored'.");
    }
    List<Piece> pieces = new ArrayList<>();
    int start = end(member, "start", points.get(0).position(), settings);
    for (int i = 1; i < points.size(); i++) {
      Vector3 place = points.get(i).position();
      int end = i == points.size() - 1 ? end(member, "end", place, settings) : innerNode(place);
      if (i < points.size() - 1) {
        dividing
            .computeIfAbsent(member.index(), key -> new ArrayList<>())
            .add(new Masses.Inner(end, points.get(i)));
      }
      Vector3 chord = place.minus(points.get(i - 1).position());
      Axes own = Axes.of(chord, axes.z()).rolled(section.axes().angle());
      int tag = element(member, settings, new int[] {start, end}, own, chord.length());
      pieces.add(new Piece(tag, points.get(i - 1).distance(), points.get(i).distance(), own));
      start = end;
    }
    lines.put(member.index(), new Line(origin, pieces));
  }

  private static <T> List<T> bothEnds(List<T> given, T none) {
    return given.isEmpty()
        ? List.of(none, none)
        : List.of(given.get(0), given.get(given.size() - 1));
  }

  private int element(
      PreparedModel.Member member, KindSettings settings, int[] ends, Axes axes, double length) {
    Section section = settings.get("section", Section.class);
    boolean fibres = member.kind().equals("fibre");
    boolean shears = settings.word("shear").equals("flexible");
    int points = fibres ? points(settings) : ELASTIC_POINTS;
    double hinge =
        !fibres
            ? 0
            : settings.has("hinge")
                ? settings.number("hinge")
                : section.softens() ? section.extent().depth() / 2 : 0;
    boolean yields = fibres && !section.isAlwaysElastic();
    int transformation = transformation(settings, axes);
    int tag = script.tag("element");
    if (yields || shears) {
      int rule =
          sections.rule(
              sections.of(section, yields, shears, member.source()), points, hinge / length);
      script.ops(
          "element",
          "forceBeamColumn",
          tag,
          ends,
          transformation,
          rule,
          "-iter",
          30,
          script.in(Dimension.MOMENT, ELEMENT_TOLERANCE));
    } else {
      script.ops(
          "element", "elasticBeamColumn", tag, ends, sections.constants(section), transformation);
    }
    return tag;
  }

  private static int points(KindSettings settings) {
    settings.oneOf("form", "spread");
    if (settings.number("points") > Sections.MOST_POINTS) {
      throw settings.cannot("points", "the points", "Use at most " + Sections.MOST_POINTS + ".");
    }
    return (int) settings.number("points");
  }

  private int transformation(KindSettings settings, Axes axes) {
    String type = Objects.requireNonNull(GEOMETRIES.get(settings.word("geometry")));
    double[] depth =
        Arrays.stream(axes.z().toArray()).map(part -> Math.rint(part * 1e12) / 1e12 + 0).toArray();
    return transformations.computeIfAbsent(
        type + Arrays.toString(depth),
        key -> {
          int tag = script.tag("transformation");
          script.ops("geomTransf", type, tag, depth);
          return tag;
        });
  }

  /** Returns the node at which the flexible part ends, after any rigid arm and any release. */
  private int end(PreparedModel.Member member, String side, Vector3 place, KindSettings settings) {
    PreparedModel.Node joint = side.equals("start") ? member.start() : member.end();
    double[] constants = sections.constants(settings.get("section", Section.class));
    int node = tag(joint);
    turning.add(node);
    Vector3 arm = place.minus(joint.position());
    if (arm.length() > 1e-9 * member.design().length()) {
      // OpenSees' corotational transformation ignores joint offsets in space.
      double[] stiff = constants.clone();
      stiff[1] *= RIGID * arm.length() / member.design().length();
      stiff[2] = stiff[1];
      Arrays.fill(stiff, 3, 6, constants[4] + constants[5]);
      int tip = endNode(place);
      int transformation = transformation(settings, Axes.standard(arm, Vector3.ZERO));
      script.ops(
          "element", "elasticBeamColumn", script.tag("element"), node, tip, stiff, transformation);
      node = tip;
    }
    List<String> words = settings.list("release", String.class);
    List<String> frees =
        side.equals("start")
            ? List.of("axial", "", "", "torsion", "start.y", "start.z")
            : List.of("", "", "", "", "end.y", "end.z");
    int[] kept =
        IntStream.rangeClosed(1, 6)
            .filter(d -> !words.contains(frees.get(d - 1)) && !(d > 4 && words.contains(side)))
            .toArray();
    return kept.length == 6 ? node : pin(node, place, kept, member, constants);
  }

  /** Stiff springs in the kept directions serve any axes, and leave the joint free for a floor. */
  private int pin(int node, Vector3 place, int[] kept, PreparedModel.Member member, double[] c) {
    double length = script.in(Dimension.LENGTH, member.design().length());
    int[] springs =
        Arrays.stream(kept)
            .map(d -> laws.elastic(RIGID * c[1] * (d <= 3 ? c[0] : 4 * (c[4] + c[5])) / length))
            .toArray();
    int free = endNode(place);
    Axes axes =
        member.design().axes().rolled(member.design().crossSection().orElseThrow().axes().angle());
    script.ops(
        "element",
        "zeroLength",
        script.tag("element"),
        node,
        free,
        "-mat",
        springs,
        "-dir",
        kept,
        "-orient",
        axes.x().toArray(),
        axes.y().toArray());
    return free;
  }

  private int innerNode(Vector3 place) {
    int tag = node(place);
    inner.add(tag);
    return tag;
  }

  /** An end follows its joint, so a hold does not act on it. A plane does, and saves equations. */
  private int endNode(Vector3 place) {
    return model.planeNormal().length() > 0 ? innerNode(place) : node(place);
  }

  private int node(Vector3 place) {
    int tag = script.tag("node");
    script.ops("node", tag, script.in(Dimension.LENGTH, place));
    return tag;
  }
}
