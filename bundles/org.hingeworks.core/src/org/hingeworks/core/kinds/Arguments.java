package org.hingeworks.core.kinds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;

/** The checked values that a model gives to a kind, each with the place where it was written. */
public final class Arguments {
  private final Source source;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, Given> given = new HashMap<>();

  /** The parameter that a value was given for, and the place where that was written. */
  private record Given(Parameter<?> parameter, Source place) {}

  /** Makes empty arguments for the statement at a place. */
  public Arguments(Source source) {
    this.source = source;
  }

  /** Adds a value, and returns this object. */
  public <T> Arguments with(Parameter<T> parameter, @NonNull T value) {
    put(parameter, value, source);
    return this;
  }

  /**
   * Adds a value whose type the caller has checked against the parameter. A former choice becomes
   * today's.
   */
  public void put(Parameter<?> parameter, Object value, Source place) {
    values.put(
        parameter.name(),
        value instanceof String word && !word.equals(parameter.firstName())
            ? parameter.formerWords().getOrDefault(word, word)
            : value);
    given.put(parameter.name(), new Given(parameter, place));
  }

  /** Copies from other arguments the values of the parameters that have none here. */
  public void inherit(Arguments others, List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      Object value = others.values.get(parameter.name());
      if (value != null && !has(parameter)) {
        put(parameter, value, others.source(parameter));
      }
    }
  }

  /** Returns whether the model gives the parameter. */
  public boolean has(Parameter<?> parameter) {
    return values.containsKey(parameter.name());
  }

  /** Returns the names of the parameters that the model gives, in alphabetical order. */
  public List<String> given() {
    return List.copyOf(new TreeSet<>(values.keySet()));
  }

  /** Returns the value, or the default. Ask {@link #has} first for an optional parameter. */
  public <T> T get(Parameter<T> parameter) {
    @Nullable T fallback = parameter.fallback();
    if (has(parameter)) {
      @SuppressWarnings("unchecked")
      T value = (T) Objects.requireNonNull(values.get(parameter.name()));
      return value;
    }
    if (fallback == null) {
      throw new IllegalStateException("No value for " + parameter.name());
    }
    return fallback;
  }

  /** Returns the value, or the given one if the model leaves the parameter out. */
  public <T> T getOr(Parameter<T> parameter, T otherwise) {
    return has(parameter) ? get(parameter) : otherwise;
  }

  public Source source() {
    return source;
  }

  /** Returns where the parameter was written, or else the statement. */
  public Source source(Parameter<?> parameter) {
    Given own = given.get(parameter.name());
    return own == null ? source : own.place();
  }

  /**
   * Returns the values as text that is the same in every run and release, for noticing a change.
   */
  @Override
  public String toString() {
    Map<String, @Nullable Object> byFirstName = new TreeMap<>();
    given.forEach((name, own) -> byFirstName.put(own.parameter().firstName(), values.get(name)));
    return byFirstName.toString();
  }

  /** Returns the error to throw for a value. The message names the fault and its remedy. */
  public InputException refuse(Parameter<?> parameter, String message) {
    return new InputException(ProblemCode.BAD_VALUE, source(parameter), message);
  }

  /** Refuses two parameters that may not both be given. */
  public void requireNotBoth(Parameter<?> first, Parameter<?> second) {
    if (has(first) && has(second)) {
      throw refuse(second, "give " + first.name() + " or " + second.name() + ", not both.");
    }
  }
}
