package org.hingeworks.formats.fphm;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.core.text.ListInput.Item;
import org.hingeworks.core.text.Numbers;

/** Sections (1) to (7) of the manual's chapter 5, as read: the frame and its initial loads. */
final class DeckFrame {
  static final int MOST = 1_000_000;

  /** The values of one semi-rigid end, about y and about z. */
  record SemiRigid(Item element, boolean atStart, List<Item> aboutY, List<Item> aboutZ) {}

  /** A load on a node. */
  record Force(int node, Direction direction, Item value) {}

  final Item remodeling;

  /** Each with its number first: x, y, z of a node, and the two nodes of an element. */
  final List<List<Item>> nodes;

  final List<List<Item>> elements;
  final List<Item> sectionNumbers;

  /** CSEC, D, B, WTHK, FTHK, SYSS, E, HARD and VARSP. */
  final List<List<Item>> sections = new ArrayList<>();

  final List<Item> chordAngles;
  final List<SemiRigid> semiRigids = new ArrayList<>();
  final Map<Direction, Set<Integer>> fixed = new EnumMap<>(Direction.class);

  /** The directions that are fixed at every node, those that remodeling adds included. */
  final Set<Direction> held = EnumSet.noneOf(Direction.class);

  final Location fixedPlace;
  final List<Force> initialLoads;

  private final ListInput input;
  private final ModelDraft draft;

  DeckFrame(ListInput input, ModelDraft draft) {
    this.input = input;
    this.draft = draft;
    remodeling = block(input, 1, "the remodeling number").get(0);
    remodeling.whole(1, 5);
    List<Item> counts = block(input, 2, "the numbers of nodes and elements");
    nodes = numbered(input, counts.get(0).whole(2, MOST), 4, "a node and its coordinates");
    elements = numbered(input, counts.get(1).whole(1, MOST), 3, "an element and its nodes");
    elements.forEach(element -> element.subList(1, 3).forEach(this::node));
    int kinds = block(input, 1, "the number of sections").get(0).whole(1, MOST);
    sectionNumbers = block(input, elements.size(), "the section of each element");
    sectionNumbers.forEach(number -> number.whole(1, kinds));
    for (int i = 1; i <= kinds; i++) {
      sections.add(readSection("section " + i));
    }
    chordAngles = block(input, elements.size(), "the chord angles");
    readSemiRigids(true);
    readSemiRigids(false);
    refuseBraces();
    fixedPlace = readFixed();
    initialLoads = readLoads("the initial loads");
  }

  /** Reads a comment line and the values after it. */
  static List<Item> block(ListInput input, int count, String meaning) {
    input.comment(meaning);
    return input.read(count, meaning);
  }

  /** Reads a comment line and lines that start with the numbers 1, 2, and so on. */
  static List<List<Item>> numbered(ListInput input, int lines, int width, String meaning) {
    input.comment(meaning);
    List<List<Item>> rows = new ArrayList<>();
    for (int i = 1; i <= lines; i++) {
      List<Item> row = input.read(width, meaning);
      row.get(0).whole(i, i);
      row.forEach(Item::number);
      rows.add(row);
    }
    return rows;
  }

  int node(Item item) {
    return item.whole(1, nodes.size());
  }

  /** What follows a section that is not plain steel has another layout, so reading ends there. */
  private List<Item> readSection(String meaning) {
    List<Item> steel = block(input, 9, "the shape and steel of " + meaning);
    String letter = steel.get(0).text().toUpperCase(Locale.ROOT);
    if (!List.of("H", "S", "C", "P").contains(letter)) {
      String known =
          "RMOQDF".contains(letter) ? "a concrete or composite section" : "an unknown shape";
      throw steel
          .get(0)
          .refuse("'" + letter + "' is " + known + ". Hingeworks reads H, S, C and P in steel.");
    }
    steel.subList(1, 9).forEach(Item::number);
    Item concrete = input.read(4, "the concrete of " + meaning).get(2);
    if (concrete.number() != 0) {
      draft.unsupported(concrete, "a section with concrete");
    }
    for (String what : List.of("reinforcing bars", "reinforcing fibre sheets")) {
      Item count = input.read(3, "the " + what + " of " + meaning).get(0);
      if (count.number() != 0) {
        draft.unsupported(count, what);
        throw InputException.consequence();
      }
    }
    return steel;
  }

  private void readSemiRigids(boolean atStart) {
    String meaning = "the semi-rigid ends " + (atStart ? "i" : "j");
    int count =
        block(input, 1, "the number of " + meaning.substring(4)).get(0).whole(0, elements.size());
    for (int i = 0; i < count; i++) {
      Item element = block(input, 1, "an element of " + meaning).get(0);
      element.whole(1, elements.size());
      int width = input.read(1, "the function number").get(0).whole(0, 1) == 0 ? 1 : 4;
      List<Item> aboutY = input.read(width, "a connection about y");
      semiRigids.add(
          new SemiRigid(element, atStart, aboutY, input.read(width, "a connection about z")));
    }
  }

  private void refuseBraces() {
    Item braces = block(input, 1, "the number of tension braces").get(0);
    for (int i = braces.whole(0, elements.size()); i > 0; i--) {
      draft.unsupported(braces, "tension braces");
      block(input, 1, "a tension brace");
      input.read(1, "its compliance");
    }
    for (String what : List.of("steel damper braces and trusses", "slab equivalent braces")) {
      Item count = block(input, 1, "the number of " + what).get(0);
      int number = count.whole(-1, elements.size());
      if (number != 0) {
        draft.unsupported(count, what);
        input.read(number < 0 ? 2 : number, what);
      }
    }
  }

  private Location readFixed() {
    List<Item> counts = block(input, Direction.ALL.size(), "the numbers of fixed nodes");
    for (Direction direction : Direction.ALL) {
      int count = counts.get(direction.ordinal()).whole(-1, MOST);
      Set<Integer> chosen = new TreeSet<>();
      IntStream.rangeClosed(1, count < 0 ? nodes.size() : 0).forEach(chosen::add);
      input.read(count, "the nodes fixed in " + direction.word()).forEach(n -> chosen.add(node(n)));
      fixed.put(direction, chosen);
      if (count < 0) {
        held.add(direction);
      }
    }
    return counts.get(0).location();
  }

  List<Force> readLoads(String meaning) {
    List<Item> counts = block(input, 6, "the numbers of " + meaning.substring(4));
    List<Force> forces = new ArrayList<>();
    for (Direction direction : Direction.RIGID_MOTIONS) {
      for (int i = counts.get(direction.ordinal()).whole(0, MOST); i > 0; i--) {
        List<Item> pair = input.read(2, "a node and its value among " + meaning);
        pair.get(1).number();
        forces.add(new Force(node(pair.get(0)), direction, pair.get(1)));
      }
    }
    return forces;
  }

  /** Returns all that the elastic stiffness depends on, to compare two frames. */
  List<String> elasticData() {
    List<Item> items = new ArrayList<>(chordAngles);
    nodes.forEach(items::addAll);
    elements.forEach(items::addAll);
    for (Item number : sectionNumbers) {
      List<Item> section = sections.get((int) number.number() - 1);
      items.addAll(section.subList(0, 5));
      items.add(section.get(6));
    }
    for (SemiRigid end : semiRigids) {
      items.addAll(
          List.of(
              end.element(),
              end.aboutY().get(end.aboutY().size() / 2),
              end.aboutZ().get(end.aboutZ().size() / 2)));
    }
    return items.stream()
        .map(item -> item.quoted() ? item.text() : "" + Numbers.parse(item.text()))
        .toList();
  }
}
