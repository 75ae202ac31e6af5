package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;
import org.hingeworks.prepare.PreparedModel.NodeGroup;

/** Rules about the frame as a whole. They are checked once its parts are sound. */
final class FrameRules {
  private final PreparedModel model;
  private final SharedNodes sharedNodes;
  private final Problems problems;
  private final double nearness;

  FrameRules(PreparedModel model, SharedNodes sharedNodes, Problems problems) {
    this.sharedNodes = sharedNodes;
    this.model = model;
    this.problems = problems;
    nearness = model.nearness();
  }

  void check() {
    checkLooseNodes();
    checkFeet();
    checkCoincidentNodes();
    checkMembers();
    checkRigidFloors();
    checkPlane();
    model.loads().forEach(this::checkHeldLoads);
  }

  private void checkLooseNodes() {
    boolean[] joined = new boolean[model.nodes().size()];
    for (Member member : model.members()) {
      joined[member.start().index()] = true;
      joined[member.end().index()] = true;
      member.corners().forEach(corner -> joined[corner.index()] = true);
    }
    Stream.of(
            model.restraints().ties(),
            model.restraints().rigidFloors(),
            model.restraints().rigidLinks())
        .flatMap(List::stream)
        .forEach(group -> group.nodes().forEach(node -> joined[node.index()] = true));
    for (Node node : model.nodes()) {
      if (!joined[node.index()]) {
        problems.error(
            node.source(), "Node " + node.name() + " is loose. Join a member to it, or remove it.");
      }
    }
  }

  /** A column that has lost its support hangs from the floor above, which is no mechanism. */
  private void checkFeet() {
    int[] uses = new int[model.nodes().size()];
    PreparedModel.Restraints restraints = model.restraints();
    model.members().forEach(member -> member.nodes().forEach(node -> uses[node.index()]++));
    Stream.of(
            restraints.supports().stream(),
            restraints.skews().stream().filter(skew -> !skew.implied()).map(skew -> skew.group()),
            restraints.ties().stream(),
            restraints.rigidLinks().stream())
        .flatMap(groups -> groups)
        .forEach(group -> group.nodes().forEach(node -> uses[node.index()]++));
    double ground =
        restraints.supports().stream()
            .flatMap(support -> support.nodes().stream())
            .mapToDouble(node -> node.position().z())
            .min()
            .orElse(Double.NaN);
    for (Member member : model.members()) {
      boolean rises = member.end().position().z() > member.start().position().z();
      Node foot = rises ? member.start() : member.end();
      Vector3 span = member.end().position().minus(member.start().position());
      if (uses[foot.index()] == 1
          && Math.abs(foot.position().z() - ground) <= nearness
          && Math.abs(span.z()) > 0.9 * span.length()
          && standsAlone(member.design())) {
        problems.warning(
            foot.source(),
            "Node "
                + foot.name()
                + " is at the level of the supports and has none, so "
                + member.name()
                + " hangs from its top. Add a support, unless that is meant.");
      }
    }
  }

  /** Sorts along a direction that no grid follows, so that only near neighbours are compared. */
  private void checkCoincidentNodes() {
    Vector3 skew = new Vector3(1, Math.PI, Math.E).unit();
    List<Node> sorted = new ArrayList<>(model.nodes());
    sorted.sort(Comparator.comparingDouble(node -> node.position().dot(skew)));
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = i + 1; j < Math.min(sorted.size(), i + 50); j++) {
        Vector3 gap = sorted.get(j).position().minus(sorted.get(i).position());
        if (gap.dot(skew) > nearness) {
          break;
        }
        if (gap.length() <= nearness) {
          reportCoincident(sorted.get(i), sorted.get(j));
        }
      }
    }
  }

  private void reportCoincident(Node a, Node b) {
    Predicate<NodeGroup> both = group -> group.nodes().contains(a) && group.nodes().contains(b);
    Node later = a.index() > b.index() ? a : b;
    if (Stream.concat(model.restraints().ties().stream(), model.restraints().rigidLinks().stream())
            .noneMatch(both)
        && !areJoined(a, b)
        && !arePlaneFramesApart(a, b)) {
      problems.error(
          later.source(),
          "Node "
              + later.name()
              + " is at the place of "
              + (later == a ? b : a).name()
              + ". Use one node, or tie the two along the directions that they share.");
    }
  }

  /** A floor alone may join plane frames that are placed apart, as in DRAIN-TABS. */
  private boolean arePlaneFramesApart(Node a, Node b) {
    return sharedNodes.areApart(a, b)
        && model.members().stream()
            .filter(member -> member.design().frameNormal().length() > 0)
            .flatMap(member -> Stream.of(member.start(), member.end()))
            .anyMatch(node -> node == a || node == b);
  }

  /** Returns whether members without length lead from one node to another. */
  private boolean areJoined(Node a, Node b) {
    List<Member> joints =
        model.members().stream()
            .filter(
                member ->
                    member.design().length() == 0
                        && member.start().position().minus(a.position()).length() <= 2 * nearness)
            .toList();
    Set<Node> reached = new HashSet<>(Set.of(a));
    for (int pass = 0; pass < joints.size(); pass++) {
      for (Member joint : joints) {
        if (reached.contains(joint.start()) || reached.contains(joint.end())) {
          reached.addAll(List.of(joint.start(), joint.end()));
        }
      }
    }
    return reached.contains(b);
  }

  /** Springs, dampers and panels often lie beside another member, and so do common columns. */
  private static boolean standsAlone(MemberDesign design) {
    return design.carriesLoad()
        && design.symbol() == MemberDesign.Symbol.LINE
        && design.sharers() == 1;
  }

  private void checkMembers() {
    Map<Long, Member> byEnds = new HashMap<>();
    for (Member member : model.members()) {
      long low = Math.min(member.start().index(), member.end().index());
      long high = Math.max(member.start().index(), member.end().index());
      Member twin =
          standsAlone(member.design())
              ? byEnds.putIfAbsent(low * model.nodes().size() + high, member)
              : null;
      if (twin != null) {
        problems.warning(
            member.source(),
            "Member " + member.name() + " joins the same nodes as " + twin.name() + ". Both act.");
      }
      double length = member.design().length();
      // A span of 12 m, written bare in a model of millimetres, is 12 mm.
      double shortest =
          standsAlone(member.design()) ? 0.0125 : member.corners().isEmpty() ? 0.002 : 0;
      if (length > 500 || length > 0 && length < shortest) {
        problems.warning(
            member.source(),
            "Member "
                + member.name()
                + " is "
                + Units.of("m").format(length)
                + " long. Check the units of its nodes.");
      }
    }
  }

  private void checkRigidFloors() {
    for (NodeGroup floor : model.restraints().rigidFloors()) {
      offPlane(floor.nodes(), Vector3.Z)
          .ifPresent(
              node ->
                  problems.error(
                      floor.source(),
                      node.name()
                          + " is not at the height of "
                          + floor.nodes().get(0).name()
                          + ". Give each level a rigid floor of its own."));
    }
  }

  private void checkPlane() {
    offPlane(model.nodes(), model.planeNormal())
        .ifPresent(
            node ->
                problems.error(
                    node.source(),
                    "Node "
                        + node.name()
                        + " is not in the plane of "
                        + model.nodes().get(0).name()
                        + ". Move it, or remove the plane. Z is up."));
  }

  private Optional<Node> offPlane(List<Node> nodes, Vector3 normal) {
    return nodes.stream()
        .filter(n -> Math.abs(n.position().minus(nodes.get(0).position()).dot(normal)) > nearness)
        .findFirst();
  }

  private void checkHeldLoads(PreparedModel.LoadCase load) {
    String message =
        "Load "
            + load.name()
            + ": this acts in a direction that is held at every node, so it would move nothing."
            + " Change it, or remove the plane or hold.";
    for (PreparedModel.NodalForce force : load.nodal()) {
      if (force.value() != 0 && model.held().contains(force.direction())) {
        problems.error(force.source(), message);
      }
    }
    for (PreparedModel.MemberStrain strain : load.strains()) {
      MemberDesign design = strain.member().design();
      Axes axes = design.axes().rolled(design.crossSection().orElseThrow().axes().angle());
      if (Stream.of(strain.curvature(), strain.rise())
          .map(bend -> axes.y().times(bend.y()).plus(axes.z().times(bend.z())))
          .anyMatch(bend -> bend.cross(model.planeNormal()).length() > 1e-6 * bend.length())) {
        problems.error(strain.source(), message);
      }
    }
    for (PreparedModel.MemberForce force : load.spans()) {
      if (Math.abs(force.load().direction().dot(model.planeNormal())) > 1e-6) {
        problems.error(force.source(), message);
      }
      MemberDesign design = force.member().design();
      if (!design.takesSpanLoads() && (force.load().atFrom() != 0 || force.load().atTo() != 0)) {
        problems.error(
            force.source(),
            "Member "
                + force.member().name()
                + (design.carriesLoad()
                    ? " takes no load between its nodes"
                    : " only gives damping")
                + ". Move this load to another.");
      }
    }
  }
}
