package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.hingeworks.core.text.ListInput.Item;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.model.frame.ConnectionDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.SectionDefinition;

/** Turns a deck's sections and semi-rigid ends into materials, sections and connections. */
final class SectionBuilder {
  /** For each letter: the kind, then the parameters that D, B, WTHK and FTHK become. */
  private static final Map<String, List<String>> SHAPES =
      Map.of(
          "H", List.of("H", "depth", "width", "web", "flange"),
          "S", List.of("box", "depth", "width", "thickness", "flange"),
          "C", List.of("pipe", "diameter", "", "thickness", ""),
          "P", List.of("rectangle", "depth", "width", "", ""));

  private final DeckFrame frame;
  private final ModelDraft draft;
  private final Map<List<Object>, Integer> connections = new HashMap<>();
  private final Map<DeckFrame.SemiRigid, List<Integer>> connectionsOfEnds = new LinkedHashMap<>();

  SectionBuilder(DeckFrame frame, ModelDraft draft) {
    this.frame = frame;
    this.draft = draft;
  }

  void build() {
    int[] used =
        IntStream.range(0, frame.sections.size())
            .filter(i -> frame.sections.get(i).get(6).number() != 0)
            .toArray();
    Arrays.stream(used).forEach(i -> addMaterial(i + 1, frame.sections.get(i)));
    Arrays.stream(used).forEach(i -> addSection(i + 1, frame.sections.get(i)));
    for (DeckFrame.SemiRigid end : frame.semiRigids) {
      List<Integer> numbers = new ArrayList<>();
      if (values(end.aboutY()).equals(values(end.aboutZ()))) {
        addConnection(end.aboutY(), numbers, "y", "z");
      } else {
        addConnection(end.aboutY(), numbers, "y");
        addConnection(end.aboutZ(), numbers, "z");
      }
      connectionsOfEnds.put(end, numbers);
    }
  }

  private static List<Double> values(List<Item> items) {
    return items.stream().map(Item::number).toList();
  }

  private void addMaterial(int number, List<Item> row) {
    MaterialDefinition steel =
        draft.add(
            named(FACTORY.createMaterialDefinition(), "Steel", number), row.get(0).location());
    // The manual makes a member elastic by a yield stress that is never reached.
    boolean elastic = row.get(5).number() >= row.get(6).number();
    steel.setKind(elastic ? "elastic" : "steel");
    set(steel, "E", draft.value(row.get(6)));
    if (!elastic) {
      set(steel, "fy", draft.value(row.get(5)));
      set(steel, "hardening", draft.value(row.get(7)));
    }
    if (frame.remodeling.number() < 5 && row.get(8).number() != 1) {
      draft.problems.warning(
          row.get(8).location(),
          "Remodeling 1 to 4 is the standard model, with r = 1. Only 5 uses this value.");
    }
  }

  private void addSection(int number, List<Item> row) {
    List<String> shape = SHAPES.getOrDefault(row.get(0).text().toUpperCase(Locale.ROOT), List.of());
    SectionDefinition section =
        draft.add(
            named(FACTORY.createSectionDefinition(), "Section", number), row.get(0).location());
    section.setKind(shape.get(0));
    for (int i = 1; i <= 4; i++) {
      double value = row.get(i).number();
      if (!shape.get(i).isEmpty()) {
        draft.at(set(section, shape.get(i), draft.value(row.get(i))), row.get(i).location());
      } else if (shape.get(0).equals("pipe") && value != 0 && value != row.get(i - 1).number()) {
        throw row.get(i)
            .refuse(
                "a pipe has one diameter and one thickness. Repeat the value before, or give 0.");
      }
    }
    set(section, "material", reference("Steel", number));
  }

  /** Takes C1 alone, or Mcy1, Mcy2, C1 and C2. Equal connections are defined once. */
  private void addConnection(List<Item> data, List<Integer> numbers, String... axes) {
    Item compliance = data.get(data.size() / 2);
    boolean linear = data.size() == 1 || data.get(3).number() == compliance.number();
    if (linear && compliance.number() == 0) {
      return;
    }
    List<Object> key = List.of(values(data), List.of(axes));
    if (connections.putIfAbsent(key, connections.size() + 1) == null) {
      ConnectionDefinition connection =
          draft.add(
              named(FACTORY.createConnectionDefinition(), "Joint", connections.size()),
              data.get(0).location());
      connection.setKind(linear ? "linear" : "flag");
      set(connection, "compliance", draft.value(compliance));
      if (!linear) {
        if (data.get(3).number() < compliance.number()) {
          throw data.get(3).refuse("C2 must not be below C1. Check their order.");
        }
        set(connection, "strength", draft.value(data.get(1)));
        set(connection, "recentring", draft.value(data.get(0)));
        set(
            connection,
            "hardening",
            number(Numbers.parse(Numbers.rounded(1 / data.get(3).number(), 14))));
      }
      set(
          connection,
          "about",
          Arrays.stream(axes).map(axis -> reference(axis)).toArray(Expression[]::new));
    }
    numbers.add(connections.getOrDefault(key, 0));
  }

  /** Gives a member the connections of its element. */
  void connect(MemberDefinition member, int element) {
    connectionsOfEnds.forEach(
        (end, numbers) -> {
          if (end.element().number() == element && !numbers.isEmpty()) {
            Expression[] joints =
                numbers.stream().map(n -> reference("Joint", n)).toArray(Expression[]::new);
            draft.at(
                set(member, end.atStart() ? "start" : "end", joints), end.element().location());
          }
        });
  }
}
