package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.model.flat.FlatModel;

/** An element in its place: its member, its freedoms, and its last forces. */
public final class Part implements Trial {
  private final FlatModel.Member member;
  private final int number;
  private final Element element;
  private final int[] nodes;
  private final int[] freedoms;
  private final Motion motion;
  private final double[] displacements;
  private final double[] forces;
  private double[] stiffness = {};
  private double tolerance;
  private boolean failed;

  /**
   * Takes the element's number within its member, from 1.
   *
   * @param nodes the structure's index of each of the member's nodes
   */
  Part(
      FlatModel.Member member,
      int number,
      Element element,
      int[] nodes,
      Freedoms numbering,
      Motion motion) {
    this.member = member;
    this.number = number;
    this.element = element;
    this.nodes = nodes;
    this.motion = motion;
    List<Freedom> wanted = element.freedoms();
    freedoms = new int[wanted.size()];
    Arrays.setAll(freedoms, i -> numbering.claim(nodes[wanted.get(i).node()], wanted.get(i)));
    displacements = new double[freedoms.length];
    forces = new double[freedoms.length];
  }

  public FlatModel.Member member() {
    return member;
  }

  public int number() {
    return number;
  }

  public Element element() {
    return element;
  }

  /** Returns the live indices of the element's freedoms. */
  public int[] freedoms() {
    return freedoms;
  }

  /** Returns the live forces that the nodes exert on the element. */
  public double[] forces() {
    return forces;
  }

  /** Returns the live result of {@link #findTangent}. */
  public double[] stiffness() {
    return stiffness;
  }

  boolean hasFailed() {
    return failed;
  }

  void update(double allowedError) {
    tolerance = allowedError;
    double[] all = motion.displacements();
    for (int i = 0; i < freedoms.length; i++) {
      displacements[i] = all[freedoms[i]];
    }
    failed = !element.update(this, forces);
  }

  void findTangent() {
    if (stiffness.length == 0) {
      stiffness = new double[freedoms.length * freedoms.length];
    }
    element.tangent(stiffness);
  }

  @Override
  public double[] displacements() {
    return displacements;
  }

  @Override
  public double[] rotation(int node) {
    return motion.rotation(nodes[node]);
  }

  @Override
  public double tolerance() {
    return tolerance;
  }
}
