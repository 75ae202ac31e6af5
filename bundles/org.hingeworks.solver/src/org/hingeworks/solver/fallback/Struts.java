package org.hingeworks.solver.fallback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/**
 * The {@link Strut struts} of a frame. Their inner nodes have little or no mass, so a time step can
 * end on the straight, unstable branch, where a slender brace carries its squash load. A brace that
 * has been straightened by yielding in tension is prone to that at any length of step.
 */
public final class Struts {
  private final Structure structure;
  private final BitSet independent;

  /** The elements that meet at each node. */
  private final List<List<ElementInstance>> meeting = new ArrayList<>();

  private final List<Strut> struts = new ArrayList<>();

  public Struts(Structure structure) {
    this.structure = structure;
    independent = structure.constraints().independent();
    structure.points().forEach(point -> meeting.add(new ArrayList<>()));
    for (ElementInstance element : structure.elements()) {
      nodesOf(element).forEach(node -> meeting.get(node).add(element));
    }
    for (ElementInstance element : structure.elements()) {
      int[] inner = nodesOf(element).filter(this::isInner).toArray();
      if (inner.length == 1) {
        addFrom(element, inner[0]);
      }
    }
  }

  private IntStream nodesOf(ElementInstance element) {
    return Arrays.stream(element.freedoms()).map(structure.freedoms()::node).distinct();
  }

  /** An inner node joins two line elements, and can move by itself. */
  private boolean isInner(int node) {
    List<ElementInstance> elements = meeting.get(node);
    return elements.size() == 2
        && elements.stream().allMatch(element -> nodesOf(element).count() == 2)
        && IntStream.range(0, 3).filter(i -> independent.get(Freedoms.PER_NODE * node + i)).count()
            >= 2;
  }

  /** A strut is met from both its ends, and is kept from the one with the earlier element. */
  private void addFrom(ElementInstance first, int firstInner) {
    List<ElementInstance> run = new ArrayList<>(List.of(first));
    Set<Integer> inner = new HashSet<>();
    ElementInstance last = first;
    for (int node = firstInner; isInner(node) && inner.add(node); ) {
      List<ElementInstance> two = meeting.get(node);
      last = two.get(two.get(0) == last ? 1 : 0);
      run.add(last);
      node = nodesOf(last).sum() - node;
    }
    if (first.index() < last.index()) {
      Strut strut = new Strut(structure, run, i -> independent.get(i) && isOwn(i, inner));
      if (strut.canBuckle()) {
        struts.add(strut);
      }
    }
  }

  /** At its ends, a strut owns the freedoms that no other element has, as at a pin. */
  private boolean isOwn(int freedom, Set<Integer> inner) {
    int node = structure.freedoms().node(freedom);
    return inner.contains(node)
        || meeting.get(node).stream()
                .filter(element -> Arrays.stream(element.freedoms()).anyMatch(i -> i == freedom))
                .count()
            == 1;
  }

  /** Returns whether any strut is unstable in the trial state of a time step. */
  public boolean anyUnstable(double step) {
    return struts.stream().anyMatch(strut -> strut.isUnstable(step));
  }
}
