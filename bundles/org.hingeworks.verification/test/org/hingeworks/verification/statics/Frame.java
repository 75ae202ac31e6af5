package org.hingeworks.verification.statics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hingeworks.core.geometry.Vector3;

/**
 * A drawn frame, twice over: as the text of a model, and as the plain description from which the
 * checks work out its statics. Units are m, kN, t and s.
 */
final class Frame {
  static final double GRAVITY = 9.80665;

  /** A force and a moment on a node, for a unit factor of a load. */
  record NodeLoad(String load, String node, Vector3 force, Vector3 moment) {}

  /** A plane across the whole frame. Its normal has unit length. */
  record Cut(String name, Vector3 point, Vector3 normal) {}

  /** A column between two floors that it joins. */
  record Column(String foot, String top) {}

  /** A storey, with the heights of its foot and of the lowest part of its floor. */
  record Storey(double foot, double top, List<Column> columns) {}

  final boolean spatial;
  final Theory theory;
  final Map<String, Vector3> nodes = new LinkedHashMap<>();
  final Map<String, Member> members = new LinkedHashMap<>();
  final Set<String> supports = new TreeSet<>();
  final List<List<String>> rigidFloors = new ArrayList<>();

  /** For each node that a rigid link carries, the node that carries it. */
  final Map<String, String> links = new LinkedHashMap<>();

  final List<NodeLoad> nodeLoads = new ArrayList<>();
  final List<Cut> cuts = new ArrayList<>();
  final List<Storey> storeys = new ArrayList<>();
  final List<Stage> stages = new ArrayList<>();

  /** The masses that are stated at nodes. Without any, the masses are those of the weight. */
  final Map<String, Double> masses = new LinkedHashMap<>();

  boolean hasPanelZones;

  private final StringBuilder text = new StringBuilder();

  Frame(boolean spatial, Theory theory) {
    this.spatial = spatial;
    this.theory = theory;
    write("units m, kN, s  %s", spatial ? "" : "plane XZ");
  }

  /** Returns the frame of a seed, with its loads and analyses. */
  static Frame of(int seed) {
    Dice dice = new Dice(seed);
    Frame frame = new Frame(dice.chance(0.25), Theory.draw(dice));
    Layout layout = new Layout(dice, frame.spatial);
    Beams beams = new Beams(frame, dice, seed);
    layout.build(frame, beams);
    new Fittings(frame, dice, layout, beams).add();
    new Loading(frame, dice, layout).add();
    new Programme(frame, dice, layout).add();
    return frame;
  }

  /** Adds a line to the model. */
  void write(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  static String written(Vector3 vector) {
    return "(" + vector.x() + ", " + vector.y() + ", " + vector.z() + ")";
  }

  /** Adds a node to the nearest millimetre, and returns its name. */
  String addNode(String name, Vector3 position) {
    nodes.put(name, new Vector3(toMm(position.x()), toMm(position.y()), toMm(position.z())));
    write("node %s at %s", name, written(nodes.get(name)));
    return name;
  }

  private static double toMm(double length) {
    return Math.rint(1000 * length) / 1000;
  }

  /** Adds a member, with the words that follow its nodes. */
  Member add(Member member, String words) {
    members.put(member.name, member);
    write("member %s from %s to %s %s", member.name, member.start, member.end, words);
    return member;
  }

  /** Returns whether the kind of any member matches a pattern. */
  boolean has(String kinds) {
    return members.values().stream().anyMatch(member -> member.kind.matches(kinds));
  }

  /** Returns whether the section of any beam is of one of some families. */
  boolean hasBeamsOf(Profile.Family... families) {
    return members.values().stream()
        .filter(member -> member.type == Member.Type.BEAM)
        .anyMatch(member -> List.of(families).contains(member.profile.orElseThrow().family()));
  }

  /** Returns the diagonal of the box from the origin to the farthest coordinates. */
  double size() {
    return nodes.values().stream().mapToDouble(Vector3::length).max().orElseThrow();
  }

  String text() {
    return text.toString();
  }
}
