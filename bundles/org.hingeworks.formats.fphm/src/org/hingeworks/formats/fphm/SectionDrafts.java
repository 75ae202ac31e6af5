package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.SectionDefinition;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.frame.Tuple;

/** Turns a deck's kinds of member into materials and sections, each once and only if it is used. */
final class SectionDrafts {
  /** The manual makes a member elastic by a yield stress of this size. */
  private static final double NEVER_YIELDS = 1e8;

  /** The slope after yield that the manual gives every steel damper. */
  private static final double DAMPER_HARDENING = 0.01;

  /** For each shape: its kind, then the parameters that D, B, WTHK and FTHK become. */
  private static final Map<String, List<String>> SHAPES =
      Map.of(
          "S", List.of("box", "depth", "width", "thickness", "flange"),
          "C", List.of("pipe", "diameter", "", "thickness", ""),
          "P", List.of("rectangle", "depth", "width", "", ""));

  private static final List<String> H_SHAPE = List.of("H", "depth", "width", "web", "flange");
  private static final Map<String, String> LAYOUTS = Map.of("O", "cross", "Q", "tee");

  private final ModelDraft draft;
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final Set<Integer> taken = new HashSet<>();

  private int last;

  /**
   * Starts the sections of a deck that numbers the given count itself. Variants of them get the
   * numbers after.
   */
  SectionDrafts(ModelDraft draft, int count) {
    this.draft = draft;
    last = count;
  }

  /** Returns the section of an element, whose steel depends on what sort of brace it is. */
  Reference of(DeckElement element, double length) {
    DeckSection data = element.section;
    double strength =
        element.type == DeckElement.Type.SLAB_BRACE ? NEVER_YIELDS : data.strength().number();
    double hardening =
        switch (element.type) {
          case DAMPER -> DAMPER_HARDENING;
          case TENSION_BRACE ->
              Numbers.parse(
                  Numbers.rounded(
                      1
                          / (1
                              + element.compliance
                                  * data.modulus().number()
                                  * area(element)
                                  / length),
                      6));
          default -> data.hardening().number();
        };
    int number =
        numbers.computeIfAbsent(
            List.of(element.sectionNumber, data.elasticData(), strength, hardening),
            key -> {
              int free =
                  element.sectionNumber <= last && !taken.contains(element.sectionNumber)
                      ? element.sectionNumber
                      : ++last;
              taken.add(free);
              define(free, data, strength, hardening);
              return free;
            });

    return reference("Section", number);
  }

  private static double area(DeckElement brace) {
    DeckSection data = brace.section;
    if (data.hasConcrete()) {
      throw data.steel()
          .get(0)
          .refuse("element " + brace.number + " is a tension brace, which must be of plain steel.");
    }
    List<Double> sizes = DeckFrame.values(data.steel().subList(1, 5));
    double depth = sizes.get(0);
    double whole = depth * sizes.get(1);
    double web = sizes.get(2);
    return switch (data.letter()) {
      case "C" -> Math.PI / 4 * (depth * depth - Math.pow(Math.max(0, depth - 2 * web), 2));
      case "S" -> whole - (depth - 2 * sizes.get(3)) * (sizes.get(1) - 2 * web);
      case "H" -> whole - (depth - 2 * sizes.get(3)) * (sizes.get(1) - web);
      default -> whole;
    };
  }

  private void define(int number, DeckSection data, double strength, double hardening) {
    if (data.hasShape()) {
      Reference steel =
          steel(
              "Steel",
              number,
              draft.at(number(strength), data.strength().location()),
              data.modulus(),
              draft.at(number(hardening), data.hardening().location()));
      set(shape(data.hasConcrete() ? "Core" : "Section", number, data), "material", steel);
    }
    if (data.hasConcrete()) {
      SectionDefinition section = concreteBody(number, data);
      addRods(
          section,
          "bars",
          data.bars(),
          head ->
              steel(
                  "Bar",
                  number,
                  draft.value(head.get(1)),
                  head.get(2),
                  draft.value(data.hardening())));
      addRods(
          section,
          "tendons",
          data.tendons(),
          head ->
              steel(
                  "Tendon",
                  number,
                  draft.value(head.get(1)),
                  head.get(2),
                  draft.value(data.hardening())));
      addRods(section, "bars", data.sheets(), head -> sheet(number, head));
    }
  }

  private MaterialDefinition material(String name, int number, String kind, InputValue modulus) {
    MaterialDefinition material =
        draft.add(named(FACTORY.createMaterialDefinition(), name, number), modulus.location());
    material.setKind(kind);
    draft.setting(material, "E", modulus);
    return material;
  }

  private Reference steel(
      String name, int number, Expression strength, InputValue modulus, Expression hardening) {
    boolean elastic =
        ((NumberLiteral) strength).getValue() >= Math.min(NEVER_YIELDS, modulus.number());
    MaterialDefinition steel = material(name, number, elastic ? "elastic" : "steel", modulus);
    if (!elastic) {
      set(steel, "fy", strength);
      set(steel, "hardening", hardening);
    }
    return reference(name, number);
  }

  private Reference sheet(int number, List<InputValue> head) {
    MaterialDefinition sheet = material("Sheet", number, "sheet", head.get(2));
    draft.setting(sheet, "strength", head.get(1));
    set(sheet, "failure", reference("yield"));
    return reference("Sheet", number);
  }

  private SectionDefinition section(String name, int number, String kind, DeckSection data) {
    SectionDefinition section =
        draft.add(
            named(FACTORY.createSectionDefinition(), name, number), data.steel().get(0).location());
    section.setKind(kind);
    return section;
  }

  /** A pipe whose wall reaches its centre is a round bar. */
  private SectionDefinition shape(String name, int number, DeckSection data) {
    List<InputValue> row = data.steel();
    boolean round = data.letter().equals("C");
    List<String> shape =
        round && 2 * row.get(3).number() == row.get(1).number()
            ? List.of("round", "diameter", "", "", "")
            : SHAPES.getOrDefault(data.letter(), H_SHAPE);
    SectionDefinition section = section(name, number, shape.get(0), data);
    for (int i = 1; i <= 4; i++) {
      double value = row.get(i).number();
      if (!shape.get(i).isEmpty()) {
        draft.setting(section, shape.get(i), row.get(i));
      } else if (round && i % 2 == 0 && value != 0 && value != row.get(i - 1).number()) {
        throw row.get(i)
            .refuse(
                "a pipe has one diameter and one thickness. Repeat the value before, or give 0.");
      }
    }
    return section;
  }

  private SectionDefinition concreteBody(int number, DeckSection data) {
    List<InputValue> row = data.concrete();
    set(
        material("Concrete", number, "concrete", row.get(3)),
        "fc",
        draft.at(number(Math.abs(row.get(2).number())), row.get(2).location()));
    boolean filled = "SC".contains(data.letter());
    SectionDefinition section =
        section("Section", number, filled ? "cft" : data.hasShape() ? "src" : "rc", data);
    if (data.hasShape()) {
      set(section, filled ? "tube" : "core", reference("Core", number));
    }
    String layout = LAYOUTS.get(data.letter());
    if (layout != null) {
      set(section, "layout", reference(layout));
    }
    if (!filled) {
      draft.setting(section, "depth", row.get(0));
      draft.setting(section, "width", row.get(1));
    }
    set(section, "concrete", reference("Concrete", number));
    set(section, "basis", reference("gross"));
    if (!data.slab().isEmpty()) {
      draft.setting(
          set(section, "slab", draft.value(data.slab().get(0))), "breadth", data.slab().get(1));
    }
    return section;
  }

  /** Rods of one area and one prestress share a phrase. */
  private void addRods(
      SectionDefinition section,
      String word,
      DeckSection.Rods rods,
      Function<List<InputValue>, Reference> maker) {
    if (rods.rows().isEmpty()) {
      return;
    }
    Reference material = maker.apply(rods.head());
    Map<List<Double>, List<List<InputValue>>> groups = new LinkedHashMap<>();
    rods.rows()
        .forEach(
            row ->
                groups
                    .computeIfAbsent(
                        DeckFrame.values(row.subList(2, row.size())), key -> new ArrayList<>())
                    .add(row));
    for (List<List<InputValue>> group : groups.values()) {
      List<InputValue> first = group.get(0);
      Setting phrase =
          draft.at(
              set(section, word, group.stream().map(this::point).toArray(Expression[]::new)),
              first.get(0).location());
      draft.setting(phrase, "area", first.get(2));
      if (first.size() > 3) {
        draft.at(
            set(
                phrase,
                "prestress",
                ModelDraft.derived(first.get(3).number() * rods.head().get(1).number(), 12)),
            first.get(3).location());
      }
      set(phrase, "of", EcoreUtil.copy(material));
    }
  }

  private Expression point(List<InputValue> row) {
    Tuple point = FACTORY.createTuple();
    point.getItems().addAll(List.of(draft.value(row.get(0)), draft.value(row.get(1))));
    return point;
  }
}
