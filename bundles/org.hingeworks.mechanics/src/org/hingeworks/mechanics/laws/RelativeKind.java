package org.hingeworks.mechanics.laws;

import java.util.List;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;

/** A kind of law as another category has it. */
abstract class RelativeKind<T> implements Kind<T> {
  final LawParameters declared;
  final LawKind.Maker maker;
  private final LawKind kind;

  RelativeKind(LawKind kind, Measure measure) {
    this.kind = kind;
    declared = new LawParameters(measure);
    maker = kind.declare(measure, declared);
  }

  @Override
  public final String name() {
    return kind.name();
  }

  @Override
  public final List<String> formerNames() {
    return kind.formerNames();
  }

  @Override
  public final String help() {
    return kind.help();
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return declared.all();
  }
}
