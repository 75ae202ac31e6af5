package org.hingeworks.verification.statics;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;

/**
 * Draws modest loads, the masses and the cuts. The weight points down and nothing else does; the
 * wind holds all other loads; the push is lateral forces on the floors.
 */
final class Loading {
  static final String WEIGHT = "Weight";
  static final String WIND = "Wind";
  static final String PUSH = "Push";

  /** This length keeps a load off the middle station, and a cut off the nodes. */
  private static final double OFF_GRID = 0.00037;

  private final Frame frame;
  private final Dice dice;
  private final Layout layout;

  Loading(Frame frame, Dice dice, Layout layout) {
    this.frame = frame;
    this.dice = dice;
    this.layout = layout;
  }

  void add() {
    List<String> loaded =
        frame.nodes.keySet().stream().filter(name -> !name.matches("N..0|Ground.*")).toList();
    addWeight(loaded);
    addWind(loaded);
    frame.write("load %s {", PUSH);
    double skew = frame.spatial ? dice.between(-0.4, 0.4) : 0;
    for (int level = 1; level <= layout.floors; level++) {
      for (String node : layout.nodesAt(level)) {
        addForce(PUSH, node, new Vector3(level, level * skew, 0), Vector3.ZERO);
      }
    }
    frame.write("}");
    if (dice.chance(0.5)) {
      frame.write("mass from %s", WEIGHT);
    } else {
      loaded.forEach(node -> frame.masses.put(node, heaviness(node) * dice.between(4, 9)));
      frame.masses.forEach((node, mass) -> frame.write("mass %s %s t", node, mass));
    }
    addCuts();
  }

  /** Sills, parapets and brackets carry far less than floors. */
  private static double heaviness(String node) {
    return node.startsWith("N") ? 1 : 1 / 32.0;
  }

  private void addWeight(List<String> loaded) {
    frame.write("load %s {", WEIGHT);
    for (String node : loaded) {
      Vector3 force = Vector3.Z.times(-heaviness(node) * dice.between(20, 70));
      addForce(WEIGHT, node, force, Vector3.ZERO);
    }
    boolean ownWeight = dice.chance(0.5);
    for (Member member : frame.members.values()) {
      if (ownWeight
          && member.profile.isPresent()
          && (member.takesSpanLoads || member.type == Member.Type.BAR)) {
        double weight = -member.profile.get().mass() * Frame.GRAVITY;
        member.loads.add(new SpanLoad(WEIGHT, Vector3.Z, 0, member.length, weight, weight));
        frame.write("  self weight of %s", member.name);
      }
      for (int n = isGirder(member) ? dice.count(0, 2) : 0; n > 0; n--) {
        addSpanLoad(WEIGHT, member, "z", Vector3.Z, -dice.between(3, 8));
      }
    }
    frame.write("}");
  }

  private static boolean isGirder(Member member) {
    return member.takesSpanLoads && Math.abs(member.axes.x().z()) < 0.9;
  }

  private void addWind(List<String> loaded) {
    frame.write("load %s {", WIND);
    double across = frame.spatial ? 1 : 0;
    for (int n = 0; n < 2; n++) {
      addForce(
          WIND,
          dice.among(loaded),
          new Vector3(dice.between(2, 6), across * dice.between(-3, 3), 0),
          new Vector3(across * dice.between(-2, 2), dice.between(-4, 4), across));
    }
    for (Member member : frame.members.values()) {
      if (member.takesSpanLoads && dice.chance(0.4)) {
        addWindOn(member);
      }
      if (member.kind.matches("fibre|elastic|curved") && dice.chance(0.15) && isSteel(member)) {
        frame.write("  temperature %s %s degC", member.name, dice.between(3, 12));
      }
    }
    if (dice.chance(0.2)) {
      String support = dice.among(List.copyOf(frame.supports));
      frame.write("  displace %s z %s mm", support, -dice.between(0.2, 1));
    }
    frame.write("}");
  }

  private static boolean isSteel(Member member) {
    return member.profile.orElseThrow().family().compareTo(Profile.Family.CONCRETE) < 0;
  }

  private void addWindOn(Member member) {
    double size = dice.eitherWay(0.5, 2);
    switch (dice.count(0, frame.spatial ? 4 : 3)) {
      case 0 -> addSpanLoad(WIND, member, "local x", member.axes.x(), size);
      case 1 -> addSpanLoad(WIND, member, "local z", member.axes.z(), size);
      case 4 -> addSpanLoad(WIND, member, "y", Vector3.Y, size / 2);
      default -> addSpanLoad(WIND, member, "x", Vector3.X, size);
    }
  }

  private void addForce(String load, String node, Vector3 force, Vector3 moment) {
    frame.nodeLoads.add(new Frame.NodeLoad(load, node, force, moment));
    for (int axis = 0; axis < 3; axis++) {
      if (force.get(axis) != 0) {
        frame.write("  force %s %s %s", node, "xyz".charAt(axis), force.get(axis));
      }
      if (moment.get(axis) != 0) {
        frame.write("  moment %s %s %s", node, "xyz".charAt(axis), moment.get(axis));
      }
    }
  }

  /** Adds a uniform, a linear, a partial or a point load. */
  private void addSpanLoad(String load, Member member, String words, Vector3 along, double size) {
    int form = dice.count(0, 3);
    double from =
        form < 2 ? 0 : dice.between(0.02, form == 2 ? 0.5 : 0.98) * member.length + OFF_GRID;
    if (form == 3) {
      member.loads.add(new SpanLoad(load, along, from, from, 3 * size, 3 * size));
      frame.write("  point %s %s %s at %s", member.name, words, 3 * size, from);
      return;
    }
    double to = form < 2 ? member.length : dice.between(0.55, 0.98) * member.length;
    double last = form == 0 ? size : size * dice.between(0, 1.5);
    member.loads.add(new SpanLoad(load, along, from, to, size, last));
    frame.write(
        "  line %s %s %s to %s %s",
        member.name, words, size, last, form < 2 ? "" : "between " + from + ", " + to);
  }

  /** A cut sums members alone, so only level ones are drawn where floors are rigid. */
  private void addCuts() {
    Frame.Storey storey = dice.among(frame.storeys);

    double z = storey.foot() + dice.between(0.02, storey.top() - storey.foot() - 0.02) + OFF_GRID;
    frame.cuts.add(new Frame.Cut("Level", new Vector3(dice.between(0, 5), 0, z), Vector3.Z));
    if (frame.rigidFloors.isEmpty()) {
      Vector3 normal = new Vector3(dice.eitherWay(1, 1), 0, dice.chance(0.5) ? 0 : 0.05).unit();
      frame.cuts.add(
          new Frame.Cut("Upright", new Vector3(dice.between(1, 3) + OFF_GRID, 0, 2), normal));
    }
    for (Frame.Cut cut : frame.cuts) {
      frame.write(
          "cut %s at %s normal %s",
          cut.name(), Frame.written(cut.point()), Frame.written(cut.normal()));
    }
  }
}
