package org.hingeworks.library.materials;

import java.util.function.ToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** A law that never yields. */
public class LinearKind extends LawKind {
  public LinearKind() {
    this("linear", "Elastic at any deformation");
  }

  private LinearKind(String name, String help) {
    super(name, help);
  }

  @Override
  protected final SeriesMaker declare(Measure measure, LawParameters parameters) {
    ToDoubleFunction<Arguments> compliance = parameters.addCompliance();
    return (arguments, series) -> Laws.linear(1 / (compliance.applyAsDouble(arguments) + series));
  }

  /** The linear law by its other name. */
  public static final class Elastic extends LinearKind {
    public Elastic() {
      super("elastic", "Linear elastic; another name for linear");
    }
  }
}
