package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.integrator.ExternalWork;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * The balance of energy. Input, damping, dissipated and the error count from the start of the
 * analysis; kinetic and stored are what the frame holds. Members of one name form a group.
 */
final class Energies implements Stateful {
  private final Structure structure;
  private final ExternalWork work;
  private final List<ElementInstance> elements;
  private final int[] groupOf;
  private final List<List<String>> groups = new ArrayList<>();

  /** For each element: stored, dissipated and the work of span loads; now, and at the start. */
  private final double[] now;

  private final double[] start;

  private final double startKinetic;
  private final IntConsumer measure = this::measure;
  private double largest;
  private double worstError;

  Energies(Structure structure, ExternalWork work) {
    this.structure = structure;
    this.work = work;
    elements = structure.elements();
    Map<String, Integer> numbers = new LinkedHashMap<>();
    groupOf = new int[elements.size()];
    for (int p = 0; p < groupOf.length; p++) {
      String name = elements.get(p).member().name();
      groupOf[p] =
          numbers.computeIfAbsent(
              name.indexOf('[') < 0 ? name : name.substring(0, name.indexOf('[')),
              key -> numbers.size());
    }
    numbers.keySet().forEach(name -> groups.add(List.of(name)));
    now = new double[3 * elements.size()];
    structure.workers().run(elements.size(), measure);
    start = now.clone();
    startKinetic = structure.inertia().kineticEnergy();
  }

  /** Reads one element's committed energies. All elements must be read before the recorders are. */
  void measure(int p) {
    ElementInstance element = elements.get(p);
    now[3 * p] = element.storedEnergy();
    now[3 * p + 1] = element.work() - now[3 * p];
    now[3 * p + 2] = element.spanWork();
  }

  /** Returns the recorder of the whole, and then that of the groups, to be read in this order. */
  List<Recorder> recorders() {
    UnitSystem units = structure.model().units();
    Field byGroup = Schema.GROUP_ENERGY.field(units, groups);
    return List.of(
        Recorder.of(Schema.ENERGY.row(Schema.ENERGY.columns(units)), this::readWhole),
        Recorder.of(byGroup, values -> sum(p -> groupOf[p], values)));
  }

  private void readWhole(double[] values) {
    double held = startKinetic;
    double input = work.input();
    double stored = 0;
    double dissipated = 0;
    values[1] = structure.inertia().kineticEnergy();
    values[2] = work.damping();
    for (int i = 0; i < now.length; i += 3) {
      input += now[i + 2] - start[i + 2];
      stored += now[i];
      dissipated += now[i + 1] - start[i + 1];
      held += start[i];
    }
    values[0] = input;
    values[3] = stored;
    values[4] = dissipated;
    values[5] = values[0] + held - values[1] - values[2] - values[3] - values[4];
    largest = Math.max(largest, Math.max(Math.abs(values[0]), Math.max(values[1], values[3])));
    worstError = Math.max(worstError, Math.abs(values[5]));
  }

  private void sum(IntUnaryOperator row, double[] values) {
    for (int p = 0; p < elements.size(); p++) {
      values[2 * row.applyAsInt(p)] += now[3 * p];
      values[2 * row.applyAsInt(p) + 1] += now[3 * p + 1] - start[3 * p + 1];
    }
  }

  Table byMember() {
    structure.workers().run(elements.size(), measure);
    List<List<String>> rows =
        structure.model().members().stream().map(member -> List.of(member.name())).toList();
    double[] values = new double[2 * rows.size()];
    sum(p -> elements.get(p).member().index(), values);
    return new Table(Schema.MEMBER_ENERGY.field(structure.model().units(), rows), values);
  }

  /** Returns the worst error over the largest input or energy held. Next to none has no error. */
  double error() {
    double rounding =
        1e-12
            * structure.loads().totals().magnitude(structure.loads().factors())
            * structure.model().size();
    return worstError == 0 ? 0 : worstError / Math.max(largest, rounding);
  }

  @Override
  public void transfer(StateStream stream) {
    largest = stream.transfer(largest);
    worstError = stream.transfer(worstError);
  }
}
