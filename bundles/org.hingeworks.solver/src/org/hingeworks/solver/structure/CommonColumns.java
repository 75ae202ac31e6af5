package org.hingeworks.solver.structure;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.prepare.PreparedModel;

/**
 * Pools the axial forces of columns whose members have nodes of their own (DRAIN-TABS, Section
 * 3.13). Their hinges only turn, so those forces are found first, and the hinges in a second pass.
 */
final class CommonColumns {
  /** For each column, the elements of each of its members. */
  private final List<List<List<ElementInstance>>> columns;

  private final double[] values = new double[3 * Capability.Stations.VALUES];

  CommonColumns(PreparedModel model, Activation activation) {
    columns =
        model.commonColumns().stream()
            .filter(CommonColumns::isApart)
            .map(column -> column.stream().map(activation::elementsOf).toList())
            .toList();
  }

  private static boolean isApart(List<PreparedModel.Member> column) {
    return column.stream().flatMap(m -> Stream.of(m.start(), m.end())).distinct().count() > 2;
  }

  /** Makes the first pass independent of earlier trials. */
  void clear() {
    for (List<List<ElementInstance>> column : columns) {
      column.forEach(elements -> elements.forEach(element -> pool(element, 0)));
    }
  }

  /** Gives each member the mean force of its column, and updates its elements by index. */
  void pool(IntConsumer update) {
    for (List<List<ElementInstance>> column : columns) {
      double mean = column.stream().mapToDouble(this::axialForce).sum() / column.size();
      for (List<ElementInstance> elements : column) {
        double lacking = mean - axialForce(elements);
        for (ElementInstance element : elements) {
          pool(element, lacking);
          update.accept(element.index());
        }
      }
    }
  }

  /** Returns the mean of the forces at a member's two ends. */
  private double axialForce(List<ElementInstance> elements) {
    elements.get(0).stationForces(values, 0);
    double atStart = values[0];
    ElementInstance last = elements.get(elements.size() - 1);
    last.stationForces(values, 0);
    return (atStart + values[(last.stations().length - 1) * Capability.Stations.VALUES]) / 2;
  }

  private static void pool(ElementInstance element, double force) {
    element.capability(Capability.CommonColumn.class).ifPresent(own -> own.pool(force));
  }
}
