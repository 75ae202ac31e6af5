package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.block.ElementBlock;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.Workers;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;
import org.junit.jupiter.api.Test;

/** The structure evaluates like elements in blocks, and gets what it would get one by one. */
class ElementBlockTest {
  private static final int COUNT = 40;

  /** How often a block, or an element by itself, has been asked for forces or a tangent. */
  private final AtomicInteger together = new AtomicInteger();

  private final AtomicInteger alone = new AtomicInteger();

  /** A spring along X, which can be a lane. */
  private final class Lane implements FiniteElement, ElementBlock.Lane {
    private final double stiffness;

    Lane(double stiffness) {
      this.stiffness = stiffness;
    }

    @Override
    public List<Freedom> freedoms() {
      return List.of(new Freedom(0, "x", Vector3.ZERO), new Freedom(1, "x", Vector3.ZERO));
    }

    @Override
    public boolean update(Trial trial, double[] forces) {
      return new Springs(new double[] {stiffness}, alone)
          .update(trial.displacements(), List.of(), forces);
    }

    @Override
    public void tangent(double[] matrix) {
      new Springs(new double[] {stiffness}, alone).tangent(matrix);
    }

    @Override
    public void commit() {}

    @Override
    public void revert() {}

    @Override
    public void transfer(StateStream stream) {}

    @Override
    public Object blockKey() {
      return Lane.class;
    }

    @Override
    public ElementBlock block(List<FiniteElement> lanes) {
      return new Springs(
          lanes.stream().mapToDouble(lane -> ((Lane) lane).stiffness).toArray(), together);
    }
  }

  private record Springs(double[] stiffnesses, AtomicInteger calls) implements ElementBlock {
    @Override
    public boolean update(double[] u, List<? extends Trial> trials, double[] forces) {
      calls.incrementAndGet();
      int lanes = stiffnesses.length;
      for (int e = 0; e < lanes; e++) {
        forces[lanes + e] = stiffnesses[e] * (u[lanes + e] - u[e]);
        forces[e] = -forces[lanes + e];
      }
      return true;
    }

    @Override
    public void tangent(double[] matrix) {
      calls.incrementAndGet();
      int lanes = stiffnesses.length;
      Arrays.setAll(matrix, i -> (i / lanes % 3 == 0 ? 1 : -1) * stiffnesses[i % lanes]);
    }
  }

  /** Returns a chain of such springs, the one of index i with the stiffness i + 1. */
  private PreparedModel chain() {
    PreparedModel model =
        Models.prepared(
            """
            units m, N
            law K linear { stiffness 1 }
            for i in 0..%d { node N[i] at (i, 0, 0) }
            for i in 1..%d { member S[i] from N[i - 1] to N[i] as spring { x K } }
            support N[0] fixed
            """
                .formatted(COUNT, COUNT));
    return Models.withDesigns(
        model,
        member ->
            new AnalyticalMember(1, member.design().axes(), () -> new Lane(member.index() + 1)));
  }

  @Test
  void aChainOfSpringsIsEvaluatedInTwoBlocks() {
    PreparedModel model = chain();
    try (Workers workers = new Workers(1)) {
      Structure structure = new Structure(model, workers, new Problems());
      // A unit force stretches each spring by one over its stiffness.
      double[] motion = new double[COUNT];
      Arrays.setAll(motion, i -> (i == 0 ? 0 : motion[i - 1]) + 1.0 / (i + 1));
      structure.move(1, motion);
      assertTrue(structure.evaluate());
      structure.findTangents();
      assertEquals(List.of(4, 0), List.of(together.get(), alone.get()));
      for (ElementInstance element : structure.elements()) {
        int k = element.member().index() + 1;
        assertArrayEquals(new double[] {-1, 1}, element.forces(), 1e-12);
        assertArrayEquals(new double[] {k, -k, -k, k}, element.stiffness());
      }
      assertEquals(1, structure.resisting()[Freedoms.of(COUNT, Direction.X)], 1e-12);

      // The first block, which has lost a lane, falls back on its elements.
      structure.activation().remove(List.of(model.members().get(4)));
      assertTrue(structure.evaluate());
      assertEquals(5, together.get());
      assertEquals(1, structure.resisting()[Freedoms.of(4, Direction.X)], 1e-12);
      assertEquals(0, structure.resisting()[Freedoms.of(6, Direction.X)], 1e-12);
    }
  }
}
