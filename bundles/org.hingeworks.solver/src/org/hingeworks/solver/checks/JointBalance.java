package org.hingeworks.solver.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.solver.structure.Constraints;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.MemberSpan;
import org.hingeworks.solver.structure.Structure;

/** Sums, at each joint, the forces that the members report and all else that acts there. */
public final class JointBalance {
  /** A joint may be out by this share of the forces that meet there. */
  private static final double TOLERANCE = 0.02;

  /** Every joint counts as having this share of the largest force, or moment, in the frame. */
  private static final double FLOOR = 0.05;

  /** A joint's direction that does not balance, and by what share of the forces there. */
  public record Miss(int freedom, double share) {
    /** Returns a warning that names the place. */
    public String describe(Structure structure, String when) {

      return "The reported member forces do not balance at "
          + structure.freedoms().describe(freedom)
          + ", "
          + when
          + ", by "
          + Units.of("%").format(share)
          + " of the forces there. Do not rely on them; a smaller tolerance may help.";
    }
  }

  private final Structure structure;
  private final List<ReportedEnds> reported = new ArrayList<>();
  private final int rigid;

  public JointBalance(Structure structure) {
    this.structure = structure;
    structure
        .elements()
        .forEach(element -> ReportedEnds.of(structure, element).ifPresent(reported::add));
    rigid = Freedoms.PER_NODE * structure.points().size();
  }

  /**
   * Returns what is left over on each freedom. Within ties, links and floors it stands on one node.
   *
   * @param unbalance the loads less the resisting, inertia and damping forces
   */
  public double[] leftOver(double[] unbalance) {
    double[] left = new double[unbalance.length];
    for (ReportedEnds ends : reported) {
      if (ends.element().isPresent()) {
        ends.addTo(left);
        int[] freedoms = ends.element().freedoms();
        for (int i = 0; i < freedoms.length; i++) {
          left[freedoms[i]] -= freedoms[i] < rigid ? ends.element().forces()[i] : 0;
        }
      }
    }
    Constraints constraints = structure.constraints();
    double[] residual = new double[constraints.size()];
    constraints.reduce(unbalance, residual);
    for (int equation = 0; equation < residual.length; equation++) {
      left[constraints.freedomOf(equation)] -= residual[equation];
    }
    return left;
  }

  /**
   * Returns the sum of the sizes of the forces, and of the moments, that elements put on each node.
   * A force on a rigid arm counts among the moments too.
   *
   * @param forces gives an element's forces on its freedoms
   */
  public double[] sizes(Function<ElementInstance, double[]> forces) {
    double[] sizes = new double[rigid / 3];
    for (ElementInstance element : structure.elements()) {
      double[] own = forces.apply(element);
      double arm = longerArm(element);
      for (int i = 0; i < own.length; i++) {
        int group = element.freedoms()[i] / 3;
        if (element.freedoms()[i] < rigid) {
          sizes[group] += Math.abs(own[i]);
          sizes[group | 1] += group % 2 == 0 ? arm * Math.abs(own[i]) : 0;
        }
      }
    }
    return sizes;
  }

  /**
   * Adds to the sizes of a small motion's forces, so that they allow for the moments that elements
   * carry already. Those turn with their ends and arms, which the reported changes leave out.
   *
   * @param carried gives those forces of an element on its freedoms
   * @param motion on the equations
   */
  public void allowForTurning(
      Function<ElementInstance, double[]> carried, double[] motion, double[] sizes) {
    double turn = largestTurn(i -> structure.constraints().expand(motion, i));
    for (ReportedEnds ends : reported) {
      MemberSpan span = ends.element().span();
      double moment = turn * largestMoment(ends.element(), carried) / TOLERANCE;
      for (int node : List.of(span.startNode(), span.endNode())) {
        sizes[2 * node] += 2 * moment / (span.to() - span.from());
        sizes[2 * node + 1] += moment;
      }
    }
  }

  private double largestTurn(IntToDoubleFunction motion) {
    double turn = 0;
    for (int i = 0; i < rigid; i++) {
      turn = i % Freedoms.PER_NODE < 3 ? turn : Math.max(turn, Math.abs(motion.applyAsDouble(i)));
    }
    return turn;
  }

  private static double longerArm(ElementInstance element) {
    MemberDesign design = element.member().design();
    return Math.max(design.arm(0).length(), design.arm(1).length());
  }

  /** A force counts with the member's longer rigid arm. Nothing turns in linear geometry. */
  private double largestMoment(
      ElementInstance element, Function<ElementInstance, double[]> carried) {
    double arm = longerArm(element);
    double[] forces = carried.apply(element);
    double largest = 0;
    for (int i = 0; i < forces.length && element.isSecondOrder(); i++) {
      int freedom = element.freedoms()[i];
      double lever = freedom % Freedoms.PER_NODE < 3 ? arm : 1;
      largest = Math.max(largest, freedom < rigid ? lever * Math.abs(forces[i]) : 0);
    }
    return largest;
  }

  /**
   * Returns the worst miss, if any is beyond the tolerance. An element's end moments are measured
   * in axes that have turned with its chord, so they may be out by the largest rotation of a node
   * besides.
   */
  public Optional<Miss> worst(double[] leftOver, double[] sizes) {
    double[] largest = new double[2];
    for (int i = 0; i < sizes.length; i++) {
      largest[i % 2] = Math.max(largest[i % 2], sizes[i]);
    }
    double lever = FLOOR * structure.model().size();
    double[] floors = {
      FLOOR * Math.max(largest[0], largest[1] * FLOOR / lever),
      FLOOR * Math.max(largest[1], largest[0] * lever)
    };
    Optional<Miss> worst = Optional.empty();
    double share = TOLERANCE + largestTurn(i -> structure.motion().displacements()[i]);
    for (int i = 0; i < rigid; i++) {
      double scale = sizes[i / 3] + floors[i / 3 % 2];
      if (Math.abs(leftOver[i]) > share * scale && scale > 0) {
        share = Math.abs(leftOver[i]) / scale;
        worst = Optional.of(new Miss(i, share));
      }
    }
    return worst;
  }
}
