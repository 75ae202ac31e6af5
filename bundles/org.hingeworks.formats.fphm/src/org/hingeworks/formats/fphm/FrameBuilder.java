package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.quantity;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;
import static org.hingeworks.model.Syntax.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.ListInput.Item;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.NodeLoad;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Support;

/** Turns the frame of a deck into statements. */
final class FrameBuilder {
  private static final String INITIAL = "Initial";

  private final DeckFrame frame;
  private final ModelDraft draft;
  private final Vector3 planeNormal;
  private final Set<Integer> joined = new TreeSet<>();

  FrameBuilder(DeckFrame frame, ModelDraft draft) {
    this.frame = frame;
    this.draft = draft;
    boolean flat =
        frame.nodes.stream().mapToDouble(node -> node.get(2).number()).distinct().count() == 1;
    boolean held =
        frame.held.containsAll(List.of(Direction.Y, Direction.RX, Direction.RZ, Direction.WARP));
    planeNormal = flat && held ? Vector3.Y : Vector3.ZERO;
  }

  /** Returns the name of the analysis of the initial loads, if there are any. */
  Optional<String> build() {
    if (planeNormal == Vector3.Y) {
      draft.add(FACTORY.createPlane(), frame.fixedPlace).setAxes("XZ");
    }
    // The manual has unwanted elements switched off by E = 0, and unwanted nodes fixed.
    int[] kept =
        IntStream.range(0, frame.elements.size())
            .filter(e -> section(e).get(6).number() != 0)
            .toArray();
    Arrays.stream(kept)
        .forEach(e -> frame.elements.get(e).subList(1, 3).forEach(n -> joined.add(frame.node(n))));
    SectionBuilder sections = new SectionBuilder(frame, draft);
    sections.build();
    for (List<Item> row : frame.nodes) {
      int number = frame.node(row.get(0));
      if (Direction.TRANSLATIONS.stream().anyMatch(d -> !fixed(d).contains(number))) {
        joined.add(number);
      }
      if (joined.contains(number)) {
        Vector3 place = position(row.get(0));
        draft
            .add(named(FACTORY.createNodeDefinition(), "N", number), row.get(0).location())
            .setPosition(vector(place.x(), place.y(), place.z()));
      }
    }
    Arrays.stream(kept).forEach(e -> sections.connect(member(e), e + 1));
    addSupports();
    if (frame.initialLoads.isEmpty()) {
      return Optional.empty();
    }
    Location place = load(INITIAL, frame.initialLoads);
    set(draft.analysis(INITIAL, "static", Optional.empty(), place), "apply", reference(INITIAL));
    return Optional.of(INITIAL);
  }

  private Set<Integer> fixed(Direction direction) {
    return frame.fixed.getOrDefault(direction, Set.of());
  }

  private List<Item> section(int element) {
    return frame.sections.get((int) frame.sectionNumbers.get(element).number() - 1);
  }

  private Vector3 position(Item node) {
    List<Item> row = frame.nodes.get(frame.node(node) - 1);
    return new Vector3(row.get(1).number(), row.get(2).number(), row.get(3).number());
  }

  private MemberDefinition member(int element) {
    List<Item> row = frame.elements.get(element);
    MemberDefinition member =
        draft.add(named(FACTORY.createMemberDefinition(), "E", element + 1), row.get(0).location());
    member.setStart(ModelDraft.node(frame.node(row.get(1))));
    member.setEnd(ModelDraft.node(frame.node(row.get(2))));
    member.setSection(reference("Section", (int) frame.sectionNumbers.get(element).number()));
    int remodeling = frame.remodeling.whole(1, 5);
    Item reduction = section(element).get(8);
    boolean modified = remodeling == 5 && reduction.number() != 1;
    set(member, "form", reference(modified ? "modified" : "standard"));
    if (modified && reduction.number() != 0.3) {
      set(member, "reduction", draft.value(reduction));
    }
    if (remodeling == 4) {
      set(member, "cuts", number(0.1), number(0.5), number(0.9));
    } else if (remodeling == 2 || remodeling == 3) {
      set(member, "divisions", number(remodeling));
    }
    orient(
        member, position(row.get(2)).minus(position(row.get(1))), frame.chordAngles.get(element));
    return member;
  }

  /** At a chord angle of 0 the depth lies along x cross Y, or along Z for a member along Y. */
  private void orient(MemberDefinition member, Vector3 along, Item angle) {
    Vector3 across = along.cross(Vector3.Y);
    Vector3 depth = across.length() <= 1e-9 * along.length() ? Vector3.Z : across.unit();
    if (along.length() > 0 && Axes.standard(along, planeNormal).z().minus(depth).length() > 1e-9) {
      set(member, "orientation", vector(depth.x() + 0, depth.y() + 0, depth.z() + 0));
    }
    if (angle.number() != 0) {
      boolean degrees =
          frame.chordAngles.stream().anyMatch(a -> Math.abs(a.number()) > 2 * Math.PI);
      set(member, "roll", quantity(angle.number(), degrees ? "deg" : "rad"));
      draft.problems.warning(
          frame.chordAngles.get(0).location(),
          "The manual gives no unit for chord angles. By their size, these are read as "
              + (degrees ? "degrees." : "radians."));
    }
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
              .filter(d -> !frame.held.contains(d) && fixed(d).contains(node))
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
