package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.Member;
import org.hingeworks.prepare.PreparedModel.Node;

/**
 * Holds the rotations that plane frames in space leave without stiffness, and checks common
 * columns.
 */
public final class PlaneFrames {
  private PlaneFrames() {}

  static void complete(PreparedModel model, Problems problems) {
    Map<Node, List<Vector3>> normals = new LinkedHashMap<>();
    for (Member member : model.members()) {
      Vector3 normal = member.design().frameNormal();
      if (normal.length() > 0 && Math.abs(normal.z()) < 1e-9) {
        Stream.of(member.start(), member.end())
            .forEach(node -> normals.computeIfAbsent(node, key -> new ArrayList<>()).add(normal));
      }
    }
    for (Member member : model.members()) {
      if ((normals.containsKey(member.start()) || normals.containsKey(member.end()))
          && isSpaceBeam(member)) {
        Stream.of(member.start(), member.end()).forEach(normals::remove);
      }
    }
    model.restraints().rigidLinks().forEach(link -> link.nodes().forEach(normals::remove));
    Set<Node> inFloors = new HashSet<>();
    model.restraints().rigidFloors().forEach(floor -> inFloors.addAll(floor.nodes()));
    normals.forEach((node, own) -> hold(model, node, own, inFloors.contains(node)));
    checkCommonColumns(model, problems);
  }

  private static boolean isSpaceBeam(Member member) {
    MemberDesign design = member.design();
    return design.frameNormal().length() == 0
        && member.isFrameMember()
        && AnalyticalMember.of(design).element().freedoms().stream()
            .anyMatch(freedom -> freedom.name().equals(Direction.RX.word()));
  }

  private static void hold(PreparedModel model, Node node, List<Vector3> normals, boolean inFloor) {
    Vector3 normal = normals.get(0);
    List<Direction> held = new ArrayList<>(inFloor ? List.of() : List.of(Direction.RZ));
    if (normals.stream().allMatch(other -> other.cross(normal).length() < 1e-3)) {
      held.add(Direction.RX);
    }
    model
        .restraints()
        .skews()
        .add(
            new PreparedModel.SkewSupport(
                new PreparedModel.NodeGroup(List.of(node), held, node.source()),
                Axes.of(normal.cross(Vector3.Z), Vector3.Z),
                true));
  }

  private static void checkCommonColumns(PreparedModel model, Problems problems) {
    for (List<Member> column : model.commonColumns()) {
      for (Member member : column) {
        if (member.design().sharers() != column.size()) {
          problems.error(
              ProblemCode.WRONG_ELEMENT,
              member.source(),
              "Member "
                  + member.name()
                  + " is common to "
                  + member.design().sharers()
                  + " frames, but its place has "
                  + Words.count(column.size(), "such member")
                  + ". Let all end at the same two places, or change the number.");
        }
      }
    }
  }
}
