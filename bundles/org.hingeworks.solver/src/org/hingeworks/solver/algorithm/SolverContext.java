package org.hingeworks.solver.algorithm;

import java.util.function.BooleanSupplier;
import org.hingeworks.solver.integrator.ExternalWork;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Structure;

/** What all the iterations of one analysis share. */
public record SolverContext(
    Structure structure,
    Tangent tangent,
    Strategy strategy,
    Counters counters,
    ExternalWork work,
    BooleanSupplier cancelled) {
  public SolverContext(
      Structure structure, Tangent tangent, Strategy strategy, BooleanSupplier cancelled) {
    this(structure, tangent, strategy, new Counters(), new ExternalWork(structure), cancelled);
  }
}
