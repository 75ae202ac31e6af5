package org.hingeworks.library.materials;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.laws.LawFamily;

/** A kind that takes its name, its help and its first parameters from a family of laws. */
abstract class FamilyKind<T> implements Kind<T> {
  final LawFamily family;
  private final List<Parameter<?>> parameters;

  FamilyKind(LawFamily family, Parameter<?>... more) {
    this.family = family;
    parameters = Stream.concat(family.parameters().stream(), Stream.of(more)).toList();
  }

  @Override
  public final String name() {
    return family.name();
  }

  @Override
  public final String help() {
    return family.help();
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }
}
