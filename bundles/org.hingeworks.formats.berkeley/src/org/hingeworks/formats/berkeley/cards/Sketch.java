package org.hingeworks.formats.berkeley.cards;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.Draft;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.Combination;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MeasureDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.NodeLoad;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.frame.Term;
import org.hingeworks.model.frame.Tuple;
import org.hingeworks.model.values.Limits;

/** The model that a deck becomes, with short ways to write its statements. */
public final class Sketch extends Draft {
  private static final int DIGITS = 12;

  public final DeckUnits units;
  public final Limits limits = new Limits();
  private final Map<List<Object>, Integer> defined = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> warned = new HashSet<>();

  public Sketch(Path path, DeckUnits units, Problems problems) {
    super(path, List.of(units.length(), units.force(), "s"), problems);
    this.units = units;
  }

  /** Warns at the first card that gives the cause. */
  public void warnOnce(Source card, String message) {
    if (warned.add(message)) {
      problems.warning(card, message);
    }
  }

  /** Returns the next number in a family of names. */
  public int count(String family) {
    return counts.merge(family, 1, Integer::sum);
  }

  public static Expression number(double value) {
    return derived(value + 0, DIGITS);
  }

  public static Expression vector(Vector3 value) {
    Tuple tuple = Syntax.FACTORY.createTuple();
    Arrays.stream(value.toArray())
        .forEach(
            part ->
                tuple.getItems().add(number(Math.abs(part) < 1e-13 * value.length() ? 0 : part)));
    return tuple;
  }

  public static Setting set(Configured target, String name, double... values) {
    return Syntax.set(
        target, name, Arrays.stream(values).mapToObj(Sketch::number).toArray(Expression[]::new));
  }

  /** Sets a value unless it is 0, which is a blank field. */
  public static void setGiven(Configured target, String name, double value) {
    if (value != 0) {
      set(target, name, value);
    }
  }

  public static Setting words(Configured target, String name, String... words) {
    return names(target, name, Arrays.stream(words).map(word -> Syntax.reference(word)).toList());
  }

  public static Setting names(Configured target, String name, List<Reference> references) {
    return Syntax.set(target, name, references.toArray(Expression[]::new));
  }

  /** Adds a phrase whose settings follow. */
  public static Setting phrase(Configured target, String name) {
    return Syntax.set(target, name);
  }

  /** Returns the selection of all whose indices start with the given ones, and have one more. */
  public static Reference all(String name, int... indices) {
    Reference all = Syntax.reference(name, indices);
    all.getIndices().add(Syntax.FACTORY.createWildcard());
    return all;
  }

  public static Component component(String direction, Expression value) {
    Component component = Syntax.FACTORY.createComponent();
    component.setDirection(direction);
    component.setValue(value);
    return component;
  }

  /** Returns a length, or an angle in radians. */
  public static Expression movement(double value, Direction direction) {
    return direction.isTranslation() ? number(value) : Syntax.quantity(value, "rad");
  }

  /** Defines something once for each set of values, and returns its name. */
  public <D extends Definition & Configured> Reference define(
      D definition, String family, String kind, double[] values, Card card, Consumer<D> settings) {
    List<Object> key = List.of(family, kind, Arrays.toString(values));
    if (!defined.containsKey(key)) {
      defined.put(key, count(family));
      add(Syntax.named(definition, family, defined.getOrDefault(key, 0)), card.location())
          .setKind(kind);
      settings.accept(definition);
    }
    return Syntax.reference(family, defined.getOrDefault(key, 0));
  }

  public Reference elastic(double modulus, double poisson, Card card) {
    return define(
        Syntax.FACTORY.createMaterialDefinition(),
        "Material",
        "elastic",
        new double[] {modulus, poisson},
        card,
        material -> {
          set(material, "E", modulus);
          set(material, "poisson", poisson);
        });
  }

  /** Defines a general section from A, Iy, Iz and J, and then any shear areas along y and z. */
  public Reference section(Reference material, Card card, double... constants) {
    return define(
        Syntax.FACTORY.createSectionDefinition(),
        "Section",
        "general",
        DoubleStream.concat(
                Arrays.stream(constants),
                DoubleStream.of(((NumberLiteral) material.getIndices().get(0)).getValue()))
            .toArray(),
        card,
        section -> {
          IntStream.range(0, constants.length)
              .forEach(
                  i ->
                      set(section, List.of("A", "Iy", "Iz", "J", "Ay", "Az").get(i), constants[i]));
          Syntax.set(section, "material", material);
        });
  }

  /**
   * Gives a member a section from EA, EIy, EIz and GJ, and then GAy and GAz, of which 0 is rigid.
   * The section gets steel's moduli.
   */
  public void rigidities(MemberDefinition member, Card card, double... rigidities) {
    double modulus =
        Numbers.parse(
            Numbers.rounded(
                200e9
                    * Math.pow(Units.of(units.length()).size(), 2)
                    / Units.of(units.force()).size(),
                1));
    boolean shears = rigidities[4] > 0 || rigidities[5] > 0;
    member.setSection(
        section(
            elastic(modulus, 0.25, card),
            card,
            IntStream.range(0, shears ? 6 : 4)
                .mapToDouble(
                    i ->
                        (i > 3 && rigidities[i] == 0 ? 1e6 * rigidities[0] : rigidities[i])
                            / (i < 3 ? modulus : modulus / 2.5))
                .toArray()));
    if (shears) {
      words(member, "shear", "flexible");
    }
  }

  public LoadDefinition load(String name, Card card, int... indices) {
    return add(Syntax.named(Syntax.FACTORY.createLoadDefinition(), name, indices), card.location());
  }

  /** Adds another load, times a factor. */
  public void include(LoadDefinition load, double factor, Reference other, Card card) {
    Binary product = Syntax.FACTORY.createBinary();
    product.setLeft(number(factor));
    product.setOperator("*");
    product.setRight(other);
    Combination combination = at(Syntax.FACTORY.createCombination(), card.location());
    combination.getCases().add(factor == 1 ? other : product);
    load.getBody().add(combination);
  }

  /** Adds forces along x, y and z and then any moments about them, leaving out the zeros. */
  public void forces(
      LoadDefinition load, Supplier<List<Reference>> nodes, Card card, double... values) {
    for (int first = 0; first < values.length; first += 3) {
      NodeLoad part = at(Syntax.FACTORY.createNodeLoad(), card.location());
      for (int i = 0; i < 3; i++) {
        if (values[first + i] != 0) {
          part.getComponents()
              .add(component(Direction.TRANSLATIONS.get(i).word(), number(values[first + i])));
        }
      }
      if (!part.getComponents().isEmpty()) {
        part.setMoment(first > 0);
        part.getTargets().addAll(nodes.get());
        load.getBody().add(part);
      }
    }
  }

  /** Adds a weighted sum of displacements. Where lengths and angles mix, it is a length. */
  public Reference measure(
      List<Reference> nodes, List<Direction> directions, List<Double> weights, Card card) {
    return measure(
        nodes, directions, weights, directions.stream().anyMatch(Direction::isTranslation), card);
  }

  /**
   * Adds a weighted sum of displacements, in which angles count as lengths only if that is asked
   * for.
   */
  public Reference measure(
      List<Reference> nodes,
      List<Direction> directions,
      List<Double> weights,
      boolean isLength,
      Card card) {
    int index = count("Measure");
    MeasureDefinition measure =
        add(
            Syntax.named(Syntax.FACTORY.createMeasureDefinition(), "Measure", index),
            card.location());

    for (int i = 0; i < nodes.size(); i++) {
      Term term = Syntax.FACTORY.createTerm();
      term.setNode(nodes.get(i));
      term.setDirection(directions.get(i).word());
      term.setNegative(weights.get(i) < 0);
      double size = Math.abs(weights.get(i));
      term.setWeight(
          isLength && !directions.get(i).isTranslation()
              ? Syntax.quantity(size, units.length())
              : size == 1 ? null : number(size));
      measure.getTerms().add(term);
    }
    return Syntax.reference("Measure", index);
  }

  /** Adds damping in proportion to the stiffness of some members, or of all. */
  public static void dampStiffness(
      Configured analysis, double factor, String matrix, List<Reference> members) {
    if (factor != 0) {
      Setting damping = phrase(analysis, "damping");
      set(damping, "a1", factor);
      words(damping, "matrix", matrix);
      if (!members.isEmpty()) {
        names(damping, "members", members);
      }
    }
  }

  /** The programs end only at the limits that a deck gives, if it gives any. */
  public static void collapse(Configured analysis, double displacement, double rotation) {
    Setting collapse = phrase(analysis, "collapse");
    set(collapse, "displacement", displacement > 0 ? displacement : 1e12);
    if (rotation > 0) {
      Syntax.set(collapse, "rotation", Syntax.quantity(rotation, "rad"));
    }
  }
}
