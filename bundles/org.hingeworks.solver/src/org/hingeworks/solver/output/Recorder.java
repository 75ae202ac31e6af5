package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.results.Peak;
import org.hingeworks.results.RunWriter;
import org.hingeworks.solver.structure.Part;
import org.hingeworks.solver.structure.Structure;

/** Sends the steps of one analysis to the run folder. */
public final class Recorder {
  private final Structure structure;
  private final String analysis;
  private final RunWriter writer;
  private final Balance balance;
  private final StoreyGauge storeys;
  private final Gauge hinges;
  private final List<Gauge> gauges = new ArrayList<>();
  private final Field curve;
  private final YieldOrder yieldOrder;
  private int step = -1;

  /** Takes the analysis's own columns of its curve. The first tells how far it has come. */
  public Recorder(
      Structure structure, String analysis, Columns own, boolean dynamic, RunWriter writer) {
    this.structure = structure;
    this.analysis = analysis;
    this.writer = writer;
    balance = new Balance(structure);
    storeys = new StoreyGauge(structure);
    hinges = new HingeGauge("hinges", structure, structure.parts(), Field.Listing.LAST_STEP);
    own.add("base_shear_x base_shear_y base_vertical", Dimension.FORCE);
    if (!storeys.field().rows().isEmpty()) {
      own.add("roof_x roof_y", Dimension.LENGTH);
    }
    curve = new Field("curve", List.of(), List.of(List.of()), own.list(), Field.Listing.EVERY_STEP);
    yieldOrder = new YieldOrder(hinges.field(), curve.columns().get(0));
    gauges.add(storeys);
    addGauges(dynamic);
    gauges.removeIf(gauge -> gauge.field().rows().isEmpty());
    List<Field> fields = new ArrayList<>(List.of(curve));
    gauges.forEach(gauge -> fields.add(gauge.field()));
    writer.begin(analysis, fields);
  }

  private void addGauges(boolean dynamic) {
    FlatModel model = structure.model();
    UnitSystem units = model.units();
    Field.Listing last = Field.Listing.LAST_STEP;
    Field.Listing every = Field.Listing.EVERY_STEP;
    Columns motions = new Columns(units).add("x y z", Dimension.LENGTH).angles("rx ry rz");
    double[] moved = structure.motion().committed();
    IntStream all = IntStream.range(0, structure.points().size());
    gauges.add(NodeGauge.of("displacements", structure, all, motions, last, moved));
    Columns forces =
        new Columns(units).add("x y z", Dimension.FORCE).add("rx ry rz", Dimension.MOMENT);
    IntStream supported =
        model.restraints().supports().stream()
            .flatMap(support -> support.nodes().stream())
            .mapToInt(FlatModel.Node::index);
    gauges.add(NodeGauge.of("reactions", structure, supported, forces, last, balance.reactions()));
    gauges.add(new ForceGauge("member-forces", structure, structure.parts(), last));
    gauges.add(hinges);
    if (dynamic) {
      Columns columns = new Columns(units).add("x y z", Dimension.ACCELERATION);
      IntStream massive = model.masses().stream().mapToInt(mass -> mass.node().index());
      double[] absolute = structure.inertia().accelerations();
      gauges.add(
          NodeGauge.of("absolute-accelerations", structure, massive, columns, last, absolute));
    }
    IntStream nodes = model.watched().nodes().stream().mapToInt(FlatModel.Node::index);
    gauges.add(NodeGauge.of("watched-nodes", structure, nodes, motions, every, moved));
    List<Part> parts =
        structure.parts().stream()
            .filter(part -> model.watched().members().contains(part.member()))
            .toList();
    gauges.add(new ForceGauge("watched-forces", structure, parts, every));
    gauges.add(new HingeGauge("watched-hinges", structure, parts, every));
    gauges.add(new StrainGauge(structure));
  }

  /** Returns words such as "time 2.4 s". */
  public static String describe(Column column, double value) {
    return column.name().replace('_', ' ') + " " + column.unit().format(value);
  }

  /** Records the committed state as the next step, and returns its row of the curve. */
  public double[] record(double[] own, double[] unbalance) {
    step++;
    balance.observe(unbalance);
    double[][] values = new double[1 + gauges.size()][];
    double[] row = Arrays.copyOf(own, curve.size());
    for (int i = 0; own.length + i < row.length; i++) {
      row[own.length + i] = i < 3 ? (i < 2 ? -1 : 1) * balance.baseForce(i) : storeys.roof(i - 3);
    }
    values[0] = row;
    for (int i = 0; i < gauges.size(); i++) {
      Gauge gauge = gauges.get(i);
      values[i + 1] = new double[gauge.field().size()];
      gauge.read(values[i + 1]);
      if (gauge == hinges) {
        yieldOrder.observe(step, row[0], values[i + 1]);
      }
    }
    writer.step(step, values);
    return row;
  }

  public Field curve() {
    return curve;
  }

  /** Returns the number of the last step. The state at the start is step 0. */
  public int steps() {
    return step;
  }

  public double balanceError() {
    return balance.error();
  }

  /** Finishes the files. Returns the peaks, and adds the lines of the closing summary. */
  public List<Peak> finish(List<String> findings) {
    boolean canYield = !hinges.field().rows().isEmpty();
    if (canYield) {
      writer.table(analysis, yieldOrder.table());
    }
    List<Peak> peaks = writer.end(analysis);
    findings.addAll(Findings.of(peaks));
    if (canYield) {
      findings.add(yieldOrder.finding());
    }
    return peaks;
  }
}
