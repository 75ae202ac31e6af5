package org.hingeworks.formats.berkeley.cards;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.NodeStatement;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.Support;

/** Numbered nodes with what holds and joins them. Only nodes that something names are written. */
public final class CardFrame {
  /** The directions of a plane frame's three freedoms. Its rotation is about minus y. */
  public static final List<Direction> IN_PLANE = List.of(Direction.X, Direction.Z, Direction.RY);

  private static final int MOST_NODES = 200_000;

  private record Node(Vector3 position, Card card, Set<Direction> fixed) {}

  public final Sketch sketch;
  private final Consumer<Statement> body;
  private final NavigableMap<Integer, Node> nodes = new TreeMap<>();
  private final Set<Integer> used = new HashSet<>();
  private final List<Statement> statements = new ArrayList<>();

  /** Starts a frame, whose statements go to the given body in the end. */
  public CardFrame(Sketch sketch, Consumer<Statement> body) {
    this.sketch = sketch;
    this.body = body;
  }

  public <S extends Statement> S add(S statement, Card card) {
    sketch.limits.keep(1, card);
    statements.add(statement);
    return sketch.at(statement, card.location());
  }

  public NavigableSet<Integer> numbers() {
    return nodes.navigableKeySet();
  }

  public void define(int number, Vector3 position, Card card) {
    if (number < 1 || nodes.size() >= MOST_NODES) {
      throw card.refuse(
          "nodes count from 1, and the limit is " + MOST_NODES + " of them. Check the numbers.");
    }
    Node earlier = nodes.putIfAbsent(number, new Node(position, card, new TreeSet<>()));
    if (earlier != null) {
      throw card.refuse(
          "node "
              + number
              + " is already defined on line "
              + earlier.card.line().number()
              + ". Keep one.");
    }
  }

  private Node get(int number, Card card) {
    Node node = nodes.get(number);
    if (node == null) {
      throw card.refuse(
          "there is no node " + number + ". Define it before this, or check the columns.");
    }
    return node;
  }

  public Vector3 position(int number, Card card) {
    return get(number, card).position;
  }

  /** Returns the live set of the directions in which a node is fixed. */
  public Set<Direction> fixed(int number, Card card) {
    sketch.limits.keep(0.1, card);
    return get(number, card).fixed;
  }

  public Reference node(int number, Card card) {
    get(number, card);
    sketch.limits.keep(1, card);
    used.add(number);
    return Syntax.reference("N", number);
  }

  public List<Reference> nodes(Collection<Integer> numbers, Card card) {
    return numbers.stream().map(number -> node(number, card)).toList();
  }

  /**
   * Generates nodes along a line. A spacing of 0 gives even gaps, one below 1 a share of the line,
   * and any other a length.
   */
  public void line(int begin, int end, List<Integer> between, double spacing, Card card) {
    Vector3 origin = position(begin, card);
    Vector3 along = position(end, card).minus(origin);
    if (spacing < 0 || along.length() == 0) {
      throw card.refuse("the line needs a length, and a spacing that is not negative.");
    }
    double share =
        spacing == 0
            ? 1.0 / (between.size() + 1)
            : spacing < 1 ? spacing : spacing / along.length();
    for (int i = 0; i < between.size(); i++) {
      define(between.get(i), origin.plus(along.times((i + 1) * share)), card);
    }
  }

  /** Puts the nodes up to a count that no card has placed evenly between their neighbours. */
  public void fill(int count, Card card) {
    if (nodes.isEmpty() || nodes.firstKey() != 1 || nodes.lastKey() != count) {
      throw card.refuse(
          "the nodes must run from 1 to "
              + count
              + ", and those two must be given. Check the count.");
    }
    int before = 1;
    for (int number : List.copyOf(nodes.keySet())) {
      if (number > before + 1) {
        line(before, number, IntStream.range(before + 1, number).boxed().toList(), 0, card);
      }
      before = number;
    }
  }

  public MemberDefinition member(
      String kind, int group, int number, int start, int end, Card card) {
    MemberDefinition member =
        add(Syntax.named(Syntax.FACTORY.createMemberDefinition(), "E", group, number), card);
    member.setKind(kind);
    member.setStart(node(start, card));
    member.setEnd(node(end, card));
    return member;
  }

  /** Adds a tie, a rigid link or a mass. */
  public <S extends NodeStatement> S attach(
      S statement, Collection<Integer> numbers, List<Direction> directions, Card card) {
    statement.getNodes().addAll(nodes(numbers, card));
    directions.forEach(direction -> statement.getDirections().add(direction.word()));
    return add(statement, card);
  }

  /** Gives nodes their masses, with a value for each direction. */
  public void masses(
      Collection<Integer> numbers, List<Direction> directions, double[] values, Card card) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] != 0) {
        attach(Syntax.FACTORY.createMass(), numbers, List.of(directions.get(i)), card)
            .setValue(mass(sketch, values[i], directions.get(i)));
      }
    }
  }

  public static Expression mass(Sketch sketch, double value, Direction direction) {
    NumberLiteral mass = (NumberLiteral) Sketch.number(value);
    mass.setUnit(
        sketch.units.force()
            + "*s2"
            + (direction.isTranslation() ? "/" : "*")
            + sketch.units.length());
    return mass;
  }

  public void watch(Collection<Integer> numbers, Card card) {
    if (!numbers.isEmpty()) {
      add(Syntax.FACTORY.createWatch(), card)
          .getNodes()
          .addAll(nodes(new TreeSet<>(numbers), card));
    }
  }

  /**
   * Writes the nodes, all that has been added, and the supports. Takes any axes of a node's own.
   */
  public void finish(Map<Integer, Axes> turned) {
    Map<List<Object>, Support> supports = new LinkedHashMap<>();
    nodes.forEach(
        (number, node) -> {
          if (used.contains(number)) {
            NodeDefinition definition =
                sketch.at(
                    Syntax.named(Syntax.FACTORY.createNodeDefinition(), "N", number),
                    node.card.location());
            definition.setPosition(Sketch.vector(node.position));
            body.accept(definition);
          }
          if (used.contains(number) && !node.fixed.isEmpty()) {
            Optional<Axes> axes = Optional.ofNullable(turned.get(number));
            supports
                .computeIfAbsent(List.of(node.fixed, axes), key -> support(node, axes))
                .getNodes()
                .add(Syntax.reference("N", number));
          }
        });
    statements.forEach(body);
  }

  private Support support(Node node, Optional<Axes> axes) {
    Support support = add(Syntax.FACTORY.createSupport(), node.card);
    node.fixed.forEach(direction -> support.getDirections().add(direction.word()));
    axes.ifPresent(
        own -> support.getAxes().addAll(List.of(Sketch.vector(own.x()), Sketch.vector(own.y()))));
    return support;
  }
}
