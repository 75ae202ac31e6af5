package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;
import static org.hingeworks.model.Syntax.vector;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Support;

/**
 * The first frame of a dynamic deck, whose stiffness gives the damping. Only the rows and columns
 * of masses count, so only the elements that touch a mass matter, and their other nodes stand
 * still. An element that both frames have becomes one member. Any other gives no damping, or only
 * that.
 */
final class DampingFrame {
  private final DeckFrame first;
  private final FrameBuilder main;
  private final ModelDraft draft;
  private final Map<Vector3, Reference> nodes = new HashMap<>();

  DampingFrame(DeckFrame first, FrameBuilder main, ModelDraft draft) {
    this.first = first;
    this.main = main;
    this.draft = draft;
  }

  void build(List<InputValue> massNodes) {
    DeckFrame frame = main.frame;
    Set<Integer> massive = new HashSet<>();
    for (InputValue item : massNodes) {
      if (!first.position(first.node(item)).equals(frame.position(frame.node(item)))) {
        throw item.refuse(
            "this node is not at the same place in the deck's two frames. Number the masses' nodes"
                + " alike in both.");
      }
      massive.add(frame.node(item));
    }
    main.joined.forEach(node -> nodes.put(frame.position(node), ModelDraft.node(node)));
    Predicate<DeckElement> counts =
        element -> massive.contains(element.start) || massive.contains(element.end);
    Map<List<Object>, Deque<DeckElement>> unmatched = new LinkedHashMap<>();
    Function<DeckElement, List<Object>> ownData = elasticData(frame);
    frame.acting().stream()
        .filter(counts)
        .forEach(
            element ->
                unmatched
                    .computeIfAbsent(ownData.apply(element), key -> new ArrayDeque<>())
                    .add(element));
    Function<DeckElement, List<Object>> firstData = elasticData(first);
    boolean degrees = first.hasDegrees();
    for (DeckElement element : first.acting().stream().filter(counts).toList()) {
      if (unmatched.getOrDefault(firstData.apply(element), new ArrayDeque<>()).pollFirst()
          == null) {
        addViscous(element, degrees);
      }
    }
    unmatched
        .values()
        .forEach(
            left ->
                left.forEach(element -> set(main.member(element), "role", reference("undamped"))));
  }

  private static Function<DeckElement, List<Object>> elasticData(DeckFrame frame) {
    return element ->
        List.of(
            frame.position(element.start),
            frame.position(element.end),
            element.type,
            element.section.elasticData(),
            element.chordAngle.number(),
            element.semiRigids.entrySet().stream()
                .map(end -> List.of(end.getKey(), end.getValue().firstCompliances()))
                .toList());
  }

  private void addViscous(DeckElement element, boolean degrees) {
    MemberDefinition member = main.members.add("Damping", first, element, degrees);
    member.setStart(node(element.start));
    member.setEnd(node(element.end));
    set(member, "role", reference("viscous"));
    if (element.type == DeckElement.Type.BEAM) {
      set(member, "warping", reference("restrained"));
    }
  }

  private Reference node(int number) {
    return EcoreUtil.copy(
        nodes.computeIfAbsent(
            first.position(number),
            place -> {
              Location line = first.nodes.get(number - 1).get(0).location();
              draft
                  .add(named(FACTORY.createNodeDefinition(), "Anchor", number), line)
                  .setPosition(vector(place.x(), place.y(), place.z()));
              Support support = draft.add(FACTORY.createSupport(), line);
              support.getNodes().add(reference("Anchor", number));
              support.getDirections().add("fixed");
              return reference("Anchor", number);
            }));
  }
}
