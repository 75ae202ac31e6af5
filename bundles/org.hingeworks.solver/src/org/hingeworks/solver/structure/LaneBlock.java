package org.hingeworks.solver.structure;

import java.util.List;
import org.hingeworks.mechanics.block.ElementBlock;

/** Gathers the motion of like elements for an {@link ElementBlock}, and hands its results back. */
final class LaneBlock implements Block {
  private final List<ElementInstance> lanes;
  private final ElementBlock block;
  private final double[] displacements;
  private final double[] forces;
  private final double[] stiffness;

  LaneBlock(List<ElementInstance> lanes) {
    this.lanes = lanes;
    ElementInstance first = lanes.get(0);
    block =
        first
            .capability(ElementBlock.Lane.class)
            .orElseThrow()
            .block(lanes.stream().map(ElementInstance::element).toList());
    displacements = new double[first.freedoms().length * lanes.size()];
    forces = new double[displacements.length];
    stiffness = new double[first.freedoms().length * displacements.length];
  }

  private boolean isWhole() {
    boolean whole = true;
    for (int e = 0; e < lanes.size(); e++) {
      whole &= lanes.get(e).isPresent();
    }
    return whole;
  }

  @Override
  public boolean update(double tolerance, ElementForces all) {
    boolean together = isWhole();
    for (int e = 0; together && e < lanes.size(); e++) {
      double[] own = lanes.get(e).startUpdate(tolerance);
      for (int i = 0; i < own.length; i++) {
        displacements[i * lanes.size() + e] = own[i];
      }
    }
    together = together && block.update(displacements, lanes, forces);
    boolean sound = true;
    for (int e = 0; e < lanes.size(); e++) {
      ElementInstance lane = lanes.get(e);
      if (together) {
        copyLane(forces, e, lane.forces());
        all.set(lane.index(), lane.forces());
      } else {
        sound &= lane.update(tolerance, all);
      }
    }
    return sound;
  }

  @Override
  public void findTangent() {
    if (!isWhole()) {
      lanes.forEach(ElementInstance::findTangent);
      return;
    }
    block.tangent(stiffness);
    for (int e = 0; e < lanes.size(); e++) {
      copyLane(stiffness, e, lanes.get(e).stiffnessArray());
    }
  }

  private void copyLane(double[] values, int lane, double[] own) {
    for (int i = 0; i < own.length; i++) {
      own[i] = values[i * lanes.size() + lane];
    }
  }
}
