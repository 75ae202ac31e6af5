package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.hingeworks.mechanics.block.ElementBlock;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.Workers;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.prepare.PreparedModel;

/**
 * All elements of a structure, in {@link Block blocks}. It gathers their forces and tangents on any
 * number of threads, and sums those in one fixed order.
 */
final class ElementBlocks {
  private static final long SLOW_NANOS = 200_000;

  final ElementForces forces;
  private final ElementInstance[] elements;
  private final Block[] blocks;
  private final Assembler.Scatter[] scatters;
  private final CommonColumns commonColumns;
  private final Workers workers;
  private final IntConsumer updateBlock = this::updateBlock;
  private final IntConsumer updateElement = this::updateElement;
  private final IntConsumer findTangent = this::findTangent;
  private final IntConsumer commit = this::commit;
  private double tolerance;

  /** Whether the elements took long at the last evaluation. That only decides who works on them. */
  private boolean slow;

  private volatile boolean failed;
  private volatile boolean mayHaveFractured;

  ElementBlocks(
      List<ElementInstance> all,
      Assembler assembler,
      CommonColumns commonColumns,
      Workers workers) {
    this.commonColumns = commonColumns;
    this.workers = workers;
    elements = all.toArray(new ElementInstance[0]);
    blocks = group(all).toArray(new Block[0]);
    forces = new ElementForces(elements);
    scatters =
        all.stream()
            .map(element -> assembler.scatter(element.freedoms()))
            .toArray(Assembler.Scatter[]::new);
  }

  /** A decorated element changes its inner element's forces, and so is no lane of that one's. */
  private static List<Block> group(List<ElementInstance> all) {
    List<Block> blocks = new ArrayList<>();
    Map<List<Object>, List<ElementInstance>> alike = new LinkedHashMap<>();
    for (ElementInstance element : all) {
      if (element.element() instanceof ElementBlock.Lane lane) {
        alike
            .computeIfAbsent(
                List.of(lane.blockKey(), element.freedoms().length), key -> new ArrayList<>())
            .add(element);
      } else {
        blocks.add(element);
      }
    }
    for (List<ElementInstance> lanes : alike.values()) {
      for (int from = 0; from < lanes.size(); from += ElementBlock.MOST_LANES) {
        int to = Math.min(lanes.size(), from + ElementBlock.MOST_LANES);
        blocks.add(new LaneBlock(List.copyOf(lanes.subList(from, to))));
      }
    }
    return blocks;
  }

  /** Updates all elements, and sums their forces. Returns false if one finds no state. */
  boolean update(double allowedError, double[] resisting) {
    tolerance = allowedError;
    failed = false;
    long start = System.nanoTime();
    commonColumns.clear();
    workers.run(blocks.length, updateBlock, slow);
    commonColumns.pool(updateElement);
    slow = System.nanoTime() - start > (slow ? SLOW_NANOS / 3 : SLOW_NANOS);
    forces.sum(resisting);
    return !failed;
  }

  private void updateBlock(int index) {
    if (!blocks[index].update(tolerance, forces)) {
      failed = true;
    }
  }

  private void updateElement(int index) {
    failed |= !elements[index].update(tolerance, forces);
  }

  /** Gives the elements the forces that their tangents make of a small motion, and sums those. */
  void respondLinearly(double[] motion, double[] resisting) {
    for (ElementInstance element : elements) {
      element.respondLinearly(motion);
      forces.set(element.index(), element.forces());
    }
    forces.sum(resisting);
  }

  /** Brings the stiffness of each element up to date. */
  void findTangents() {
    workers.run(blocks.length, findTangent);
  }

  private void findTangent(int index) {
    blocks[index].findTangent();
  }

  /** Adds the elements' last tangents to the matrix. */
  void assemble(SparseMatrix matrix) {
    for (int i = 0; i < elements.length; i++) {
      scatters[i].add(elements[i].stiffness(), matrix);
    }
  }

  void commit() {
    workers.run(elements.length, commit, slow);
  }

  private void commit(int index) {
    elements[index].commit();
    if (elements[index].hasFractured()) {
      mayHaveFractured = true;
    }
  }

  void revert() {
    for (ElementInstance element : elements) {
      element.revert();
    }
  }

  /** Returns the members that have broken, and are still there. */
  List<PreparedModel.Member> fractured() {
    if (!mayHaveFractured) {
      return List.of();
    }
    mayHaveFractured = false;
    return Arrays.stream(elements)
        .filter(ElementInstance::hasFractured)
        .map(ElementInstance::member)
        .distinct()
        .toList();
  }

  void transfer(StateStream stream) {
    for (ElementInstance element : elements) {
      element.transfer(stream);
    }
    mayHaveFractured = true;
  }
}
