package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.prepare.PreparedModel;

/** Removes members from a structure in its committed state, and adds members to it. */
public final class Activation {
  private final Structure structure;
  private final List<List<ElementInstance>> byMember = new ArrayList<>();
  private int changes;

  Activation(Structure structure, List<ElementInstance> elements) {
    this.structure = structure;
    for (ElementInstance element : elements) {
      if (element.number() == 1) {
        byMember.add(new ArrayList<>());
      }
      byMember.get(element.member().index()).add(element);
    }
  }

  public List<ElementInstance> elementsOf(PreparedModel.Member member) {
    return byMember.get(member.index());
  }

  public boolean has(PreparedModel.Member member) {
    return elementsOf(member).get(0).isPresent();
  }

  /** Returns a number that changes whenever the members that are there may have. */
  public int changes() {
    return changes;
  }

  /** Removes members. Their forces vanish at once, which leaves the nodes out of balance. */
  public void remove(Collection<PreparedModel.Member> members) {
    members.forEach(member -> elementsOf(member).forEach(element -> element.setPresent(false)));
    changed();
  }

  /** Removes members that have fractured, or only the broken parts of those that have more. */
  public void breakOff(Collection<PreparedModel.Member> members) {
    remove(
        members.stream()
            .filter(
                member ->
                    !elementsOf(member)
                        .get(0)
                        .capability(Capability.Fracture.class)
                        .filter(Capability.Fracture::shedBrokenPart)
                        .isPresent())
            .toList());
  }

  /** Adds members, each fitted straight and free of stress between its nodes as they now stand. */
  public void add(Collection<PreparedModel.Member> members) {
    double[] u = structure.motion().committed();
    double[] change = new double[structure.constraints().size()];
    for (PreparedModel.Member member : members) {
      int[] nodes = elementsOf(member).get(0).nodes();
      Vector3 span = member.end().position().minus(member.start().position());
      for (int i = 6; i < 3 * (nodes.length - member.corners().size()); i++) {
        double share =
            structure
                    .points()
                    .get(nodes[i / 3])
                    .position()
                    .minus(member.start().position())
                    .dot(span)
                / span.dot(span);
        int inner = Freedoms.PER_NODE * nodes[i / 3] + i % 3;
        double wanted =
            (1 - share) * u[Freedoms.PER_NODE * nodes[0] + i % 3]
                + share * u[Freedoms.PER_NODE * nodes[1] + i % 3];
        structure.constraints().addForce(inner, wanted - u[inner], change);
      }
    }
    structure.move(1, change);
    structure.evaluate();
    structure.commit();
    for (PreparedModel.Member member : members) {
      for (ElementInstance element : elementsOf(member)) {
        element.relax();
        element.setPresent(true);
      }
    }
    changed();
  }

  void changed() {
    changes++;
    structure.loads().totals().count(this::has);
    structure.invalidate();
  }
}
