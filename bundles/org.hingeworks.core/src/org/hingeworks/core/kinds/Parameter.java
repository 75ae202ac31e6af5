package org.hingeworks.core.kinds;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;

/**
 * One declared input of a kind. It is required unless it has a default or is optional.
 *
 * @param <T> the type of its value; numbers are in SI
 */
public final class Parameter<T> {
  private final String name;
  private final String help;
  private final Form form;
  private final Class<?> type;
  private Bounds allowed = Bounds.ANY;
  private Bounds plausible = Bounds.ANY;
  private Optional<Unit> usualUnit = Optional.empty();
  private @Nullable T fallback;
  private boolean required = true;
  private boolean list;
  private Map<String, String> formerWords = Map.of();

  private Parameter(String name, String help, Form form, Class<?> type) {
    if (Units.symbols().contains(name)) {
      throw new IllegalArgumentException("A parameter named " + name + " would be read as a unit");
    }
    this.name = name;
    this.help = help;
    this.form = form;
    this.type = type;
  }

  public static Parameter<Double> quantity(String name, Dimension dimension, String help) {
    return new Parameter<>(name, help, new Form.Quantity(dimension), Double.class);
  }

  public static Parameter<Double> angle(String name, String help) {
    return new Parameter<>(name, help, new Form.Angle(), Double.class);
  }

  public static Parameter<Movement> movement(String name, String help) {
    return new Parameter<>(name, help, new Form.Movement(), Movement.class);
  }

  public static Parameter<Amount> amount(String name, String help) {
    return new Parameter<>(name, help, new Form.AnyQuantity(), Amount.class);
  }

  public static Parameter<Integer> count(String name, String help) {
    return new Parameter<>(name, help, new Form.Count(), Integer.class);
  }

  public static Parameter<String> choice(String name, String help, String... words) {
    return new Parameter<>(name, help, new Form.Choice(List.of(words), false), String.class);
  }

  /** Declares a word that the kind itself judges. An editor offers the given ones. */
  public static Parameter<String> word(String name, String help, List<String> offered) {
    return new Parameter<>(name, help, new Form.Choice(List.copyOf(offered), true), String.class);
  }

  public static Parameter<PlanePoint> point(String name, String help) {
    return new Parameter<>(name, help, new Form.Pair(), PlanePoint.class);
  }

  public static Parameter<Vector3> vector(String name, Dimension dimension, String help) {
    return new Parameter<>(name, help, new Form.Triple(dimension), Vector3.class);
  }

  /** Declares the name of a material, section, connection or record. Its value is the object. */
  public static <T> Parameter<T> object(
      String name, Category category, Class<T> type, String help) {
    return new Parameter<>(name, help, new Form.Name(category), type);
  }

  /** Declares the name of a node, member or load, which is its value. A list takes selections. */
  public static Parameter<String> name(String name, Category category, String help) {
    return new Parameter<>(name, help, new Form.Name(category), String.class);
  }

  public static Parameter<NodeFreedom> freedom(String name, String help) {
    return new Parameter<>(name, help, new Form.NodeDirection(), NodeFreedom.class);
  }

  public static Parameter<Unit> unit(String name, Dimension dimension, String help) {
    return new Parameter<>(name, help, new Form.UnitName(dimension), Unit.class);
  }

  /** Declares a word that takes settings of its own, in braces. A list of them may be repeated. */
  public static Parameter<Arguments> phrase(String name, String help, List<Parameter<?>> parts) {
    return new Parameter<>(name, help, new Form.Phrase(parts), Arguments.class);
  }

  public Parameter<T> positive() {
    return within(new Bounds(0, false, Double.POSITIVE_INFINITY));
  }

  public Parameter<T> notNegative() {
    return between(0, Double.POSITIVE_INFINITY);
  }

  public Parameter<T> between(double least, double most) {
    return within(new Bounds(least, true, most));
  }

  public Parameter<T> within(Bounds bounds) {
    Parameter<T> copy = copy(fallback);
    copy.allowed = bounds;
    return copy;
  }

  /** Sets the range, in the given unit, outside which a value other than 0 draws a warning. */
  public Parameter<T> usually(double least, double most, String unitSymbol) {
    Unit unit = Units.of(unitSymbol);
    Parameter<T> copy = copy(fallback);
    copy.plausible = new Bounds(unit.toSi(least), true, unit.toSi(most));
    copy.usualUnit = Optional.of(unit);
    return copy;
  }

  /**
   * Lets a word of an earlier release stand for today's: the parameter's name, or one of its
   * choices.
   */
  public Parameter<T> formerly(String word, String today) {
    Parameter<T> copy = copy(fallback);
    copy.formerWords = new TreeMap<>(formerWords);
    copy.formerWords.put(word, today);
    return copy;
  }

  /** Sets the default. */
  public Parameter<T> orElse(T value) {
    Parameter<T> copy = copy(value);
    copy.required = false;
    return copy;
  }

  /** Lets the parameter be left out, with no default. */
  public Parameter<T> optional() {
    Parameter<T> copy = copy(fallback);
    copy.required = false;
    return copy;
  }

  /** Makes the parameter take one or more values. An optional list defaults to no values. */
  public Parameter<List<T>> list() {
    Parameter<List<T>> copy = copy(required ? null : List.<T>of());
    copy.list = true;
    return copy;
  }

  private <U> Parameter<U> copy(@Nullable U newFallback) {
    Parameter<U> copy = new Parameter<>(name, help, form, type);
    copy.allowed = allowed;
    copy.plausible = plausible;
    copy.usualUnit = usualUnit;
    copy.fallback = newFallback;
    copy.required = required;
    copy.list = list;
    copy.formerWords = formerWords;
    return copy;
  }

  public String name() {
    return name;
  }

  /** Returns the words of earlier releases, each with the name or the choice that it stands for. */
  public Map<String, String> formerWords() {
    return Collections.unmodifiableMap(formerWords);
  }

  /** Returns the name that the parameter first had, which is its name unless that has changed. */
  public String firstName() {
    for (Map.Entry<String, String> former : formerWords.entrySet()) {
      if (former.getValue().equals(name)) {
        return former.getKey();
      }
    }
    return name;
  }

  public String help() {
    return help;
  }

  public Form form() {
    return form;
  }

  /** Returns the class of one value. */
  public Class<?> type() {
    return type;
  }

  public Bounds allowed() {
    return allowed;
  }

  public Bounds plausible() {
    return plausible;
  }

  public Optional<Unit> usualUnit() {
    return usualUnit;
  }

  public @Nullable T fallback() {
    return fallback;
  }

  public boolean isRequired() {
    return required;
  }

  public boolean isList() {
    return list;
  }
}
