package org.hingeworks.solver.strategy;

import java.util.function.BooleanSupplier;
import org.hingeworks.solver.structure.Structure;

/** What all the iterations of one analysis share. */
public record Solving(
    Structure structure,
    Tangent tangent,
    Strategy strategy,
    Tally tally,
    Work work,
    BooleanSupplier cancelled) {
  public Solving(
      Structure structure, Tangent tangent, Strategy strategy, BooleanSupplier cancelled) {
    this(structure, tangent, strategy, new Tally(), new Work(structure), cancelled);
  }
}
