package org.hingeworks.formats.fphm;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.ListInput;

/** Sections (1) to (7) of the manual's chapter 5, as read: the frame and its initial loads. */
final class DeckFrame {
  static final int MOST = 1_000_000;

  /** A load on a node. */
  record Force(int node, Direction direction, InputValue value) {}

  final InputValue remodeling;

  /** Whether the first comment asks for the internal forces of the manual's Appendix 2. */
  final boolean integratesForces;

  /** Each with its number first, then x, y and z. */
  final List<List<InputValue>> nodes;

  final List<DeckSection> sections = new ArrayList<>();
  final List<DeckElement> elements = new ArrayList<>();
  final Map<Direction, Set<Integer>> fixed = new EnumMap<>(Direction.class);

  /** The directions that are fixed at every node, those that remodeling adds included. */
  final Set<Direction> held = EnumSet.noneOf(Direction.class);

  final Location fixedPlace;
  final List<Force> initialLoads;
  private final ListInput input;

  DeckFrame(ListInput input, Problems problems) {
    this.input = input;
    InputValue comment = input.comment("the remodeling number");
    integratesForces = comment.text().toLowerCase(Locale.ROOT).startsWith("proc=2");
    if (integratesForces) {
      problems.warning(
          comment.location(),
          "proc=2 changes nothing: every step is iterated to equilibrium, so both ways to find the"
              + " internal forces agree.");
    }
    remodeling = input.read(1, "the remodeling number").get(0);
    remodeling.whole(1, 5);
    List<InputValue> counts = block(input, 2, "the numbers of nodes and elements");
    nodes = numbered(input, counts.get(0).whole(2, MOST), 4, "a node and its coordinates");
    readElements(counts.get(1).whole(1, MOST));
    readSemiRigids(0);
    readSemiRigids(1);
    readTensionBraces();
    readList(DeckElement.Type.DAMPER, "steel damper braces and trusses");
    readList(DeckElement.Type.SLAB_BRACE, "slab equivalent braces");
    fixedPlace = readFixed();
    initialLoads = readLoads("the initial loads");
  }

  /** Reads a comment line and the values after it. */
  static List<InputValue> block(ListInput input, int count, String meaning) {
    input.comment(meaning);
    return input.read(count, meaning);
  }

  /** Reads a comment line and lines that start with the numbers 1, 2, and so on. */
  static List<List<InputValue>> numbered(ListInput input, int lines, int width, String meaning) {
    input.comment(meaning);
    List<List<InputValue>> rows = new ArrayList<>();
    for (int i = 1; i <= lines; i++) {
      List<InputValue> row = input.read(width, meaning);
      row.get(0).whole(i, i);
      rows.add(numbers(row));
    }
    return rows;
  }

  /** Returns the items, once each has proved to be a number. */
  static List<InputValue> numbers(List<InputValue> items) {
    items.forEach(InputValue::number);
    return items;
  }

  static List<Double> values(List<InputValue> items) {
    return items.stream().map(item -> item.number() + 0.0).toList();
  }

  int node(InputValue item) {
    return item.whole(1, nodes.size());
  }

  Vector3 position(int node) {
    List<InputValue> row = nodes.get(node - 1);
    return new Vector3(
        row.get(1).number() + 0.0, row.get(2).number() + 0.0, row.get(3).number() + 0.0);
  }

  /** Returns the elements that are not switched off. */
  List<DeckElement> acting() {
    return elements.stream().filter(element -> !element.section.isExcluded()).toList();
  }

  /** Returns into how many elements remodeling divides one. A brace stays whole. */
  int divisions(DeckElement element) {
    int number = (int) remodeling.number();
    return number == 5 || element.type != DeckElement.Type.BEAM || element.section.isExcluded()
        ? 1
        : number;
  }

  /** The manual gives no unit for chord angles, so their sizes decide. */
  boolean hasDegrees() {
    return elements.stream()
        .anyMatch(element -> Math.abs(element.chordAngle.number()) > 2 * Math.PI + 0.01);
  }

  Set<Integer> fixed(Direction direction) {
    return fixed.getOrDefault(direction, Set.of());
  }

  private DeckElement element(InputValue item) {
    return elements.get(item.whole(1, elements.size()) - 1);
  }

  private void readElements(int count) {
    List<List<InputValue>> rows = numbered(input, count, 3, "an element and its nodes");
    rows.forEach(row -> row.subList(1, 3).forEach(this::node));
    int kinds = block(input, 1, "the number of sections").get(0).whole(1, MOST);
    int[] numbers =
        block(input, count, "the section of each element").stream()
            .mapToInt(item -> item.whole(1, kinds))
            .toArray();
    for (int i = 1; i <= kinds; i++) {
      sections.add(DeckSection.read(input, "section " + i));
    }
    List<InputValue> angles = numbers(block(input, count, "the chord angles"));
    for (int e = 0; e < count; e++) {
      elements.add(
          new DeckElement(rows.get(e), numbers[e], sections.get(numbers[e] - 1), angles.get(e)));
    }
  }

  private int count(String what) {
    return block(input, 1, "the number of " + what).get(0).whole(0, elements.size());
  }

  private void readSemiRigids(int end) {
    String what = "semi-rigid ends " + (end == 0 ? "i" : "j");
    for (int i = count(what); i > 0; i--) {
      InputValue number = block(input, 1, "an element of the " + what).get(0);
      DeckElement element = element(number);
      int width = input.read(1, "the function number").get(0).whole(0, 1) == 0 ? 1 : 4;
      List<InputValue> aboutY = numbers(input.read(width, "a connection about y"));
      List<InputValue> aboutZ = numbers(input.read(width, "a connection about z"));
      if (element.semiRigids.put(end, new DeckElement.SemiRigid(number, aboutY, aboutZ)) != null) {
        throw number.refuse("this end is given twice. Keep one.");
      }
    }
  }

  private void readTensionBraces() {
    for (int i = count("tension braces"); i > 0; i--) {
      InputValue number = block(input, 1, "the element of a tension brace").get(0);
      element(number).designate(DeckElement.Type.TENSION_BRACE, number);
      InputValue compliance = input.read(1, "the compliance C3 of a tension brace").get(0);
      if (compliance.number() <= 0) {
        throw compliance.refuse("it must be above 0. The manual suggests 20 to 200 times L / EA.");
      }
      element(number).compliance = compliance.number();
    }
  }

  /** A count of -1 is followed by the first and the last of a run of elements. */
  private void readList(DeckElement.Type type, String what) {
    int count = block(input, 1, "the number of " + what).get(0).whole(-1, elements.size());
    List<InputValue> items = input.read(count < 0 ? 2 : count, "the elements of the " + what);
    if (count < 0) {
      int first = element(items.get(0)).number;
      elements
          .subList(first - 1, items.get(1).whole(first, elements.size()))
          .forEach(element -> element.designate(type, items.get(0)));
    } else {
      items.forEach(item -> element(item).designate(type, item));
    }
  }

  private Location readFixed() {
    List<InputValue> counts = block(input, Direction.ALL.size(), "the numbers of fixed nodes");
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
    List<InputValue> counts = block(input, 6, "the numbers of " + meaning.substring(4));
    List<Force> forces = new ArrayList<>();
    for (Direction direction : Direction.RIGID_MOTIONS) {
      for (int i = counts.get(direction.ordinal()).whole(0, MOST); i > 0; i--) {
        List<InputValue> pair = numbers(input.read(2, "a node and its value among " + meaning));
        forces.add(new Force(node(pair.get(0)), direction, pair.get(1)));
      }
    }
    return forces;
  }

  /** Reads what may end a deck: a comment, perhaps a count, and pairs of an element and its eta. */
  void readFractures() {
    if (!input.isAtQuote()) {
      return;
    }
    input.comment("the fracture list");
    List<InputValue> items = new ArrayList<>();
    while (input.isAtNumber()) {
      input.readLine("the fracture list").stream()
          .takeWhile(item -> !item.text().startsWith("("))
          .forEach(items::add);
    }
    if (items.size() % 2 == 1) {
      InputValue count = items.remove(0);
      if (count.number() != items.size() / 2) {
        throw count.refuse(
            "expected pairs of an element and its eta, or their number and then the pairs.");
      }
    }
    numbers(items);
    for (int i = 0; i < items.size(); i += 2) {
      if (element(items.get(i)).fracture.isPresent()) {
        throw items.get(i).refuse("this element is given twice. Keep one.");
      }
      element(items.get(i)).fracture = Optional.of(items.get(i + 1));
    }
  }
}
