package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.ElementMesh;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.prepare.PreparedModel;

/** Divides the members into elements, and numbers their nodes and freedoms. */
final class Meshing {
  final List<Point> points = new ArrayList<>();
  final List<ElementInstance> elements = new ArrayList<>();

  /** Each member as one unloaded element, for damping. */
  final List<ElementInstance> undivided = new ArrayList<>();

  final Freedoms freedoms = new Freedoms(points);
  final Motion motion;

  Meshing(PreparedModel model) {
    model
        .nodes()
        .forEach(node -> points.add(new Point(node.name(), node.position(), node.source())));
    List<List<SpanLoad>> loads = new ArrayList<>();
    model.members().forEach(member -> loads.add(new ArrayList<>()));
    for (PreparedModel.LoadCase load : model.loads()) {
      load.spans().forEach(force -> loads.get(force.member().index()).add(force.load()));
    }
    List<ElementMesh> meshes = new ArrayList<>();
    List<int[]> nodes = new ArrayList<>();
    for (PreparedModel.Member member : model.members()) {
      ElementMesh mesh = AnalyticalMember.of(member.design()).elements(loads.get(member.index()));
      meshes.add(mesh);
      nodes.add(addInnerNodes(member, mesh));
    }
    motion = new Motion(points.size());
    Motion atRest = new Motion(points.size());
    boolean isLinear = Geometries.of(model).equals(Set.of(Geometry.LINEAR));
    for (PreparedModel.Member member : model.members()) {
      int[] own = nodes.get(member.index());
      ElementMesh mesh = meshes.get(member.index());
      List<MemberSpan> spans = MemberSpan.of(member, mesh, own);
      for (int i = 0; i < spans.size(); i++) {
        ElementInstance element =
            new ElementInstance(member, i + 1, mesh.elements().get(i), own, freedoms, motion);
        element.place(elements.size(), spans.get(i), isLinear);
        elements.add(element);
      }
    }
    for (PreparedModel.Member member : model.members()) {
      undivided.add(
          new ElementInstance(
              member,
              1,
              AnalyticalMember.of(member.design()).element(),
              nodes.get(member.index()),
              freedoms,
              atRest));
    }
    motion.allocate(freedoms.size());
    atRest.allocate(freedoms.size());
  }

  private int[] addInnerNodes(PreparedModel.Member member, ElementMesh mesh) {
    int[] nodes = new int[2 + mesh.innerNodes().size() + member.corners().size()];
    int corners = nodes.length - member.corners().size();
    for (int i = corners; i < nodes.length; i++) {
      nodes[i] = member.corners().get(i - corners).index();
    }
    nodes[0] = member.start().index();
    nodes[1] = member.end().index();
    for (int i = 2; i < corners; i++) {
      nodes[i] = points.size();
      Vector3 position = mesh.innerNodes().get(i - 2).position();
      points.add(new Point(member.name() + "/" + (i - 1), position, member.source()));
    }
    return nodes;
  }
}
