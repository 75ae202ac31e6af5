package org.hingeworks.solver.storeys;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.queries.Roles;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.prepare.PreparedModel;

/**
 * The columns and the upright edges of walls, as lines that can be followed from joint to joint.
 */
final class ColumnLines {
  /** A member at this slope or more, in degrees, is a column. */
  static final double UPRIGHT = Roles.UPRIGHT;

  /** A beam at this slope or more counts as a column if nothing else carries its top. */
  private static final double LEANING = 60;

  private final Joints joints;

  /** The pieces that end at each joint from below. */
  private final Map<Integer, List<Upright>> beneath = new LinkedHashMap<>();

  private final BitSet feet = new BitSet();

  ColumnLines(PreparedModel model, Joints joints) {
    this.joints = joints;
    List<PreparedModel.Member> leaning = new ArrayList<>();
    for (PreparedModel.Member member : model.members()) {
      double slope = isLine(member) ? Upright.slope(member.start(), member.end()) : 0;
      if (isColumn(member, slope)) {
        add(Upright.between(member.name(), member.start(), member.end(), true));
      } else if (slope >= LEANING
          && slope < UPRIGHT
          && AnalyticalMember.of(member.design()).stations().length > 1) {
        leaning.add(member);
      }
    }
    boolean noColumns = beneath.isEmpty();
    leaning.stream()
        .map(member -> Upright.between(member.name(), member.start(), member.end(), noColumns))
        .filter(piece -> !beneath.containsKey(joints.of(piece.top())))
        .toList()
        .forEach(this::add);
    model.members().forEach(this::addEdges);
    model.restraints().rigidLinks().forEach(this::addLink);
  }

  /** A frame member is a column by its role, and a link by its slope. */
  static boolean isColumn(PreparedModel.Member member, double slope) {
    return member.isFrameMember()
        ? slope > 0 && (member.role() == Role.COLUMN || member.role() == Role.PIER)
        : slope >= UPRIGHT;
  }

  /** Returns whether a member runs from one joint to another, and is no bearing. */
  boolean isLine(PreparedModel.Member member) {
    return member.corners().isEmpty()
        && member.role() != Role.BEARING
        && joints.of(member.start()) != joints.of(member.end());
  }

  private void addEdges(PreparedModel.Member panel) {
    List<PreparedModel.Node> outline = panel.outline();
    for (int i = 0; i < outline.size() && !panel.corners().isEmpty(); i++) {
      addUnlessCarried(panel.name(), outline.get(i), outline.get((i + 1) % outline.size()));
    }
  }

  /** A rigid link that carries a column on, or stands on one, is a piece of its line. */
  private void addLink(PreparedModel.NodeGroup link) {
    PreparedModel.Node leader = link.nodes().get(0);
    for (PreparedModel.Node node : link.nodes()) {
      Upright piece = Upright.between("", leader, node, false);
      List<Upright> below = beneath(joints.of(piece.foot()));
      if (!below.isEmpty()) {
        addUnlessCarried(below.get(0).member(), leader, node);
      }
    }
  }

  private void addUnlessCarried(String member, PreparedModel.Node a, PreparedModel.Node b) {
    Upright piece = Upright.between(member, a, b, false);
    if (joints.of(a) != joints.of(b)
        && Upright.slope(a, b) >= UPRIGHT
        && !beneath.containsKey(joints.of(piece.top()))) {
      add(piece);
    }
  }

  /** Of several members between the same two joints, the first stands for all. */
  private void add(Upright piece) {
    List<Upright> own = beneath.computeIfAbsent(joints.of(piece.top()), key -> new ArrayList<>());
    if (own.stream().noneMatch(other -> joints.of(other.foot()) == joints.of(piece.foot()))) {
      own.add(piece);
    }
    feet.set(joints.of(piece.foot()));
  }

  /** Returns the joints at the tops of pieces. */
  Set<Integer> tops() {
    return beneath.keySet();
  }

  List<Upright> beneath(int joint) {
    return beneath.getOrDefault(joint, List.of());
  }

  /** Returns whether a line goes on upwards from a joint. */
  boolean goesOn(int joint) {
    return feet.get(joint);
  }

  /** Returns the lines that lead down from some joints, each as far as the next of those. */
  List<Upright> between(BitSet floorJoints) {
    List<Upright> lines = new ArrayList<>();
    for (int joint : tops()) {
      for (Upright piece : floorJoints.get(joint) ? beneath(joint) : List.<Upright>of()) {
        PreparedModel.Node foot = piece.foot();
        while (!floorJoints.get(joints.of(foot)) && !beneath(joints.of(foot)).isEmpty()) {
          foot = beneath(joints.of(foot)).get(0).foot();
        }
        lines.add(new Upright(piece.member(), foot, piece.top(), piece.isColumn()));
      }
    }
    return lines;
  }
}
