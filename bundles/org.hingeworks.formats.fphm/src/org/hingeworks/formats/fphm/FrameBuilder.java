package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;
import static org.hingeworks.model.Syntax.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.NodeLoad;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Support;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;

/** Turns the frame of a deck into statements. */
final class FrameBuilder {
  static final String INITIAL = "Initial";

  final DeckFrame frame;
  final MemberDrafts members;

  /** The nodes that the model has. */
  final Set<Integer> joined = new TreeSet<>();

  private final Map<DeckElement, MemberDefinition> definitions = new HashMap<>();
  private final ModelDraft draft;
  private final Vector3 planeNormal;

  FrameBuilder(DeckFrame frame, ModelDraft draft) {
    this.frame = frame;
    this.draft = draft;
    boolean flat =
        frame.nodes.stream().mapToDouble(node -> node.get(2).number()).distinct().count() == 1;
    boolean held =
        frame.held.containsAll(List.of(Direction.Y, Direction.RX, Direction.RZ, Direction.WARP));
    planeNormal = flat && held ? Vector3.Y : Vector3.ZERO;
    members = new MemberDrafts(frame, draft, planeNormal);
  }

  /**
   * Returns the name of the analysis of the initial loads, if there is one. There is one even
   * without loads if prestress must be released, or if no other analysis follows.
   */
  Optional<String> build(boolean isFollowed) {
    if (planeNormal == Vector3.Y) {
      draft.add(FACTORY.createPlane(), frame.fixedPlace).setAxes("XZ");
    }
    // The manual has unwanted elements switched off by E = 0, and unwanted nodes fixed.
    frame.acting().forEach(element -> joined.addAll(List.of(element.start, element.end)));
    for (List<InputValue> row : frame.nodes) {
      int number = frame.node(row.get(0));
      if (Direction.TRANSLATIONS.stream().anyMatch(d -> !frame.fixed(d).contains(number))) {
        joined.add(number);
      }
      if (joined.contains(number)) {
        Vector3 place = frame.position(number);
        draft
            .add(named(FACTORY.createNodeDefinition(), "N", number), row.get(0).location())
            .setPosition(vector(place.x(), place.y(), place.z()));
      }
    }
    addMembers();
    addSupports();
    List<DeckFrame.Force> loads = new ArrayList<>(frame.initialLoads);

    frame.acting().stream()
        .filter(
            element ->
                loads.isEmpty() && (!isFollowed || !element.section.tendons().rows().isEmpty()))
        .findFirst()
        .ifPresent(
            element ->
                loads.add(
                    new DeckFrame.Force(
                        element.start,
                        Direction.X,
                        new InputValue("0", false, "", element.place))));
    if (loads.isEmpty()) {
      return Optional.empty();
    }
    Location place = load(INITIAL, loads);
    set(draft.analysis(INITIAL, "static", Optional.empty(), place), "apply", reference(INITIAL));
    return Optional.of(INITIAL);
  }

  private void addMembers() {
    boolean degrees = frame.hasDegrees();
    frame.elements.stream()
        .map(element -> element.chordAngle)
        .filter(angle -> angle.number() != 0)
        .findFirst()
        .ifPresent(
            angle ->
                draft.problems.warning(
                    angle.location(),
                    "The manual gives no unit for chord angles. By their size, these are read as "
                        + (degrees ? "degrees." : "radians.")));
    for (DeckElement element : frame.acting()) {
      MemberDefinition member = members.add("E", frame, element, degrees);
      member.setStart(ModelDraft.node(element.start));
      member.setEnd(ModelDraft.node(element.end));
      members.letYield(member, element);
      definitions.put(element, member);
    }
  }

  MemberDefinition member(DeckElement element) {
    return Objects.requireNonNull(definitions.get(element));
  }

  /** Makes the members of the model, by name. */
  Map<String, PreparedModel.Member> expand() {
    return Preparation.prepare(draft.frame(), List.of(), new Problems()).members().stream()
        .collect(Collectors.toMap(PreparedModel.Member::name, member -> member));
  }

  private void addSupports() {
    List<Direction> byPlane =
        planeNormal == Vector3.Y
            ? List.of(Direction.Y, Direction.RX, Direction.RZ, Direction.WARP)
            : List.of();
    List<String> held =
        frame.held.stream().filter(d -> !byPlane.contains(d)).map(Direction::word).toList();
    if (!held.isEmpty()) {
      draft.add(FACTORY.createHold(), frame.fixedPlace).getDirections().addAll(held);
    }
    Map<List<String>, List<Reference>> groups = new LinkedHashMap<>();
    for (int node : joined) {
      List<String> words =
          Direction.ALL.stream()
              .filter(d -> !frame.held.contains(d) && frame.fixed(d).contains(node))
              .map(Direction::word)
              .toList();
      groups.computeIfAbsent(words, key -> new ArrayList<>()).add(ModelDraft.node(node));
    }
    groups.remove(List.of());
    groups.forEach(
        (words, nodes) -> {
          Support support = draft.add(FACTORY.createSupport(), frame.fixedPlace);
          support.getNodes().addAll(nodes);
          support.getDirections().addAll(words);
        });
  }

  /** Adds a load case, and returns its place. */
  Location load(String name, List<DeckFrame.Force> forces) {
    Location place = forces.get(0).value().location();
    LoadDefinition load = draft.add(named(FACTORY.createLoadDefinition(), name), place);
    for (DeckFrame.Force force : forces) {
      Component component = FACTORY.createComponent();
      component.setDirection(Direction.TRANSLATIONS.get(force.direction().ordinal() % 3).word());
      component.setValue(draft.value(force.value()));
      NodeLoad part = draft.at(FACTORY.createNodeLoad(), force.value().location());
      part.setMoment(!force.direction().isTranslation());
      part.getTargets().add(ModelDraft.node(force.node()));
      part.getComponents().add(component);
      load.getBody().add(part);
    }
    return place;
  }
}
