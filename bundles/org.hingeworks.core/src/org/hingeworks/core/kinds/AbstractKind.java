package org.hingeworks.core.kinds;

import java.util.List;

/**
 * A kind that states its name, its help and its parameters in its constructor.
 *
 * @param <T> what the kind makes
 */
public abstract class AbstractKind<T> implements Kind<T> {
  private final String name;
  private final String help;
  private final List<Parameter<?>> parameters;

  protected AbstractKind(String name, String help, List<Parameter<?>> parameters) {
    this.name = name;
    this.help = help;
    this.parameters = List.copyOf(parameters);
  }

  protected AbstractKind(String name, String help, Parameter<?>... parameters) {
    this(name, help, List.of(parameters));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String help() {
    return help;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }
}
