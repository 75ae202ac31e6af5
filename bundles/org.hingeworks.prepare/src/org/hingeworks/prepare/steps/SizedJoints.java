package org.hingeworks.prepare.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Joint;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.prepare.PreparedModel;

/** Attaches the members that end in joints to the faces of those joints. */
final class SizedJoints {
  private static final String ZONES = "rigid";

  private final PreparedModel model;
  private final Products products;
  private final Problems problems;
  private final Map<Integer, NodeKind.Design> joints = new HashMap<>();

  SizedJoints(PreparedModel model, Products products, Problems problems) {
    this.model = model;
    this.products = products;
    this.problems = problems;
  }

  /** Returns whether a member of a kind with some parameters can end on the face of a joint. */
  static boolean takesZones(List<Parameter<?>> parameters, MemberDesign design) {
    return design.carriesLoad() && Declarations.find(ZONES, parameters).isPresent();
  }

  private static Kind<?> kind(PreparedModel.Member member) {
    return Objects.requireNonNull(Kinds.installed().of(Category.MEMBER).get(member.kind()));
  }

  private static int node(PreparedModel.Member member, int end) {
    return (end == 0 ? member.start() : member.end()).index();
  }

  /** Replaces the prepared members that end in a joint. */
  void attach(StructuralModel structure) {
    for (Joint joint : Items.only(Joint.class, structure.getElements())) {
      problems.attempt(
          () -> {
            PreparedModel.Member made = products.get(joint, PreparedModel.Member.class);
            joints.put(made.start().index(), (NodeKind.Design) made.design());
          });
    }
    for (Element element : joints.isEmpty() ? List.<Element>of() : structure.getElements()) {
      products.attempt(
          element,
          () -> {
            PreparedModel.Member member = products.get(element, PreparedModel.Member.class);
            if (takesZones(kind(member).parameters(), member.design())) {
              model.members().set(member.index(), member.with(attached(member)));
              products.put(element, model.members().get(member.index()));
            }
          });
    }
  }

  private double zone(PreparedModel.Member member, int end) {
    NodeKind.Design joint = joints.get(node(member, end));
    double zone =
        joint == null ? 0 : joint.zone(new NodeKind.Arrival(member.name(), member.design(), end));
    if (zone > 0 && member.design().arm(end).length() > 0) {
      throw new InputException(
          ProblemCode.WRONG_ELEMENT,
          member.source(),
          "its joint gives it a rigid zone. Remove its own, and any offset.");
    }
    return zone;
  }

  private MemberDesign attached(PreparedModel.Member member) {
    double[] zones = {zone(member, 0), zone(member, 1)};
    if (zones[0] + zones[1] == 0) {
      return member.design();
    }
    Arguments arguments = member.arguments();
    Parameter<?> rigid = Declarations.find(ZONES, kind(member).parameters()).orElseThrow();
    List<?> given = (List<?>) Objects.requireNonNull(arguments.get(rigid));
    arguments.put(
        rigid,
        IntStream.range(0, 2)
            .mapToObj(
                end ->
                    zones[end] > 0 || given.isEmpty()
                        ? Double.valueOf(zones[end])
                        : given.get(Math.min(end, given.size() - 1)))
            .toList(),
        member.source());
    var design = (MemberDesign) Objects.requireNonNull(kind(member).create(arguments));
    boolean finite =
        Geometry.of(arguments) == Geometry.COROTATIONAL && design.frameNormal().length() == 0;
    for (int end = 0; end < 2; end++) {
      if (zones[end] > 0) {
        design =
            Objects.requireNonNull(joints.get(node(member, end)))
                .attach(new NodeKind.Arrival(member.name(), design, end), finite);
      }
    }
    return design;
  }
}
