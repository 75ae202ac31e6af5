package org.hingeworks.domain.queries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Joint;
import org.hingeworks.domain.LineElement;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.Surface;

/** Which nodes and elements meet. The lists are copies that cannot be changed. */
public final class Incidence {
  private Incidence() {}

  /**
   * Returns the elements that start at a node, those that end there, its surfaces and its joint.
   */
  public static EList<Element> elementsAt(Node node) {
    List<Element> elements = new ArrayList<>(node.getOutgoing());
    elements.addAll(node.getIncoming());
    elements.addAll(node.getSurfaces());
    elements.addAll(node.getJoints());
    elements.removeIf(element -> element.eContainer() != node.eContainer());
    return ECollections.unmodifiableEList(elements);
  }

  /** Returns the members that start or end at a node. */
  public static EList<Member> membersAt(Node node) {
    return ECollections.unmodifiableEList(Items.only(Member.class, elementsAt(node)));
  }

  /** Returns a start and an end, the corners of a surface in turn, or the node of a joint. */
  public static EList<Node> nodesOf(Element element) {
    List<Node> nodes =
        element instanceof Surface surface
            ? new ArrayList<>(surface.getCorners())
            : element instanceof LineElement line
                ? Arrays.asList(line.getStart(), line.getEnd())
                : Collections.singletonList(((Joint) element).getNode());
    return ECollections.unmodifiableEList(nodes);
  }

  /**
   * Turns the corners of a surface, in turn, into the order in which its kind takes them: a start,
   * the end that lies two corners on, and the others. The same exchange turns that order back.
   */
  public static <T> List<T> exchangeEnd(List<T> corners) {
    List<T> exchanged = new ArrayList<>(corners);
    Collections.swap(exchanged, 1, 2);
    return exchanged;
  }

  /**
   * Returns the nodes as the kind of an element takes them: a start, an end and any other corners.
   */
  public static List<Node> kindOrder(Element element) {
    List<Node> nodes = element.getNodes();
    return element instanceof Surface
        ? exchangeEnd(nodes)
        : element instanceof Joint ? List.of(nodes.get(0), nodes.get(0)) : nodes;
  }

  /** Returns what is equal for points at one place, to within a hundredth of a millimetre. */
  public static List<Long> cell(Vector3 point) {
    // The offset keeps round coordinates away from where rounding turns.
    return Arrays.stream(point.toArray()).mapToObj(x -> Math.round(x * 1e5 + 0.1234)).toList();
  }

  /** Returns the distance within which two points count as one: a millionth of the model's size. */
  public static double nearness(StructuralModel model) {
    double size = 0;
    for (Node node : model.getNodes()) {
      size =
          Math.max(size, node.getPosition().minus(model.getNodes().get(0).getPosition()).length());
    }
    return 1e-6 * (size > 0 ? size : 1);
  }
}
