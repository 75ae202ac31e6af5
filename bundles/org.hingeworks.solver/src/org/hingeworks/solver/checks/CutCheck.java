package org.hingeworks.solver.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.ForceSum;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Geometries;
import org.hingeworks.solver.structure.SpanLoads;
import org.hingeworks.solver.structure.Structure;

/**
 * Checks that each cut through the whole frame balances what acts beyond it: loads, reactions,
 * inertia and damping. Those are summed from the model, and not from the elements.
 */
public final class CutCheck implements StepCheck {
  private static final double TOLERANCE = 0.02;

  /** A cut with its row among the results, and the nodes and span loads beyond it. */
  private record Beyond(PreparedModel.Cut cut, int row, int[] nodes, List<SpanLoads.Lump> loads) {}

  private final Structure structure;
  private final IntToDoubleFunction external;
  private final int field;
  private final List<Beyond> cuts = new ArrayList<>();

  /** Whether moments are checked, which needs one theory for all members, and whether displaced. */
  private final boolean ofOneTheory;

  private final boolean displaced;

  /**
   * For each cut: the largest sum of sizes so far, the worst error, its column and its progress.
   */
  private final double[] worst;

  private boolean started;

  /**
   * Makes the check. The external force on a freedom is that of loads, supports, inertia and
   * damping.
   */
  public CutCheck(Structure structure, RecordedFields fields, IntToDoubleFunction external) {
    this.structure = structure;
    this.external = external;
    field = fields.indexOf(Schema.CUTS);
    List<PreparedModel.Cut> all = structure.model().watched().cuts();
    boolean rings = structure.model().members().stream().anyMatch(m -> m.design().isRing());
    for (int row = 0; row < all.size() && !rings; row++) {
      if (all.get(row).members().isEmpty()) {
        cuts.add(beyond(all.get(row), row));
      }
    }
    Set<Geometry> theories = Geometries.of(structure.model());
    displaced = theories.stream().allMatch(Geometry::tilts);
    ofOneTheory = displaced || theories.equals(Set.of(Geometry.LINEAR));
    worst = new double[4 * cuts.size()];
  }

  private Beyond beyond(PreparedModel.Cut cut, int row) {
    double offset = cut.point().dot(cut.normal()) + structure.model().nearness();
    return new Beyond(
        cut,
        row,
        IntStream.range(0, structure.points().size())
            .filter(node -> structure.points().get(node).position().dot(cut.normal()) > offset)
            .toArray(),
        structure.elements().stream()
            .flatMap(element -> loadsBeyond(element, cut.normal(), offset).stream())
            .toList());
  }

  private List<SpanLoads.Lump> loadsBeyond(ElementInstance element, Vector3 normal, double offset) {
    long count =
        IntStream.of(element.span().startNode(), element.span().endNode())
            .filter(node -> structure.points().get(node).position().dot(normal) > offset)
            .count();
    SpanLoads loads = structure.loads().spans();
    return count == 0
        ? List.of()
        : count == 2
            ? loads.on(element)
            : loads.beyond(element, normal, offset - structure.model().nearness());
  }

  @Override
  public void observe(double progress, double[][] values) {
    for (int c = 0; c < cuts.size() && started; c++) {
      Beyond beyond = cuts.get(c);
      double[] sum = new double[6];
      var resultant = new ForceSum(structure, beyond.cut().point(), sum, 0);
      double size = structure.loads().totals().magnitude(structure.loads().factors());
      for (int node : beyond.nodes()) {
        for (int i = Freedoms.PER_NODE * node; i < Freedoms.PER_NODE * (node + 1); i++) {
          resultant.add(i, external.applyAsDouble(i), displaced);
          size += i % Freedoms.PER_NODE < 3 ? Math.abs(external.applyAsDouble(i)) : 0;
        }
      }
      beyond.loads().forEach(resultant::add);
      worst[4 * c] = Math.max(worst[4 * c], size);
      for (int i = 0; i < (ofOneTheory ? 6 : 3); i++) {
        double error = Math.abs(values[field][6 * beyond.row() + i] - sum[i]) / lever(i);
        if (error > worst[4 * c + 1]) {
          Vectors.copy(new double[] {error, i, progress}, worst, 4 * c + 1);
        }
      }
    }
    started = true;
  }

  private double lever(int column) {
    return column < 3 ? 1 : structure.model().size() / 2;
  }

  @Override
  public List<String> warnings(DoubleFunction<String> when) {
    List<String> warnings = new ArrayList<>();
    for (int c = 0; c < cuts.size(); c++) {
      int column = (int) worst[4 * c + 2];
      if (worst[4 * c + 1] > TOLERANCE * worst[4 * c]) {
        warnings.add(
            "Cut "
                + cuts.get(c).cut().name()
                + " does not balance the loads beyond it: "
                + Direction.RIGID_MOTIONS.get(column).word()
                + " is out by "
                + structure
                    .model()
                    .units()
                    .format(
                        worst[4 * c + 1] * lever(column),
                        column < 3 ? Dimension.FORCE : Dimension.MOMENT)
                + " at "
                + when.apply(worst[4 * c + 3])
                + ". It sums members alone, so move it off any tie, rigid link or rigid floor.");
      }
    }
    return warnings;
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(worst);
    started = stream.transfer(started ? 1 : 0) > 0;
  }
}
